import type { TermLike } from '@rdfx/iri';
import { hashTerm, sameTerm } from '../identity.js';
import { candidates, emptyTrie, type HashTrie, withoutPosition, withPosition } from './hash-trie.js';
import { forEachChange, itemAt, itemsOf, type Vector, vectorOf, withItem } from './vector.js';

/**
 * An immutable map whose keys are compared as RDF terms, made by {@link TermMapBuilder}. It iterates in insertion order,
 * and an edit or a look-up costs O(log n). It is what descriptions, graphs and datasets stand on.
 */
export interface TermMap<Key extends TermLike, Value extends object> {
  /** The number of keys. */
  readonly size: number;
  /** The value under `key`. */
  get(key: TermLike): Value | undefined;
  /** The map with `value` under `key`, which keeps its place if it has one. */
  set(key: Key, value: Value): TermMap<Key, Value>;
  /** The map without `key`. */
  delete(key: TermLike): TermMap<Key, Value>;
  /** The keys, in insertion order. */
  keys(): IterableIterator<Key>;
  /** The values, in the order of their keys. */
  values(): IterableIterator<Value>;
  /** A number that grows with the key's place in insertion order, or -1 if it is missing. */
  rank(key: TermLike): number;
  /**
   * Keys among which are all whose values are not identical in `other`; some may come twice. Between two versions of one
   * map the cost follows the edits, not the size.
   */
  changedKeys(other: TermMap<Key, Value>): Key[];
}

/** Up to this size, a scan of two flat arrays is faster and far smaller than any trie. */
const SMALL = 24;

function indexOfTerm(keys: readonly TermLike[], key: TermLike): number {
  for (let index = 0; index < keys.length; index++) if (sameTerm(keys[index], key)) return index;
  return -1;
}

function findPosition(
  trie: HashTrie,
  hash: number,
  key: TermLike,
  keyAt: (at: number) => TermLike | undefined,
): number {
  const found = candidates(trie, hash);
  for (const position of typeof found === 'object' ? found : [found]) {
    if (typeof position === 'number' && sameTerm(keyAt(position) ?? key, key)) return position;
  }
  return -1;
}

class SmallMap<Key extends TermLike, Value extends object> implements TermMap<Key, Value> {
  constructor(
    private readonly keyList: readonly Key[],
    private readonly valueList: readonly Value[],
  ) {}

  get size(): number {
    return this.keyList.length;
  }

  rank(key: TermLike): number {
    return indexOfTerm(this.keyList, key);
  }

  get(key: TermLike): Value | undefined {
    const index = this.rank(key);
    return index < 0 ? undefined : this.valueList[index];
  }

  set(key: Key, value: Value): TermMap<Key, Value> {
    const { keyList, valueList } = this;
    const index = this.rank(key);
    if (index >= 0) return valueList[index] === value ? this : new SmallMap(keyList, valueList.with(index, value));
    if (keyList.length < SMALL) return new SmallMap(keyList.concat([key]), valueList.concat([value]));
    const builder = new TermMapBuilder<Key, Value>();
    keyList.forEach((kept, at) => builder.set(kept, valueList[at]));
    builder.set(key, value);
    return builder.build((same) => same);
  }

  delete(key: TermLike): TermMap<Key, Value> {
    const index = this.rank(key);
    return index < 0 ? this : new SmallMap(this.keyList.toSpliced(index, 1), this.valueList.toSpliced(index, 1));
  }

  keys(): IterableIterator<Key> {
    return this.keyList.values();
  }

  values(): IterableIterator<Value> {
    return this.valueList.values();
  }

  changedKeys(other: TermMap<Key, Value>): Key[] {
    return [...this.keys(), ...other.keys()];
  }
}

class LargeMap<Key extends TermLike, Value extends object> implements TermMap<Key, Value> {
  constructor(
    readonly size: number,
    private readonly nextPosition: number,
    private readonly positions: HashTrie,
    private readonly keyVector: Vector<Key>,
    private readonly valueVector: Vector<Value>,
  ) {}

  rank(key: TermLike, hash = hashTerm(key)): number {
    return findPosition(this.positions, hash, key, (position) => itemAt(this.keyVector, position));
  }

  get(key: TermLike): Value | undefined {
    const position = this.rank(key);
    return position < 0 ? undefined : itemAt(this.valueVector, position);
  }

