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
    return this.#table === undefined ? scan(this.keys, key) : this.#probe(this.#table, key);
  }

  #probe(table: HashTable, key: TermLike): number {
    const hash = hashTerm(key);
    const found = probe(table, hash, (position) => sameTerm(this.keys[position], key));
    return found < 0 ? hash : found;
  }

  /** Adds a key that `find` has missed, and gives its position. */
  add(key: Key, hash: number): number {
    const position = this.keys.push(key) - 1;
    if (position >= WIDTH) {
      this.#table = this.#table
        ? withNext(this.#table, hash, position)
        : this.keys.map(hashTerm).reduce<HashTable>(withNext, new Int32Array(8 * WIDTH));
    }
    return position;
  }

  toMap<Value extends object>(values: Vector<Value>, keys = vectorOf(this.keys)): TermMap<Key, Value> {
    const { length } = this.keys;
    return new TermMap(length, length, keys, values, this.#table && new Index(this.#table, []));
  }
}
