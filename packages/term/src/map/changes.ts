import type { TermLike } from '@rdfx/iri';
import type { TermMap } from './term-map.js';
import { isSingle, type TermMultiMap, TermMultiMapBuilder } from './term-multimap.js';
import { BITS, isBranch, itemAt, shiftFor, type Vector, WIDTH } from './vector.js';

type Node = Vector<object>[number];

/** Gathers the positions at which two nodes differ. Shared branches are skipped whole. */
function gatherChanges(a: Node, b: Node, shift: number, start: number, into: Set<number>): void {
  if (a === b) return;
  if (shift < 0) {
    into.add(start);
    return;
  }
  for (let slot = 0; slot < WIDTH; slot++) {
    gatherChanges(
      isBranch<object>(a) ? a[slot] : undefined,
      isBranch<object>(b) ? b[slot] : undefined,
      shift - BITS,
      start + slot * 2 ** shift,
      into,
    );
  }
}

function raised(vector: Vector<object>, from: number, to: number): Vector<object> {
  return from < to ? raised([vector], from + BITS, to) : vector;
}

/** The positions at which two maps have another key or value. Between two versions of one map the cost follows the edits. */
export function changedPositions<Key extends TermLike, Value extends object>(
  a: TermMap<Key, Value>,
  b: TermMap<Key, Value>,
): Set<number> {
  const shift = shiftFor(Math.max(a.length, b.length));
  const positions = new Set<number>();
  for (const part of ['keyVector', 'valueVector'] as const) {
    gatherChanges(
      raised(a[part], shiftFor(a.length), shift),
      raised(b[part], shiftFor(b.length), shift),
      shift,
      0,
      positions,
    );
  }
  return positions;
}

/**
 * Keys among which are all whose values are not identical in the two maps; some may come twice. Between two versions of
 * one map the cost follows the edits, not the size.
 */
export function changedKeys<Key extends TermLike, Value extends object>(
  a: TermMap<Key, Value>,
  b: TermMap<Key, Value>,
): Key[] {
  const positions = changedPositions(a, b);
  const keys: Key[] = [];
  for (const { keyVector, length } of [a, b]) {
    for (const position of positions) {
      const key = position < length ? itemAt(keyVector, length, position) : undefined;
      if (key) keys.push(key);
    }
  }
  return keys;
}

/** The pairs of `a` that `b` lacks. Between two versions of one map the cost follows the edits, not the size. */
export function missingPairs<Key extends TermLike, Member extends TermLike>(
  a: TermMultiMap<Key, Member>,
  b: TermMultiMap<Key, Member>,
): TermMultiMap<Key, Member> {
  const missing = new TermMultiMapBuilder<Key, Member>();
  for (const key of changedKeys(a.byKey, b.byKey)) {
    const mine = a.byKey.get(key);
    const theirs = b.byKey.get(key);
    if (!mine || mine === theirs) continue;
    const areSets = !isSingle<Member>(mine) && theirs && !isSingle<Member>(theirs);
    for (const member of areSets ? changedKeys(mine, theirs) : a.get(key)) {
      if (a.has(key, member) && !b.has(key, member)) missing.add(key, member);
    }
  }
  return missing.build();
}
