import type { TermLike } from '@rdfx/iri';
import { hashTerm, sameTerm } from '../identity.js';
import { candidates, emptyTrie, type HashTrie, withPosition } from './hash-trie.js';
import { isBranch, itemAt, itemsOf, type Vector, vectorOf, WIDTH } from './vector.js';

/** Finds positions by hash. It brings its hash function along, since each copy of rdfx has its own. */
export interface Index {
  readonly trie: HashTrie;
  readonly hash: (key: TermLike) => number;
}

/** In a small map, a scan of the keys is faster and far smaller than any index. */
function scan(keys: Vector<TermLike>, key: TermLike): number {
  for (let position = 0; position < keys.length; position++) {
    const other = keys[position];
    if (other && !isBranch(other) && sameTerm(other, key)) return position;
  }
  return -1;
}

function lookUp(
  trie: HashTrie,
  hash: number,
  key: TermLike,
  keyAt: (position: number) => TermLike | undefined,
): number {
  const found = candidates(trie, hash);
  for (const position of typeof found === 'object' ? found : [found]) {
    if (typeof position === 'number' && sameTerm(keyAt(position) ?? key, key)) return position;
  }
  return -1;
}

function visitAll<Key, Value>(keys: Vector<Key>, values: Vector<Value>, visit: (value: Value, key: Key) => void): void {
  for (let slot = 0; slot < keys.length; slot++) {
    const key = keys[slot];
    const value = values[slot];
    if (isBranch<Key>(key)) visitAll(key, isBranch<Value>(value) ? value : [], visit);
    else if (key && value && !isBranch<Value>(value)) visit(value, key);
  }
}

/**
 * An immutable map whose keys are compared as RDF terms, made by {@link TermMapBuilder}. It iterates in insertion order,
 * and an edit or a look-up costs O(log n). It is what descriptions, graphs and datasets stand on.
 */
export class TermMap<Key extends TermLike, Value extends object> {
  /** The number of keys. */
  readonly size: number;

  /** @internal */
  constructor(
    size: number,
    /** @internal The number of positions used so far, holes included. */ readonly length: number,
    /** @internal */ readonly keyVector: Vector<Key>,
    /** @internal */ readonly valueVector: Vector<Value>,
    /** @internal */ readonly index: Index | undefined,
  ) {
    this.size = size;
  }

  /** A number that grows with the key's place in insertion order, or -1 if it is missing. */
  rank(key: TermLike): number {
    const { index, keyVector, length } = this;
    return index
      ? lookUp(index.trie, index.hash(key), key, (at) => itemAt(keyVector, length, at))
      : scan(keyVector, key);
  }

  /** The value under `key`. */
  get(key: TermLike): Value | undefined {
    const position = this.rank(key);
    return position < 0 ? undefined : itemAt(this.valueVector, this.length, position);
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<Key> {
    return itemsOf(this.keyVector);
  }

  /** The values, in the order of their keys. */
  values(): IterableIterator<Value> {
    return itemsOf(this.valueVector);
  }

  /** Calls `visit` for each entry in order, which is several times as fast as iterating. */
  forEach(visit: (value: Value, key: Key) => void): void {
    visitAll(this.keyVector, this.valueVector, visit);
  }
}

/** Collects entries in place, which makes building a {@link TermMap} linear. */
export class TermMapBuilder<Key extends TermLike, Draft> {
  #keys: Key[] = [];
  #drafts: Draft[] = [];
  /** These two stay empty while the map is small. */
  #hashes: number[] = [];
  #trie: HashTrie | undefined;

  /** The value so far under `key`. */
  get(key: TermLike): Draft | undefined {
    const position = this.#find(key, this.#trie ? hashTerm(key) : 0);
    return position < 0 ? undefined : this.#drafts[position];
  }

  /** Stores and returns what `change` makes of the value so far under `key`, with a single look-up. */
  update<Changed extends Draft>(key: Key, change: (draft: Draft | undefined) => Changed): Changed {
    const keys = this.#keys;
    const hash = this.#trie ? hashTerm(key) : 0;
    const found = this.#find(key, hash);
    const changed = change(found < 0 ? undefined : this.#drafts[found]);
    this.#drafts[found < 0 ? keys.push(key) - 1 : found] = changed;
    for (let at = this.#hashes.length; at < keys.length && keys.length > WIDTH; at++) {
      const hashes = this.#hashes;
      hashes.push(hash || hashTerm(keys[at]));
      withPosition((this.#trie ??= emptyTrie()), hashes[at], at, (other) => hashes[other], true);
    }
    return changed;
  }

  /** The map of all entries, each value passed through `finish`, which may give anything but an array. The builder is empty afterwards. */
  build<Value extends object>(finish: (draft: Draft, key: Key) => Value): TermMap<Key, Value> {
    const keys = this.#keys;
    const values = this.#drafts.map((draft, position) => finish(draft, keys[position]));
    const index = this.#trie && { trie: this.#trie, hash: hashTerm };
    this.#keys = [];
    this.#drafts = [];
    this.#hashes = [];
    this.#trie = undefined;
    return new TermMap<Key, Value>(keys.length, keys.length, vectorOf(keys), vectorOf(values), index);
  }

  #find(key: TermLike, hash: number): number {
    const keys = this.#keys;
    return this.#trie ? lookUp(this.#trie, hash, key, (position) => keys[position]) : scan(keys, key);
  }
}
