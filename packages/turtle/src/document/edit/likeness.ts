// Tells which new name has taken over from an old one, by what is said under them.
import type { Quad } from '@rdfx/term';
import { TYPE } from '../../vocabulary.js';
import { append, groupBy } from '../syntax/keys.js';

/** The quads under one name. */
type Group = readonly Quad[];
type KeyFor = (quad: Quad) => string;

/** What more groups have in common says little about any of them, and following it up would be quadratic. */
const MAX_SHARERS = 50;

/** Pairs the groups that have the same keys, as sets. */
export function pairEqual(gone: readonly Group[], come: readonly Group[], keyFor: KeyFor): Map<Group, Group> {
  const signature = (quads: Group): string => [...new Set(quads.map(keyFor))].sort().join('\n');
  const waiting = groupBy(come.toReversed(), signature);
  const pairs = new Map<Group, Group>();
  for (const old of gone) {
    const counterpart = waiting.get(signature(old))?.pop();
    if (counterpart) pairs.set(old, counterpart);
  }
  return pairs;
}

/**
 * Adds to `pairs` the other groups where the new one has at least half of the old one's keys, the best first. Types do
 * not count: a person who is added is not the one who was removed, and must not get that one's comments.
 */
export function pairSimilar(
  pairs: Map<Group, Group>,
  gone: readonly Group[],
  come: readonly Group[],
  keyFor: KeyFor,
): void {
  const keysOf = (quads: Group): Set<string> =>
    new Set(quads.filter(({ predicate }) => !TYPE.equals(predicate)).map(keyFor));
  const taken = new Set(pairs.values());
  const sharers = new Map<string, Group[]>();
  for (const group of come) if (!taken.has(group)) for (const key of keysOf(group)) append(sharers, key, group);

  const candidates: { old: Group; next: Group; shared: number }[] = [];
  for (const old of gone.filter((group) => !pairs.has(group))) {
    const keys = keysOf(old);
    const hits = [...keys].map((key) => sharers.get(key) ?? []).filter(({ length }) => length <= MAX_SHARERS);
    for (const [next, { length: shared }] of groupBy(hits.flat(), (group) => group))
      if (2 * shared >= keys.size) candidates.push({ old, next, shared });
  }
  for (const { old, next } of candidates.sort((a, b) => b.shared - a.shared)) {
    if (pairs.has(old) || taken.has(next)) continue;
    pairs.set(old, next);
    taken.add(next);
  }
}
