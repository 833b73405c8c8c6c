import { type IRI, RdfxError } from '@rdfx/iri';
import { coercePredicate } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { isArray, isOperation, type PathOperation } from './path.js';

/** A move along one triple. */
export interface Step {
  readonly predicate: IRI;
  readonly isInverse: boolean;
  readonly to: State;
}

/** A point on the way along a path. */
export class State {
  /** The steps that were written at this point. */
  readonly ownSteps: Step[] = [];
  /** The states that it leads to without a step. */
  readonly skips: State[] = [];
  /** Whether every walk that can end does so here, as with `p+`. */
  isOnlyEnd = false;
  #outlook: Outlook | undefined;

  constructor(readonly isEnd = false) {}

  /** What can be done from here, skips included. Ask only once the automaton is complete. */
  get outlook(): Outlook {
    return (this.#outlook ??= outlookOf(this));
  }
}

interface Outlook {
  readonly steps: readonly Step[];
  readonly canEnd: boolean;
}

function outlookOf(origin: State): Outlook {
  if (!origin.skips.length) return { steps: origin.ownSteps, canEnd: origin.isEnd };
  const steps: Step[] = [];
  let canEnd = false;
  const near = new Set<State>().add(origin);
  for (const state of near) {
    canEnd ||= state.isEnd;
    for (const step of state.ownSteps) steps.push(step);
    for (const next of state.skips) near.add(next);
  }
  return { steps, canEnd };
}

/** A path that is still to be laid between two states. It adds no way into `from` or out of `to`, so both can be shared. */
type Link = readonly [path: unknown, from: State, to: State, isInverse: boolean];

function predicateOf(path: unknown): IRI {
  try {
    return coercePredicate(path);
  } catch {
    throw new RdfxError('INVALID_PATH', `Invalid path: ${showValue(path)} is not an absolute IRI or a path of IRIs`);
  }
}

function sequenceLinks(paths: readonly unknown[], [, from, to, isInverse]: Link): Link[] {
  const stops = [...Array.from(paths, (_, index) => (index ? new State() : from)), to];
  const inOrder = isInverse ? paths.toReversed() : [...paths];
  return inOrder.map((path, index) => [path, stops[index], stops[index + 1], isInverse]);
}

function operationLinks({ operator, paths }: PathOperation, [, from, to, isInverse]: Link): Link[] {
  if (operator === 'zeroOrOne' || operator === 'zeroOrMore') from.skips.push(to);
  if (operator === 'zeroOrMore' || operator === 'oneOrMore') {
    const [loopStart, loopEnd] = [new State(), new State()];
    from.skips.push(loopStart);
    loopEnd.skips.push(loopStart, to);
    return [[paths[0], loopStart, loopEnd, isInverse]];
  }
  return paths.map((path) => [path, from, to, operator === 'inverse' ? !isInverse : isInverse]);
}

/** The first state of an automaton that accepts the path, by Thompson's construction. Throws `INVALID_PATH`. */
export function automatonOf(whole: unknown, isBackwards = false): State {
  const start = new State();
  const stops = [start];
  const pending: Link[] = [[whole, start, new State(true), isBackwards]];
  for (let link; (link = pending.pop());) {
    const [path, from, to, isInverse] = link;
    let parts: Link[] | undefined;
    if (isArray(path)) parts = sequenceLinks(path, link);
    else if (isOperation(path)) parts = operationLinks(path, link);

    if (parts?.length === 0) throw new RdfxError('INVALID_PATH', 'Invalid path: [] or alternative() holds no path');
    if (parts) {
      for (const part of parts.reverse()) pending.push(part);
    } else {
      from.ownSteps.push({ predicate: predicateOf(path), isInverse, to });
      stops.push(to);
    }
  }
  const ends = stops.filter(({ outlook }) => outlook.canEnd);
  ends[0].isOnlyEnd = ends.every((end) => end === ends[0]);
  return start;
}
