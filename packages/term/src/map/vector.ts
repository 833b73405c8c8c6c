/**
 * A persistent array with holes: a trie, 32 wide, over the position. Emptied branches are cut off, so its size follows
 * the number of items and not the highest position.
 */
export interface Vector<Item> {
  /** How far a position is shifted to find its slot here. Items are at 0, and branches above. */
  readonly shift: number;
  readonly items: readonly (Item | undefined)[];
  readonly branches: readonly (Vector<Item> | undefined)[];
}

const BITS = 5;
const WIDTH = 32;
const NONE: readonly never[] = [];

export function vectorOf<Item>(items: readonly Item[]): Vector<Item> {
  const inSlices = <Part>(parts: readonly Part[], node: (slice: Part[]) => Vector<Item>): Vector<Item>[] =>
    Array.from({ length: Math.ceil(parts.length / WIDTH) }, (_, at) => node(parts.slice(at * WIDTH, (at + 1) * WIDTH)));
  let level = inSlices(items, (slice) => ({ shift: 0, items: slice, branches: NONE }));
  while (level.length > 1)
    level = inSlices(level, (slice) => ({ shift: slice[0].shift + BITS, items: NONE, branches: slice }));
  return level[0];
}

export function itemAt<Item>(node: Vector<Item> | undefined, position: number): Item | undefined {
  while (node?.shift) node = node.branches[(position >>> node.shift) % WIDTH];
  return node?.items[position % WIDTH];
}

function replaceIn<Item>(
  node: Vector<Item> | undefined,
  shift: number,
  position: number,
  item: Item | undefined,
): Vector<Item> | undefined {
  const slot = (position >>> shift) % WIDTH;
  if (shift === 0) {
    const items = [...(node?.items ?? NONE)];
    items[slot] = item;
    return items.some((kept) => kept !== undefined) ? { shift, items, branches: NONE } : undefined;
  }
  const branches = [...(node?.branches ?? NONE)];
  branches[slot] = replaceIn(branches[slot], shift - BITS, position, item);
  return branches.some(Boolean) ? { shift, items: NONE, branches } : undefined;
}

function raisedTo<Item>(node: Vector<Item>, shift: number): Vector<Item> {
  while (node.shift < shift) node = { shift: node.shift + BITS, items: NONE, branches: [node] };
  return node;
}

/** The vector with `item` at `position`, or a hole there. Positions grow one at a time. */
export function withItem<Item>(vector: Vector<Item>, position: number, item: Item | undefined): Vector<Item> {
  const root = position >>> vector.shift < WIDTH ? vector : raisedTo(vector, vector.shift + BITS);
  return replaceIn(root, root.shift, position, item) ?? { ...root, items: NONE, branches: NONE };
}

function* leavesOf<Item>(node: Vector<Item>): Generator<Vector<Item>> {
  if (node.shift === 0) yield node;
  for (const branch of node.branches) if (branch) yield* leavesOf(branch);
}

export function* itemsOf<Item>(vector: Vector<Item>): Generator<Item> {
  for (const leaf of leavesOf(vector)) for (const item of leaf.items) if (item !== undefined) yield item;
}

/** Calls `visit` for each position at which two vectors differ, with both items. Shared branches are skipped whole. */
export function forEachChange<Item>(
  a: Vector<Item> | undefined,
  b: Vector<Item> | undefined,
  visit: (position: number, before: Item | undefined, after: Item | undefined) => void,
  start = 0,
): void {
  if (a === b) return;
  const shift = Math.max(a?.shift ?? 0, b?.shift ?? 0);
  const [left, right] = [a, b].map((node) => node && raisedTo(node, shift));
  for (let slot = 0; slot < WIDTH; slot++) {
    if (shift) forEachChange(left?.branches[slot], right?.branches[slot], visit, start + slot * 2 ** shift);
    else if (left?.items[slot] !== right?.items[slot]) visit(start + slot, left?.items[slot], right?.items[slot]);
  }
}
