import type { TermLike } from '@rdfx/iri';
import { sameTerm } from '../terms/identity.js';
import { withEntry, withKeyReplaced, withoutEntry } from './edit-map.js';
import { countMembers, isSingle, listOf, type Members, membersOf, TermMultiMap } from './term-multimap.js';

function withMember<Member extends TermLike>(members: Members<Member>, member: Member): Members<Member> {
  return isSingle<Member>(members) ? membersOf([members, member]) : withEntry(members, member, member);
}

/** The multimap with `member` under `key`. */
export function withPair<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  key: Key,
  member: Member,
): TermMultiMap<Key, Member> {
  if (map.has(key, member)) return map;
  const old = map.byKey.get(key);
  return new TermMultiMap(withEntry(map.byKey, key, old ? withMember(old, member) : member), map.size + 1);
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
  const oldSize = countMembers(map, key);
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
