import type { TermLike } from '@rdfx/iri';
import { hashTerm, sameTerm } from '../terms/identity.js';
import { type HashTable, probe } from './hash-table.js';
import { descend, type HashTrie } from './hash-trie.js';
import { isBranch, itemAt, itemsOf, type Vector, WIDTH } from './vector.js';

/** Finds positions by hash. Each copy of rdfx has its own hash function, so an index brings that along as a method. */
export class Index {
  constructor(
    /** The keys that the map was built with. A removed one stays here, and is known by the hole at its position. */
    readonly table: HashTable,
    /** The keys added since. */
    readonly trie: HashTrie,
  ) {}

  hash(key: TermLike): number {
    return hashTerm(key);
  }

  withTrie(trie: HashTrie): Index {
    return new Index(this.table, trie);
  }
}

/**
 * In a small map, a scan of the keys is faster and far smaller than any index. It starts from the newest key, which is
 * the likeliest to come again, and lengths tell most keys apart.
 */
export function scan(keys: Vector<TermLike>, key: TermLike): number {
  const { length } = key.value;
  for (let position = keys.length - 1; position >= 0; position--) {
    const other = keys[position];
    if (other === key) return position;
    if (other !== undefined && !isBranch(other) && other.value.length === length && sameTerm(other, key))
      return position;
  }
  return -1;
}

type Visitor<Key, Value> = (value: Value, key: Key, rank: number) => void;

/** `path` is the slots that lead to this node, read as a number. */
function visitAll<Key, Value>(
  keys: Vector<Key>,
  values: Vector<Value>,
  path: number,
  visit: Visitor<Key, Value>,
): void {
  for (let slot = 0; slot < keys.length; slot++) {
    const key = keys[slot];
    const value = values[slot];
    if (isBranch<Key>(key)) visitAll(key, isBranch<Value>(value) ? value : [], path * WIDTH + slot, visit);
    else if (key && value && !isBranch<Value>(value)) visit(value, key, path * WIDTH + slot);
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
    const { index } = this;
    if (!index) return scan(this.keyVector, key);
    const hash = index.hash(key);
    const built = probe(index.table, hash, key, this);
    return built < 0 ? descend(index.trie, hash, key, this) : built;
  }

  /** @internal Whether `key` is at this position. */
  holds(position: number, key: TermLike): boolean {
    const other = itemAt(this.keyVector, this.length, position);
    return other !== undefined && sameTerm(other, key);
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
  forEach(visit: (value: Value, key: Key, rank: number) => void): void {
    visitAll(this.keyVector, this.valueVector, 0, visit);
  }
}

/** The value of the key that has this rank, if any has. */
export function valueAt<Value extends object>(map: TermMap<TermLike, Value>, rank: number): Value | undefined {
  return rank < map.length ? itemAt(map.valueVector, map.length, rank) : undefined;
}
