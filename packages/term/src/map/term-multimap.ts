import type { TermLike } from '@rdfx/iri';
import { sameTerm } from '../terms/identity.js';
import { KeyList, listOfKeys } from './key-list.js';
import type { TermMap } from './term-map.js';
import { vectorOf } from './vector.js';

/** The terms under one key. Most keys have a single term, which is kept bare to save the memory of a set. */
export type Members<Member extends TermLike> = Member | TermMap<Member, Member>;

export function isSingle<Member extends TermLike>(members: Member | object): members is Member {
  return 'termType' in members;
}

export function listOf<Member extends TermLike>(members: Members<Member>): Member[] {
  if (isSingle<Member>(members)) return [members];
  const list: Member[] = [];
  members.forEach((member) => list.push(member));
  return list;
}

export function membersOf<Member extends TermLike>(terms: readonly Member[]): TermMap<Member, Member> {
  const list = listOfKeys(terms);
  // A set's values are its keys, so one vector serves as both.
  const vector = vectorOf(list.keys);
  return list.toMap(vector, vector);
}

/**
 * An immutable map from terms to sets of terms, made by {@link TermMultiMapBuilder}. Keys and members keep their
 * insertion order, and no key is left without members.
 */
export class TermMultiMap<Key extends TermLike, Member extends TermLike> {
  /** The number of pairs of a key and a member. */
  readonly size: number;

  /** @internal */
  constructor(
    /** @internal */ readonly byKey: TermMap<Key, Members<Member>>,
    size: number,
  ) {
    this.size = size;
  }

  /** The keys. */
  keys(): IterableIterator<Key> {
    return this.byKey.keys();
  }

  /** The members under `key`: none if it is missing. */
  get(key: TermLike): IterableIterator<Member> {
    const members = this.byKey.get(key) ?? [];
    return isSingle<Member>(members) ? [members].values() : members.values();
  }

  /** Whether `member` is under `key`. */
  has(key: TermLike, member: TermLike): boolean {
    const members = this.byKey.get(key);
    return !!members && (isSingle<Member>(members) ? sameTerm(members, member) : members.rank(member) >= 0);
  }

  /** Calls `make` for each pair in order, as its results are iterated. */
  *map<Result>(make: (key: Key, member: Member) => Result): IterableIterator<Result> {
    const keys = this.keys();
    for (const members of this.byKey.values()) {
      const key = keys.next();
      if (key.done) return;
      if (isSingle<Member>(members)) yield make(key.value, members);
      else for (const member of members.values()) yield make(key.value, member);
    }
  }
}

/** Each key of a multimap with its members, as new arrays. */
export function groupsOf<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
): [key: Key, members: Member[]][] {
  const groups: [Key, Member[]][] = [];
  map.byKey.forEach((members, key) => groups.push([key, listOf<Member>(members)]));
  return groups;
}

/** Collects pairs in place, which makes building a {@link TermMultiMap} linear. */
export class TermMultiMapBuilder<Key extends TermLike, Member extends TermLike> {
  #list = new KeyList<Key>();
  #groups: (Member | Member[])[] = [];

  /** Adds `member` under `key`. Repeats are dropped when the map is built. */
  add(key: Key, member: Member): void {
    const found = this.#list.find(key);
    if (found < 0) {
      this.#list.add(key, found);
      this.#groups.push(member);
    } else {
      const old = this.#groups[found];
      if (Array.isArray(old)) old.push(member);
      else this.#groups[found] = [old, member];
    }
  }

  /** The map of all pairs. The builder is empty afterwards. */
  build(): TermMultiMap<Key, Member> {
    let size = 0;
    // Sets take the places of the arrays. A loop, since this runs for each subject of a graph.
    const groups = this.#groups;
    const values: (Members<Member> | Member[])[] = groups;
    for (let at = 0; at < groups.length; at++) {
      const group = groups[at];
      if (Array.isArray(group)) {
        const set = membersOf(group);
        values[at] = set;
        size += set.size;
      } else {
        size++;
      }
    }
    const byKey = this.#list.toMap<Members<Member>>(vectorOf<Members<Member>>(values));
    this.#list = new KeyList();
    this.#groups = [];
    return new TermMultiMap(byKey, size);
  }
}

/** The number of members under `key`. */
export function countMembers(map: TermMultiMap<TermLike, TermLike>, key: TermLike): number {
  const members = map.byKey.get(key);
  if (!members) return 0;
  return isSingle(members) ? 1 : members.size;
}

/** Calls `visit` for each pair in order, which is several times as fast as iterating. */
export function visitPairs<Key extends TermLike, Member extends TermLike>(
  map: TermMultiMap<Key, Member>,
  visit: (key: Key, member: Member) => void,
): void {
  map.byKey.forEach((members, key) => {
    if (isSingle<Member>(members)) visit(key, members);
    else members.forEach((member) => visit(key, member));
  });
}

/** Two numbers by which a pair that is there sorts into the multimap's order. */
export function rankOfPair(map: TermMultiMap<TermLike, TermLike>, key: TermLike, member: TermLike): [number, number] {
  const members = map.byKey.get(key);
  return [map.byKey.rank(key), !members || isSingle(members) ? 0 : members.rank(member)];
}
