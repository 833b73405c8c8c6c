import type { TermLike } from '@rdfx/iri';
import { hashTerm, sameTerm } from '../terms/identity.js';
import { type HashTable, probe, withNext } from './hash-table.js';
import { Index, scan, TermMap } from './term-map.js';
import { type Vector, vectorOf, WIDTH } from './vector.js';

/** The keys of a map that is being built, in order. A builder keeps the values at the same positions. */
export class KeyList<Key extends TermLike> {
  readonly keys: Key[] = [];
  /** Missing while the map is small. */
  #table: HashTable | undefined;

  /** The key's position, or else a negative number to pass to `add`: the hash, if it was needed. */
  find(key: TermLike): number {
    if (!this.#table) return scan(this.keys, key);
    const hash = hashTerm(key);
    const position = probe(this.#table, hash, key, this);
    return position < 0 ? hash : position;
  }

  /** Whether `key` is at this position. */
  holds(position: number, key: TermLike): boolean {
    return sameTerm(this.keys[position], key);
  }

  /** Adds a key that `find` has missed, and gives its position. */
  add(key: Key, hash: number): number {
    const position = this.keys.push(key) - 1;
    if (this.#table) this.#table = withNext(this.#table, hash, position);
    else if (position === WIDTH)
      this.#table = this.keys.map(hashTerm).reduce<HashTable>(withNext, new Int32Array(8 * WIDTH));
    return position;
  }

  toMap<Value extends object>(values: Vector<Value>, keys = vectorOf(this.keys)): TermMap<Key, Value> {
    const { length } = this.keys;
    return new TermMap(length, length, keys, values, this.#table && new Index(this.#table, []));
  }
}

/** The terms in order, without repeats. */
export function listOfKeys<Key extends TermLike>(terms: readonly Key[]): KeyList<Key> {
  const list = new KeyList<Key>();
  for (const term of terms) {
    const found = list.find(term);
    if (found < 0) list.add(term, found);
  }
  return list;
}
