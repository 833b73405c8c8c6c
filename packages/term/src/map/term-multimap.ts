import type { TermLike } from '@rdfx/iri';
import { sameTerm } from '../identity.js';
import { type TermMap, TermMapBuilder } from './term-map.js';

/** The terms under one key. Most keys have a single term, which is kept bare to save the memory of a set. */
type Members<Member extends TermLike> = Member | TermMap<Member, Member>;

function isSingle<Member extends TermLike>(members: Member | object): members is Member {
  return 'termType' in members;
}

function countOf(members: Members<TermLike> | undefined): number {
  return members ? ('termType' in members ? 1 : members.size) : 0;
}

function builderWith<Member extends TermLike>(member: Member): TermMapBuilder<Member, Member> {
  const builder = new TermMapBuilder<Member, Member>();
  builder.set(member, member);
  return builder;
}

function same<Value>(value: Value): Value {
  return value;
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

  /** A number that grows with the key's place in insertion order, or -1 if it is missing. */
  rank(key: TermLike): number {
    return this.byKey.rank(key);
  }

  /** The members under `key`: none if it is missing. */
  get(key: TermLike): IterableIterator<Member> {
    const members = this.byKey.get(key);
    return (members && !isSingle<Member>(members) ? members : members ? [members] : []).values();
  }

  /** Whether `member` is under `key`. */
  has(key: TermLike, member: TermLike): boolean {
    const members = this.byKey.get(key);
    return !!members && (isSingle<Member>(members) ? sameTerm(members, member) : members.rank(member) >= 0);
  }

  /** The map with `member` under `key`. */
  add(key: Key, member: Member): TermMultiMap<Key, Member> {
    if (this.has(key, member)) return this;
    const old = this.byKey.get(key);
    const members = old && (isSingle<Member>(old) ? builderWith(old).build(same) : old).set(member, member);
    return new TermMultiMap(this.byKey.set(key, members ?? member), this.size + 1);
  }

  /** The map with exactly these members under `key`, in this order. The key keeps its place. */
  set(key: Key, members: Iterable<Member>): TermMultiMap<Key, Member> {
    const builder = new TermMapBuilder<Member, Member>();
    for (const member of members) builder.set(member, member);
    const set = builder.build(same);
    const next = [...set.values()];
    const old = this.byKey.get(key);
    if (next.length === countOf(old) && [...this.get(key)].every((kept, at) => sameTerm(kept, next[at]))) return this;
    return this.#replace(key, old, next.length === 1 ? next[0] : set);
  }

  /** The map without `member` under `key`. */
  delete(key: Key, member: TermLike): TermMultiMap<Key, Member> {
    const old = this.byKey.get(key);
    if (!old || !this.has(key, member)) return this;
    return this.#replace(key, old, isSingle<Member>(old) ? undefined : old.delete(member));
  }

  /** Calls `make` for each pair in order, as its results are iterated. */
  *map<Result>(make: (key: Key, member: Member) => Result): IterableIterator<Result> {
    const keys = this.byKey.keys();
    for (const members of this.byKey.values()) {
      const key = keys.next();
      if (key.done) return;
      if (isSingle<Member>(members)) yield make(key.value, members);
      else for (const member of members.values()) yield make(key.value, member);
    }
  }

  /** The pairs that `other` lacks. Between two versions of one map the cost follows the edits, not the size. */
  missingFrom(other: TermMultiMap<Key, Member>): TermMultiMap<Key, Member> {
    const missing = new TermMultiMapBuilder<Key, Member>();
    for (const key of this.byKey.changedKeys(other.byKey)) {
      const mine = this.byKey.get(key);
      const theirs = other.byKey.get(key);
      if (!mine || mine === theirs) continue;
      const areSets = !isSingle<Member>(mine) && theirs && !isSingle<Member>(theirs);
      for (const member of areSets ? mine.changedKeys(theirs) : this.get(key)) {
        if (this.has(key, member) && !other.has(key, member)) missing.add(key, member);
      }
    }
    return missing.build();
  }

  #replace(
    key: Key,
    old: Members<Member> | undefined,
    members: Members<Member> | undefined,
  ): TermMultiMap<Key, Member> {
    const byKey = members && countOf(members) ? this.byKey.set(key, members) : this.byKey.delete(key);
    return new TermMultiMap(byKey, this.size - countOf(old) + countOf(members));
  }
}

/** Collects pairs in place, which makes building a {@link TermMultiMap} linear. */
export class TermMultiMapBuilder<Key extends TermLike, Member extends TermLike> {
  readonly #byKey = new TermMapBuilder<Key, Member | TermMapBuilder<Member, Member>>();

  /** Adds `member` under `key`, unless it is there. */
  add(key: Key, member: Member): void {
    this.#byKey.update(key, (old) => {
      if (!old) return member;
      const members = isSingle<Member>(old) ? builderWith(old) : old;
      members.set(member, member);
      return members;
    });
  }

  /** The map of all pairs. The builder is empty afterwards. */
  build(): TermMultiMap<Key, Member> {
    let size = 0;
    const byKey = this.#byKey.build((draft): Members<Member> => {
      size += isSingle<Member>(draft) ? 1 : draft.size;
      return isSingle<Member>(draft) ? draft : draft.build(same);
    });
    return new TermMultiMap(byKey, size);
  }
}
