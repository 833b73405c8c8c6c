// Look-ups with no coercion and no checks. Any term may stand anywhere: where it cannot occur, it finds nothing.
import type { IRI, TermLike } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import { countMembers, rankOfPair, visitPairs } from '@rdfx/term/internal';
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

/** A triple without its subject. */
export type Pair = readonly [predicate: IRI, object: ObjectTerm];

/** Those of the candidates that the description has, each once and in its order. Its other triples are not visited. */
export function pairsAmong({ pairs }: Description, candidates: readonly Pair[]): Pair[] {
  const present = candidates.filter(([predicate, object]) => pairs.has(predicate, object));
  if (present.length < 2) return present;
  const compare = (a: { rank: number[] }, b: { rank: number[] }): number =>
    a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1];
  return present
    .map((pair) => ({ pair, rank: rankOfPair(pairs, ...pair) }))
    .sort(compare)
    .filter((ranked, index, all) => index === 0 || compare(all[index - 1], ranked) !== 0)
    .map(({ pair }) => pair);
}
