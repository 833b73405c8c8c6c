import { type Graph, listValues } from '@rdfx/graph';
import type { ObjectTerm } from '@rdfx/term';
import { codeOf } from '../failure.js';

/** The members of a list, if it is one. */
export function membersOf(graph: Graph, head: ObjectTerm): ObjectTerm[] | undefined {
  try {
    return listValues(graph, head);
  } catch (error) {
    if (codeOf(error) === 'MALFORMED_LIST') return undefined;
    throw error;
  }
}
