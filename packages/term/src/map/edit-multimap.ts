import type { TermLike } from '@rdfx/iri';
import { sameTerm } from '../terms/identity.js';
import { withEntry, withKeyReplaced, withoutEntry } from './edit-map.js';
import { isSingle, listOf, membersOf, TermMultiMap } from './term-multimap.js';

/** The multimap with `member` under `key`. */
export function withPair<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  key: Key,
  member: Member,
): TermMultiMap<Key, Member> {
  if (map.has(key, member)) return map;
  const old = map.byKey.get(key);
  const members = !old ? member : isSingle<Member>(old) ? membersOf([old, member]) : withEntry(old, member, member);
  return new TermMultiMap(withEntry(map.byKey, key, members), map.size + 1);
}

/** The multimap without `member` under `key`. */
export function withoutPair<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  key: Key,
  member: TermLike,
): TermMultiMap<Key, Member> {
  const old = map.byKey.get(key);
  if (!old || !map.has(key, member)) return map;
  const isLast = isSingle<Member>(old) || old.size === 1;
  return new TermMultiMap(
    isLast ? withoutEntry(map.byKey, key) : withEntry(map.byKey, key, withoutEntry(old, member)),
    map.size - 1,
  );
}

/** The multimap with exactly these members under `key`, in this order. The key keeps its place. */
export function withMembers<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  key: Key,
  terms: readonly Member[],
): TermMultiMap<Key, Member> {
  const old = map.byKey.get(key);
  const oldSize = !old ? 0 : isSingle<Member>(old) ? 1 : old.size;
  const members = terms.length === 1 ? terms[0] : membersOf(terms);
  const next = listOf<Member>(members);
  if (next.length === oldSize && [...map.get(key)].every((kept, at) => sameTerm(kept, next[at]))) return map;
  return new TermMultiMap(
    next.length ? withEntry(map.byKey, key, members) : withoutEntry(map.byKey, key),
    map.size - oldSize + next.length,
  );
}

/** The multimap with `member` in the place of `old`, which must be under `key`. */
export function withMemberReplaced<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  key: Key,
  old: Member,
  member: Member,
): TermMultiMap<Key, Member> {
  const members = map.byKey.get(key);
  if (!members || sameTerm(old, member)) return map;
  if (map.has(key, member)) return withoutPair(map, key, old);
  const next = isSingle<Member>(members) ? member : withKeyReplaced(members, old, member, member);
  return new TermMultiMap(withEntry(map.byKey, key, next), map.size);
}
