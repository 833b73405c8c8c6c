import type { Graph } from '@rdfx/graph';
import { objectsOf, subjectsOf } from '@rdfx/graph/internal';
import type { ObjectTerm } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import type { State } from './automaton.js';

/**
 * The distinct terms at which a path ends, nearest first, found as they are asked for. `reached` collects them. No term
 * is visited twice in one state, so cycles end.
 */
export function* walk(
  graph: Graph,
  path: State,
  starts: readonly ObjectTerm[],
  reached = new TermSet<ObjectTerm>(),
): Generator<ObjectTerm> {
  const visited = new Map<State, TermSet<ObjectTerm>>();
  // No step leads back to the first state, so its visits need no record.
  const queue = starts.map((term): [State, ObjectTerm] => [path, term]);

  /** Notes the visit, and tells whether the term is a new result. */
  const arrive = (state: State, term: ObjectTerm): boolean => {
    const { steps, canEnd } = state.outlook;
    if (steps.length) {
      let terms = visited.get(state);
      if (!terms) visited.set(state, (terms = new TermSet()));
      if (!terms.add(term)) return false;
      queue.push([state, term]);
    }
    return canEnd && reached.add(term);
  };

  if (path.outlook.canEnd) for (const start of starts) if (reached.add(start)) yield start;
  for (const [state, term] of queue) {
    for (const { predicate, isInverse, to } of state.outlook.steps) {
      const neighbours = isInverse ? subjectsOf(graph, predicate, term) : objectsOf(graph, term, predicate);
      for (const next of neighbours) if (arrive(to, next)) yield next;
    }
  }
}
