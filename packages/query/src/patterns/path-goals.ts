import type { Graph } from '@rdfx/graph';
import { estimateTriples, triplesMatching } from '@rdfx/graph/internal';
import type { ObjectTerm } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { automatonOf, type State } from '../paths/automaton.js';
import { walk } from '../paths/walk.js';
import type { Goal, Slot } from './goal.js';

/** Counting a path's ends means walking it, and the first row should not wait for more than these. */
const MAX_COUNTED = 1024;

/** A walk that goes only as far as it is asked to. */
interface Progress {
  readonly graph: Graph;
  readonly start: ObjectTerm;
  readonly reached: TermSet<ObjectTerm>;
  /** Looks for one more end, and tells whether there was one. */
  readonly advance: () => boolean;
}

/** Gives the walk from a term. It keeps the latest, since one end of a path tends to stay while the other varies. */
function walker(path: State): (graph: Graph, start: ObjectTerm) => Progress {
  let latest: Progress | undefined;
  return (graph, start) => {
    if (latest?.graph !== graph || latest.start !== start) {
      const reached = new TermSet<ObjectTerm>();
      const ends = walk(graph, path, [start], reached);
      latest = { graph, start, reached, advance: () => !ends.next().done };
    }
    return latest;
  };
}

/** Walks from both ends in turn, so that the cheaper direction decides. */
function meet(forwards: Progress, backwards: Progress): boolean {
  while (!forwards.reached.has(backwards.start) && !backwards.reached.has(forwards.start)) {
    if (!forwards.advance() || !backwards.advance()) return false;
  }
  return true;
}

/** The path leads from `subject` to `object`. One of them has to be filled. */
function endsGoal(subject: Slot, object: Slot, forwards: State, backwards: State): Goal {
  const [from, to] = [walker(forwards), walker(backwards)];
  const fromEither = (graph: Graph): Progress | undefined =>
    subject.term ? from(graph, subject.term) : object.term && to(graph, object.term);
  return {
    slots: [subject, object],
    count(graph, limit) {
      if (subject.term && object.term) return 1;
      const progress = fromEither(graph);
      if (!progress) return Infinity;
      while (progress.reached.size < Math.min(limit, MAX_COUNTED)) if (!progress.advance()) break;
      return progress.reached.size;
    },
    *candidates(graph) {
      const [start, end] = [subject.term, object.term];
      if (start && end) {
        if (meet(from(graph, start), to(graph, end))) yield [start, end];
        return;
      }
      const progress = fromEither(graph);
      progress?.advance();
      for (const term of progress?.reached ?? []) {
        yield [start ?? term, end ?? term];
        progress?.advance();
      }
    },
  };
}

/** Whether the term is a subject or an object. */
function isNode(graph: Graph, term: ObjectTerm): boolean {
  if (estimateTriples(graph, term)) return true;
  return !triplesMatching(graph, undefined, undefined, term)[Symbol.iterator]().next().done;
}

/**
 * The path can start at `subject`. This gives a path with two open ends its starts, and keeps a path of length zero to
 * the graph's subjects and objects.
 */
function startGoal(subject: Slot, path: State): Goal {
  const { steps, canEnd } = path.outlook;
  const firstSteps = canEnd ? [false, true].map((isInverse) => ({ predicate: undefined, isInverse })) : steps;
  return {
    slots: [subject],
    count: (graph) =>
      subject.term
        ? 1
        : firstSteps.reduce((sum, { predicate }) => sum + estimateTriples(graph, undefined, predicate), 0),
    *candidates(graph) {
      const { term } = subject;
      if (term) {
        if (!canEnd || isNode(graph, term)) yield [term];
        return;
      }
      const seen = new TermSet<ObjectTerm>();
      for (const { predicate, isInverse } of firstSteps) {
        for (const triple of triplesMatching(graph, undefined, predicate)) {
          const start = isInverse ? triple.object : triple.subject;
          if (seen.add(start)) yield [start];
        }
      }
    },
  };
}

/** The goals of a pattern whose predicate is a path. */
export function pathGoals(subject: Slot, path: unknown, object: Slot): Goal[] {
  const forwards = automatonOf(path);
  return [endsGoal(subject, object, forwards, automatonOf(path, true)), startGoal(subject, forwards)];
}
