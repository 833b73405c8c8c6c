import type { TermLike } from '@rdfx/iri';
import { withoutPosition, withPosition } from './hash-trie.js';
import { listOfKeys } from './key-list.js';
import { TermMap } from './term-map.js';
import { itemAt, vectorOf, WIDTH, withItem } from './vector.js';

/** Puts a new key into a hole, or at the end. */
function withEntryAt<Key extends TermLike, Value extends object>(
  { size, length, keyVector, valueVector, index }: TermMap<Key, Value>,
  position: number,
  key: Key,
  value: Value,
): TermMap<Key, Value> {
  const grown = index?.withTrie(
    withPosition(index.trie, index.hash(key), position, (at) => index.hash(itemAt(keyVector, length, at) ?? key)),
  );
  return new TermMap(
    size + 1,
    Math.max(length, position + 1),
    withItem(keyVector, length, position, key),
    withItem(valueVector, length, position, value),
    grown,
  );
}

/** The map with `value` under `key`, which keeps its place if it has one. */
export function withEntry<Key extends TermLike, Value extends object>(
  map: TermMap<Key, Value>,
  key: Key,
  value: Value,
): TermMap<Key, Value> {
  const { size, length, keyVector, valueVector, index } = map;
  const position = map.rank(key);
  if (position >= 0) {
    return new TermMap(size, length, keyVector, withItem(valueVector, length, position, value), index);
  }
  if (length === WIDTH) {
    // Building anew closes the holes of a small map that is full, or else makes its index.
    return listOfKeys([...map.keys(), key]).toMap(vectorOf([...map.values(), value]));
  }
  return withEntryAt(map, length, key, value);
}

/** The map without `key`. */
export function withoutEntry<Key extends TermLike, Value extends object>(
  map: TermMap<Key, Value>,
  key: TermLike,
): TermMap<Key, Value> {
  const { size, length, keyVector, valueVector, index } = map;
  const position = map.rank(key);
  if (position < 0) return map;
  return new TermMap(
    size - 1,
    length,
    withItem(keyVector, length, position, undefined),
    withItem(valueVector, length, position, undefined),
    index?.withTrie(withoutPosition(index.trie, index.hash(key), position) ?? []),
  );
}

/** The map with `key` and `value` in the place of `old`. It must have `old`, and lack `key`. */
export function withKeyReplaced<Key extends TermLike, Value extends object>(
  map: TermMap<Key, Value>,
  old: TermLike,
  key: Key,
  value: Value,
): TermMap<Key, Value> {
  return withEntryAt(withoutEntry(map, old), map.rank(old), key, value);
}
