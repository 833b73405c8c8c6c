import type { TermLike } from '@rdfx/iri';
import type { Keys } from './hash-table.js';

/**
 * A persistent trie, 16 wide, from a key's hash to its position. The keys themselves are kept by the caller. Below the
 * last bits of the hash, a node is a plain list of the positions whose hashes are equal.
 */
export type HashTrie = (HashTrie | number | undefined)[];

const BITS = 4;
const MASK = 15;
const HASH_BITS = 32;

/** The position of `key`, or -1. */
export function descend(trie: HashTrie, hash: number, key: TermLike, keys: Keys): number {
  let node: HashTrie[number] = trie;
  for (let shift = 0; typeof node === 'object' && shift < HASH_BITS; shift += BITS)
    node = node[(hash >>> shift) & MASK];
  for (const position of typeof node === 'object' ? node : [node]) {
    if (typeof position === 'number' && keys.holds(position, key)) return position;
  }
  return -1;
}

/** Adds a position, copying the path to it. */
export function withPosition(
  trie: HashTrie,
  hash: number,
  position: number,
  hashAt: (position: number) => number,
  shift = 0,
): HashTrie {
  if (shift === HASH_BITS) return [...trie, position];
  const node = trie.slice();
  const slot = (hash >>> shift) & MASK;
  const resident = node[slot];
  const below =
    typeof resident === 'number' ? withPosition([], hashAt(resident), resident, hashAt, shift + BITS) : resident;
  node[slot] = below ? withPosition(below, hash, position, hashAt, shift + BITS) : position;
  return node;
}

/** Removes a position, if it is there, and the nodes that this leaves empty. */
export function withoutPosition(trie: HashTrie, hash: number, position: number, shift = 0): HashTrie | undefined {
  const node = trie.slice();
  const slot = shift === HASH_BITS ? node.indexOf(position) : (hash >>> shift) & MASK;
  const resident = node[slot];
  if (resident === position) node[slot] = undefined;
  if (typeof resident === 'object') node[slot] = withoutPosition(resident, hash, position, shift + BITS);
  return node.some((kept) => kept !== undefined) ? node : undefined;
}
