/** A persistent search tree, ordered by `key` and then `rank`. It is a treap: random priorities keep it balanced. */
export type Tree<Value> = Branch<Value> | undefined;

interface Branch<Value> {
  readonly key: string;
  readonly rank: number;
  readonly value: Value;
  readonly priority: number;
  readonly left?: Tree<Value>;
  readonly right?: Tree<Value>;
}

function join<Value>(left: Tree<Value>, right: Tree<Value>): Tree<Value> {
  if (!left || !right) return left ?? right;
  return left.priority > right.priority
    ? { ...left, right: join(left.right, right) }
    : { ...right, left: join(left, right.left) };
}

/** The branches before and after a place, without the one at that place. */
function around<Value>(tree: Tree<Value>, key: string, rank: number): [Tree<Value>, Tree<Value>] {
  if (!tree) return [undefined, undefined];
  if (tree.key === key && tree.rank === rank) return [tree.left, tree.right];
  const isBefore = tree.key === key ? tree.rank < rank : tree.key < key;
  const [before, after] = around(isBefore ? tree.right : tree.left, key, rank);
  return isBefore ? [{ ...tree, right: before }, after] : [before, { ...tree, left: after }];
}

/** The tree with `value` at that place, or with nothing there if `value` is left out. */
export function replace<Value>(tree: Tree<Value>, key: string, rank: number, value?: Value): Tree<Value> {
  const [before, after] = around(tree, key, rank);
  return join(value === undefined ? before : join(before, { key, rank, value, priority: Math.random() }), after);
}

/** The value of lowest rank under `key`. */
export function find<Value>(tree: Tree<Value>, key: string): Value | undefined {
  let found: Value | undefined;
  for (; tree; tree = tree.key < key ? tree.right : tree.left) if (tree.key === key) found = tree.value;
  return found;
}

/** The greatest key that is not greater than `key`. */
export function floorKey<Value>(tree: Tree<Value>, key: string): string | undefined {
  let found: string | undefined;
  for (; tree; tree = tree.key <= key ? tree.right : tree.left) if (tree.key <= key) found = tree.key;
  return found;
}

export function valuesOf<Value>(tree: Tree<Value>, into: Value[] = []): Value[] {
  if (tree) {
    valuesOf(tree.left, into).push(tree.value);
    valuesOf(tree.right, into);
  }
  return into;
}
