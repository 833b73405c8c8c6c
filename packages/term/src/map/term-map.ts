import type { TermLike } from '@rdfx/iri';
import { hashTerm, sameTerm } from '../identity.js';
import { type HashTable, probe, withNext } from './hash-table.js';
import { candidates, type HashTrie } from './hash-trie.js';
import { isBranch, itemAt, itemsOf, type Vector, vectorOf, WIDTH } from './vector.js';

/** Finds positions by hash. It brings its hash function along, since each copy of rdfx has its own. */
export interface Index {
  /** The keys that the map was built with. A removed one stays here, and is known by the hole at its position. */
  readonly table: HashTable;
  /** The keys added since. */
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
    if (!index) return scan(keyVector, key);
    const hash = index.hash(key);
    const isHere = (position: unknown): position is number => {
      const other = typeof position === 'number' && itemAt(keyVector, length, position);
      return !!other && sameTerm(other, key);
    };
    const built = probe(index.table, hash, isHere);
    return built < 0 ? (candidates(index.trie, hash).find(isHere) ?? -1) : built;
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
  /** Missing while the map is small. */
  #table: HashTable | undefined;

  /** The value so far under `key`. */
  get(key: TermLike): Draft | undefined {
    const position = this.#find(key, this.#table ? hashTerm(key) : 0);
    return position < 0 ? undefined : this.#drafts[position];
  }

  /** Stores and returns what `change` makes of the value so far under `key`, with a single look-up. */
  update<Changed extends Draft>(key: Key, change: (draft: Draft | undefined) => Changed): Changed {
    const keys = this.#keys;
    const hash = this.#table ? hashTerm(key) : 0;
    const found = this.#find(key, hash);
    if (found >= 0) return (this.#drafts[found] = change(this.#drafts[found]));
    const draft = change(undefined);
    this.#drafts.push(draft);
    keys.push(key);
    if (this.#table) this.#table = withNext(this.#table, hash, keys.length - 1);
    else if (keys.length > WIDTH) {
      this.#table = keys.map(hashTerm).reduce<HashTable>(withNext, new Int32Array(8 * WIDTH));
    }
    return draft;
  }

  /**
   * The map of all entries, each value passed through `finish`, which may give anything but an array. The builder is
   * empty afterwards.
   */
  build<Value extends object>(finish: (draft: Draft, key: Key) => Value): TermMap<Key, Value> {
    const keys = this.#keys;
    const values = this.#drafts.map((draft, position) => finish(draft, keys[position]));
    const index = this.#table && { table: this.#table, trie: [], hash: hashTerm };
    this.#keys = [];
    this.#drafts = [];
    this.#table = undefined;
    return new TermMap<Key, Value>(keys.length, keys.length, vectorOf(keys), vectorOf(values), index);
  }

  #find(key: TermLike, hash: number): number {
    return this.#table ? this.#probe(this.#table, key, hash) : scan(this.#keys, key);
  }

  #probe(table: HashTable, key: TermLike, hash: number): number {
    return probe(table, hash, (position) => sameTerm(this.#keys[position], key));
  }
}
