import type { TermLike } from '@rdfx/iri';
import { sameTerm } from '../identity.js';
import { TermMap, TermMapBuilder } from './term-map.js';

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
  const builder = new TermMapBuilder<Member, Member>();
  for (const term of terms) builder.update(term, () => term);
  const { size, keyVector, index } = builder.build((same) => same);
  // A set's values are its keys, so one vector serves as both.
  return new TermMap(size, size, keyVector, keyVector, index);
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
    return (isSingle<Member>(members) ? [members] : members).values();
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
  readonly #byKey = new TermMapBuilder<Key, Member | Member[]>();

  /** Adds `member` under `key`. Repeats are dropped when the map is built. */
  add(key: Key, member: Member): void {
    this.#byKey.update(key, (old) => {
      if (!Array.isArray(old)) return old ? [old, member] : member;
      old.push(member);
      return old;
    });
  }

  /** The map of all pairs. The builder is empty afterwards. */
  build(): TermMultiMap<Key, Member> {
    let size = 0;
    const byKey = this.#byKey.build<Members<Member>>((terms) => {
      size++;
      if (!Array.isArray(terms)) return terms;
      const members = membersOf(terms);
      size += members.size - 1;
      return members;
    });
    return new TermMultiMap(byKey, size);
  }
}
