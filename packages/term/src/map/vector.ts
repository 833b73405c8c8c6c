/**
 * A persistent array with holes: a trie of arrays, 32 wide, over the position. Up to 32 items it is a plain array.
 * Emptied branches are cut off, so its size follows the number of items and not the highest position.
 */
export type Vector<Item> = readonly (Item | Vector<Item> | undefined)[];

export const BITS = 5;
export const WIDTH = 32;

export function isBranch<Item>(node: Vector<Item>[number]): node is Vector<Item> {
  return Array.isArray(node);
}

/** How far a position is shifted to find its slot in the root, where positions up to `length` have been used. */
export function shiftFor(length: number): number {
  let shift = 0;
  for (let room = WIDTH; room < length; room *= WIDTH) shift += BITS;
  return shift;
}

export function vectorOf<Item>(nodes: Vector<Item>): Vector<Item> {
  // The slice also sheds the spare room that pushing left.
  if (nodes.length <= WIDTH) return nodes.slice();
  return vectorOf<Item>(
    Array.from({ length: Math.ceil(nodes.length / WIDTH) }, (_, at) => nodes.slice(at * WIDTH, (at + 1) * WIDTH)),
  );
}

export function itemAt<Item>(vector: Vector<Item>, length: number, position: number): Item | undefined {
  let node: Vector<Item>[number] = vector;
  for (let shift = shiftFor(length); isBranch<Item>(node); shift -= BITS) node = node[(position >>> shift) % WIDTH];
  return node;
}

function replaceIn<Item>(
  node: Vector<Item>[number],
  shift: number,
  position: number,
  item: Item | undefined,
): Vector<Item>[number] {
  if (shift < 0) return item;
  const slot = (position >>> shift) % WIDTH;
  const old = isBranch<Item>(node) ? node : [];
  // Unlike growing by assignment, this leaves no spare room.
  const copy = old.concat(new Array<undefined>(Math.max(0, slot + 1 - old.length)));
  copy[slot] = replaceIn(copy[slot], shift - BITS, position, item);
  const isEmptied = !item && !copy.some(Boolean);
  return isEmptied ? undefined : copy;
}

/** The vector with `item` at `position`, or a hole there. The position is at most `length`. */
export function withItem<Item>(
  vector: Vector<Item>,
  length: number,
  position: number,
  item: Item | undefined,
): Vector<Item> {
  const shift = shiftFor(Math.max(length, position + 1));
  const root = replaceIn<Item>(shift > shiftFor(length) ? [vector] : vector, shift, position, item);
  return isBranch<Item>(root) ? root : [];
}

export function* itemsOf<Item>(vector: Vector<Item>): Generator<Item> {
  for (const node of vector) {
    if (isBranch<Item>(node)) yield* itemsOf(node);
    else if (node) yield node;
  }
}
