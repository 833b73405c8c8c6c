/**
 * A persistent search tree, ordered by `key` and then `rank`. It is an AVL tree: no input can make it deep, and the same
 * edits always give the same shape, so that maps which were made alike are deeply equal.
 */
export type Tree<Value> = Branch<Value> | undefined;

interface Place {
  readonly key: string;
  readonly rank: number;
}

interface Entry<Value> extends Place {
  readonly value: Value;
}

interface Branch<Value> extends Entry<Value> {
  readonly height: number;
  readonly left: Tree<Value>;
  readonly right: Tree<Value>;
}

function heightOf<Value>(tree: Tree<Value>): number {
  return tree?.height ?? 0;
}

function branch<Value>(left: Tree<Value>, { key, rank, value }: Entry<Value>, right: Tree<Value>): Branch<Value> {
  return { key, rank, value, height: Math.max(heightOf(left), heightOf(right)) + 1, left, right };
}

/** As {@link branch}, rotating where one side is two levels higher than the other. */
function balanced<Value>(left: Tree<Value>, entry: Entry<Value>, right: Tree<Value>): Branch<Value> {
  if (left && left.height > heightOf(right) + 1) {
    const { left: outer, right: inner } = left;
    if (!inner || inner.height <= heightOf(outer)) return branch(outer, left, branch(inner, entry, right));
    return branch(branch(outer, left, inner.left), inner, branch(inner.right, entry, right));
  }
  if (right && right.height > heightOf(left) + 1) {
    const { left: inner, right: outer } = right;
    if (!inner || inner.height <= heightOf(outer)) return branch(branch(left, entry, inner), right, outer);
    return branch(branch(left, entry, inner.left), inner, branch(inner.right, right, outer));
  }
  return branch(left, entry, right);
}

function isBefore(a: Place, b: Place): boolean {
  return a.key === b.key ? a.rank < b.rank : a.key < b.key;
}

/** The tree with `entry`, instead of any other at its place. */
export function insert<Value>(tree: Tree<Value>, entry: Entry<Value>): Tree<Value> {
  if (!tree) return branch(undefined, entry, undefined);
  if (isBefore(entry, tree)) return balanced(insert(tree.left, entry), tree, tree.right);
  if (isBefore(tree, entry)) return balanced(tree.left, tree, insert(tree.right, entry));
  return branch(tree.left, entry, tree.right);
}

/** The tree with nothing at `place`. */
export function without<Value>(tree: Tree<Value>, place: Place): Tree<Value> {
  if (!tree) return undefined;
  if (isBefore(place, tree)) return balanced(without(tree.left, place), tree, tree.right);
  if (isBefore(tree, place)) return balanced(tree.left, tree, without(tree.right, place));
  if (!tree.right) return tree.left;
  let successor = tree.right;
  while (successor.left) successor = successor.left;
  return balanced(tree.left, successor, without(tree.right, successor));
}

/** The value of lowest rank under `key`. */
export function find<Value>(tree: Tree<Value>, key: string): Value | undefined {
  let found: Value | undefined;
  while (tree) {
    if (tree.key === key) found = tree.value;
    tree = tree.key < key ? tree.right : tree.left;
  }
  return found;
}

/** The greatest key that is not greater than `key`. */
export function floorKey<Value>(tree: Tree<Value>, key: string): string | undefined {
  let found: string | undefined;
  while (tree) {
    if (tree.key <= key) found = tree.key;
    tree = tree.key <= key ? tree.right : tree.left;
  }
  return found;
}

export function valuesOf<Value>(tree: Tree<Value>, into: Value[] = []): Value[] {
  if (tree) {
    valuesOf(tree.left, into);
    into.push(tree.value);
    valuesOf(tree.right, into);
  }
  return into;
}
