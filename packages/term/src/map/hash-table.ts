/**
 * An open-addressed table of pairs: a key's hash, and its position plus one. A builder fills it in place, which leaves
 * the garbage collector nothing to do, and it never changes once its map is built.
 */
export type HashTable = Int32Array;

/** The first position under `hash` that `isWanted` picks, or else the bitwise complement of a free slot. */
export function probe(table: HashTable, hash: number, isWanted?: (position: number) => boolean): number {
  for (let slot = hash << 1; ; slot += 2) {
    slot &= table.length - 1;
    const position = table[slot + 1] - 1;
    if (position < 0) return ~slot;
    if (table[slot] === hash && isWanted?.(position)) return position;
  }
}

/** Adds the next position, and gives the table, or a larger one in place of one that is half full. */
export function withNext(table: HashTable, hash: number, position: number): HashTable {
  if (4 * position >= table.length) {
    const old = table;
    table = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1]) withNext(table, old[slot], old[slot + 1] - 1);
  }
  const slot = ~probe(table, hash);
  table[slot] = hash;
  table[slot + 1] = position + 1;
  return table;
}
