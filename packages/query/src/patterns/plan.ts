import { type Dataset, get, graphs } from '@rdfx/dataset';
import { graphsAbout } from '@rdfx/dataset/internal';
import { type Graph, isGraph } from '@rdfx/graph';
import { RdfxError } from '@rdfx/iri';
import {
  blankNode,
  coerceObject,
  coercePredicate,
  isDefaultGraph,
  isResource,
  isTerm,
  type ObjectTerm,
  type Variable,
} from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { coerceStart, defaultGraphOf } from '../data.js';
import { isArray, isOperation } from '../paths/path.js';
import { type Goal, type Slot, slotOf } from './goal.js';
import { pathGoals } from './path-goals.js';
import type { Condition } from './search.js';
import { tripleGoal } from './triple-goal.js';
import { tripleTermGoal } from './triple-term-goal.js';

function isVariable(value: unknown): value is Variable {
  return isTerm(value) && value.termType === 'Variable';
}

function invalidPattern(value: unknown, expected: string): RdfxError {
  return new RdfxError('INVALID_PATTERN', `Invalid pattern: ${showValue(value)} is not ${expected}`);
}

/** The graph of that name if there is one, or else the named graphs that may describe `subject`. */
function* namedGraphs(dataset: Dataset, name?: ObjectTerm, subject?: ObjectTerm): Generator<Graph> {
  if (name) {
    const graph = isResource(name) && get(dataset, name);
    if (graph) yield graph;
  } else {
    for (const graph of subject ? graphsAbout(dataset, subject) : graphs(dataset)) if (graph.name) yield graph;
  }
}

/** Patterns, checked and turned into conditions on slots. A search changes the slots, so each needs its own plan. */
export class Plan {
  readonly conditions: Condition[] = [];
  readonly variables = new Map<string, Slot>();

  constructor(data: Graph | Dataset | undefined, patterns: unknown) {
    const defaultGraphs = [defaultGraphOf(data)].filter(isGraph);
    const dataset = isGraph(data) ? undefined : data;
    if (!isArray(patterns)) throw invalidPattern(patterns, 'an array of patterns');
    for (const pattern of patterns) {
      if (!isArray(pattern) || (pattern.length !== 3 && (pattern.length !== 4 || !dataset))) {
        throw invalidPattern(pattern, '[s, p, o], or in a dataset [s, p, o, g]');
      }
      const name = this.#graphSlot(pattern[3]);
      for (const goal of this.#goals(pattern)) {
        const graphs = (): Iterable<Graph> =>
          dataset && name ? namedGraphs(dataset, name.term, goal.subject?.term) : defaultGraphs;
        const condition = { goal, graphs, name, atLeast: 0 };
        for (const slot of [...goal.slots, name]) slot?.watchers.push(condition);
        this.conditions.push(condition);
      }
    }
  }

  #slot(value: unknown, coerce: (value: unknown) => ObjectTerm): Slot {
    if (!isVariable(value)) return slotOf(coerce(value));
    const slot = this.variables.get(value.value) ?? slotOf();
    this.variables.set(value.value, slot);
    return slot;
  }

  /** What a look-up did not find matches nothing, and neither does a new blank node. */
  #endSlot(value: unknown, coerce: (value: unknown) => ObjectTerm): Slot {
    return this.#slot(value === undefined ? blankNode() : value, coerce);
  }

  /** None for the default graph. */
  #graphSlot(value: unknown): Slot | undefined {
    const isDefault = value === undefined || isDefaultGraph(value);
    return isDefault ? undefined : this.#slot(value, coerceStart);
  }

  /** An inner pattern gets a slot that no variable names. */
  #objectSlot(value: unknown): Slot {
    return isArray(value) ? slotOf() : this.#endSlot(value, coerceObject);
  }

  #goals([s, p, o]: readonly unknown[]): Goal[] {
    const subject = this.#endSlot(s, coerceStart);
    const predicate = isArray(p) || isOperation(p) ? undefined : this.#slot(p, coercePredicate);
    let object = this.#objectSlot(o);
    const goals = predicate ? [tripleGoal(subject, predicate, object)] : pathGoals(subject, p, object);
    for (let inner = o; isArray(inner); inner = inner[2]) {
      if (inner.length !== 3) throw invalidPattern(inner, 'the [s, p, o] of a triple term');
      const parts = [
        this.#endSlot(inner[0], coerceStart),
        this.#slot(inner[1], coercePredicate),
        this.#objectSlot(inner[2]),
      ];
      goals.push(tripleTermGoal(object, parts, predicate?.term));
      object = parts[2];
    }
    return goals;
  }
}
