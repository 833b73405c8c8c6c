import type { TermLike } from '@rdfx/iri';

/**
 * An open-addressed table of pairs: a key's hash, and its position plus one. A builder fills it in place, which leaves
 * the garbage collector nothing to do, and it never changes once its map is built.
 */
export type HashTable = Int32Array;

/** The keys that a table's positions stand for. */
export interface Keys {
  holds(position: number, key: TermLike): boolean;
}

/** The position of `key`, or -1. */
export function probe(table: HashTable, hash: number, key: TermLike, keys: Keys): number {
  const mask = table.length - 1;
  for (let slot = (hash << 1) & mask; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
    if (table[slot] === hash && keys.holds(table[slot + 1] - 1, key)) return table[slot + 1] - 1;
  }
  return -1;
}

function insert(table: HashTable, hash: number, position: number): void {
  const mask = table.length - 1;
  let slot = (hash << 1) & mask;
  while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
  table[slot] = hash;
  table[slot + 1] = position + 1;
}

function doubled(old: HashTable): HashTable {
  const table = new Int32Array(2 * old.length);
  for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) insert(table, old[slot], old[slot + 1] - 1);
  return table;
}

/** Adds the next position, and gives the table, or a larger one in place of one that is half full. */
export function withNext(table: HashTable, hash: number, position: number): HashTable {
  const roomy = 4 * position < table.length ? table : doubled(table);
  insert(roomy, hash, position);
  return roomy;
}
