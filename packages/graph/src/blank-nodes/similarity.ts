import type { Fact } from './shape.js';

/** A blank node on one side of a diff. */
interface Node {
  readonly number: number;
  /** The facts of which it is the subject. */
  readonly facts: { pattern: string; children: Node[] }[];
  readonly parents: Node[];
  /** One number for each of its facts, standing for the fact and all that hangs below it. */
  features: number[];
  /** Equal for nodes with equal features; -1 until known. */
  content: number;
  counterpart?: Node;
}

interface Side {
  readonly nodes: Node[];
  /** The facts whose subject is not blank, as those of one node that both sides have. */
  readonly ground: Node;
}

/** A feature that more nodes share says little about any of them, and following it up would be quadratic. */
const MAX_SHARERS = 50;

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function groupBy<Key>(nodes: Iterable<Node>, keysOf: (node: Node) => Iterable<Key>): Map<Key, Node[]> {
  const groups = new Map<Key, Node[]>();
  for (const node of nodes) for (const key of keysOf(node)) append(groups, key, node);
  return groups;
}

function sideOf(facts: readonly Fact[], intern: (text: string) => number): Side {
  const byNumber = new Map<number, Node>();
  const create = (number: number): Node => ({ number, facts: [], parents: [], features: [], content: -1 });
  const nodeOf = (number: number): Node => {
    const node = byNumber.get(number) ?? create(number);
    byNumber.set(number, node);
    return node;
  };
  const ground = create(-1);
  for (const { pattern, nodes, startsAtNode } of facts) {
    const linked = nodes.map(nodeOf);
    const [parent, ...children] = startsAtNode ? linked : [ground, ...linked];
    parent.facts.push({ pattern, children });
    for (const child of children) child.parents.push(parent);
  }

  const nodes = [...byNumber.values()];
  const describe = (node: Node): void => {
    node.features = node.facts.map(({ pattern, children }) =>
      intern(`${children.map((child) => child.content).join()} ${pattern}`),
    );
    node.content = intern(node.features.toSorted((x, y) => x - y).join());
  };
  // Children come first. Nodes on or above a cycle never get their turn, and make do with what is known by then.
  const pending = new Map(
    nodes.map((node) => [node, node.facts.reduce((sum, { children }) => sum + children.length, 0)]),
  );
  const ready = nodes.filter((node) => pending.get(node) === 0);
  for (const node of ready) {
    describe(node);
    for (const parent of node.parents) {
      const left = (pending.get(parent) ?? 0) - 1;
      pending.set(parent, left);
      if (left === 0) ready.push(parent);
    }
  }
  const cyclic = nodes.filter((node) => node.content < 0).map((node) => ({ node, copy: { ...node } }));
  for (const { copy } of cyclic) describe(copy);
  for (const { node, copy } of cyclic) Object.assign(node, copy);
  return { nodes, ground };
}

function isFree(node: Node): boolean {
  return !node.counterpart;
}

/** Pairs of nodes that have features in common, those with the most first. */
function* byOverlap(left: readonly Node[], right: readonly Node[]): Generator<[Node, Node]> {
  const sharers = groupBy(left, (node) => new Set(node.features));
  const scored: [score: number, Node, Node][] = [];
  for (const node of right) {
    const scores = new Map<Node, number>();
    for (const feature of new Set(node.features)) {
      const others = sharers.get(feature) ?? [];
      if (others.length <= MAX_SHARERS) for (const other of others) scores.set(other, (scores.get(other) ?? 0) + 1);
    }
    for (const [other, score] of scores) scored.push([score, other, node]);
  }
  for (const [, a, b] of scored.sort(([x], [y]) => y - x)) yield [a, b];
}

/** Pairs of nodes with the same content, in their order; with `onlyUnique`, only where there is no choice. */
function* byContent(left: readonly Node[], right: readonly Node[], onlyUnique: boolean): Generator<[Node, Node]> {
  const candidates = groupBy(left, (node) => [node.content]);
  for (const [content, nodes] of groupBy(right, (node) => [node.content])) {
    const others = candidates.get(content) ?? [];
    if (!onlyUnique || (nodes.length === 1 && others.length === 1)) yield* inOrder(others, nodes);
  }
}

function inOrder(left: readonly Node[], right: readonly Node[]): [Node, Node][] {
  return left.slice(0, right.length).map((node, index) => [node, right[index]]);
}

/** The free children of a node, by the pattern and slot that lead to them. */
function childrenOf({ facts }: Node): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const { pattern, children } of facts) {
    children.forEach((child, slot) => {
      if (isFree(child)) append(groups, `${slot} ${pattern}`, child);
    });
  }
  return groups;
}

/** Pairs the nodes of `after` with those of `before` that they most likely were, working down from what is certain. */
export function pairSimilar(before: readonly Fact[], after: readonly Fact[]): [after: number, before: number][] {
  const numbers = new Map<string, number>();
  const intern = (text: string): number => {
    const number = numbers.get(text) ?? numbers.size;
    numbers.set(text, number);
    return number;
  };
  const a = sideOf(before, intern);
  const b = sideOf(after, intern);

  const unexplored: [Node, Node][] = [[a.ground, b.ground]];
  const pair = (pairs: Iterable<[Node, Node]>): void => {
    for (const [x, y] of pairs) {
      if (!isFree(x) || !isFree(y)) continue;
      x.counterpart = y;
      y.counterpart = x;
      unexplored.push([x, y]);
    }
  };
  const explore = (): void => {
    for (let next = unexplored.pop(); next; next = unexplored.pop()) {
      const [old, current] = next;
      const candidates = childrenOf(old);
      for (const [key, right] of childrenOf(current)) {
        const left = candidates.get(key) ?? [];
        pair(byContent(left.filter(isFree), right.filter(isFree), false));
        pair(byOverlap(left.filter(isFree), right.filter(isFree)));
        pair(inOrder(left.filter(isFree), right.filter(isFree)));
      }
    }
  };
  const pairRest = (isCandidate: (node: Node) => boolean): void => {
    for (const find of [(x: Node[], y: Node[]) => byContent(x, y, false), byOverlap]) {
      const [left, right] = [a, b].map(({ nodes }) => nodes.filter((node) => isFree(node) && isCandidate(node)));
      for (const found of find(left, right)) {
        pair([found]);
        explore();
      }
    }
  };

  // Unique content comes first, so that the tail of a list stays itself when a member is put in before it.
  pair(byContent(a.nodes, b.nodes, true));
  explore();
  pairRest((node) => node.parents.length === 0);
  pairRest(() => true);
  return b.nodes.flatMap(({ number, counterpart }) => (counterpart ? [[number, counterpart.number]] : []));
}
