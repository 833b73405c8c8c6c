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
  // The queue of visits to go on from. No step leads back to the first state, so its visits need no other record.
  const states = starts.map(() => path);
  const terms = [...starts];

  const visitedIn = (state: State): TermSet<ObjectTerm> => {
    let set = visited.get(state);
    if (!set) visited.set(state, (set = new TermSet()));
    return set;
  };

  /** Notes the visit, and tells whether the term is a new result. */
  const arrive = (state: State, term: ObjectTerm): boolean => {
    const { steps, canEnd } = state.outlook;
    if (!steps.length) return reached.add(term);
    if (!(state.isOnlyEnd ? reached : visitedIn(state)).add(term)) return false;
    states.push(state);
    terms.push(term);
    return state.isOnlyEnd || (canEnd && reached.add(term));
  };

  if (path.outlook.canEnd) for (const start of starts) if (reached.add(start)) yield start;
  for (let at = 0; at < terms.length; at++) {
    for (const { predicate, isInverse, to } of states[at].outlook.steps) {
      const neighbours = isInverse ? subjectsOf(graph, predicate, terms[at]) : objectsOf(graph, terms[at], predicate);
      for (const next of neighbours) if (arrive(to, next)) yield next;
    }
  }
}