  set(key: Key, value: Value): TermMap<Key, Value> {
    const { size, nextPosition: next, positions, keyVector, valueVector } = this;
    const hash = hashTerm(key);
    const position = this.rank(key, hash);
    if (position >= 0) {
      if (itemAt(valueVector, position) === value) return this;
      return new LargeMap(size, next, positions, keyVector, withItem(valueVector, position, value));
    }
    const grown = withPosition(positions, hash, next, (at) => hashTerm(itemAt(keyVector, at) ?? key), false);
    return new LargeMap(size + 1, next + 1, grown, withItem(keyVector, next, key), withItem(valueVector, next, value));
  }

  delete(key: TermLike): TermMap<Key, Value> {
    const hash = hashTerm(key);
    const position = this.rank(key, hash);
    if (position < 0) return this;
    return new LargeMap(
      this.size - 1,
      this.nextPosition,
      withoutPosition(this.positions, hash, position) ?? emptyTrie(),
      withItem(this.keyVector, position, undefined),
      withItem(this.valueVector, position, undefined),
    );
  }

  keys(): IterableIterator<Key> {
    return itemsOf(this.keyVector);
  }

  values(): IterableIterator<Value> {
    return itemsOf(this.valueVector);
  }

  changedKeys(other: TermMap<Key, Value>): Key[] {
    if (!isLarge(other)) return [...this.keys(), ...other.keys()];
    const changed: (Key | undefined)[] = [];
    forEachChange(this.keyVector, other.keyVector, (_, before, after) => changed.push(before, after));
    forEachChange(this.valueVector, other.valueVector, (position, before, after) => {
      if (before && after) changed.push(itemAt(this.keyVector, position));
    });
    return changed.filter((key) => key !== undefined);
  }
}

function isLarge<Key extends TermLike, Value extends object>(map: TermMap<Key, Value>): map is LargeMap<Key, Value> {
  return map instanceof LargeMap;
}

/** Collects entries in place, which makes building a {@link TermMap} linear. */
export class TermMapBuilder<Key extends TermLike, Draft> {
  #keys: Key[] = [];
  #drafts: Draft[] = [];
  #hashes: number[] | undefined;
  #positions: HashTrie | undefined;

  /** The number of keys so far. */
  get size(): number {
    return this.#keys.length;
  }

  /** The value so far under `key`. */
  get(key: TermLike): Draft | undefined {
    const position = this.#find(key, this.#positions ? hashTerm(key) : 0);
    return position < 0 ? undefined : this.#drafts[position];
  }

  /** Stores a value under `key`. */
  set(key: Key, draft: Draft): void {
    this.#drafts[this.#place(key)] = draft;
  }

  /** Stores and returns what `change` makes of the value so far under `key`, with a single look-up. */
  update<Changed extends Draft>(key: Key, change: (draft: Draft | undefined) => Changed): Changed {
    const position = this.#place(key);
    return (this.#drafts[position] = change(this.#drafts.at(position)));
  }

  /** The map of all entries, each value passed through `finish`. The builder is empty afterwards. */
  build<Value extends object>(finish: (draft: Draft) => Value): TermMap<Key, Value> {
    const keys = this.#keys;
    const values = this.#drafts.map((draft) => finish(draft));
    const positions = this.#positions;
    this.#keys = [];
    this.#drafts = [];
    this.#hashes = this.#positions = undefined;
    // The slice sheds the spare room that pushing left.
    return positions
      ? new LargeMap(keys.length, keys.length, positions, vectorOf(keys), vectorOf(values))
      : new SmallMap(keys.slice(), values);
  }

  #find(key: TermLike, hash: number): number {
    const keys = this.#keys;
    return this.#positions ? findPosition(this.#positions, hash, key, (at) => keys[at]) : indexOfTerm(keys, key);
  }

  #place(key: Key): number {
    const hash = this.#positions ? hashTerm(key) : 0;
    const found = this.#find(key, hash);
    if (found >= 0) return found;
    const position = this.#keys.push(key) - 1;
    if (position >= SMALL) {
      const hashes = (this.#hashes ??= this.#keys.map(hashTerm));
      const positions = (this.#positions ??= emptyTrie());
      if (position > SMALL) hashes.push(hash);
      for (let at = position > SMALL ? position : 0; at <= position; at++) {
        withPosition(positions, hashes[at], at, (other) => hashes[other], true);
      }
    }
    return position;
  }
}
