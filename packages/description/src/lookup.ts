// Look-ups with no coercion and no checks. Any term may stand anywhere: where it cannot occur, it finds nothing.
import type { IRI, TermLike } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import { countMembers, visitPairs } from '@rdfx/term/internal';
import type { Description } from './description.js';

/** The objects of a predicate. */
export function objectsIn(description: Description, predicate: TermLike): Iterable<ObjectTerm> {
  return description.pairs.get(predicate);
}

/** The number of objects of a predicate. */
export function countObjects(description: Description, predicate: TermLike): number {
  return countMembers(description.pairs, predicate);
}

/** Whether the triple is there. */
export function hasPair(description: Description, predicate: TermLike, object: TermLike): boolean {
  return description.pairs.has(predicate, object);
}

/** Calls `visit` for each triple in order, which is several times as fast as iterating. */
export function forEachTriple(description: Description, visit: (predicate: IRI, object: ObjectTerm) => void): void {
  visitPairs(description.pairs, visit);
}
