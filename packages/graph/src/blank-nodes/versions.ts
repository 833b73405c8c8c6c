import { BlankNode, type Quad, type QuadLike } from '@rdfx/term';
import { changedFacts, type Diff, diffShapes } from './diff-quads.js';
import { pairByStructure, type Pairs } from './pairing.js';
import { hasBlankNode, type Shape, shapeOf } from './shape.js';

/** Two readings can share labels by chance. They are given up if that leaves this many times fewer changes. */
const DISTRUST_FACTOR = 2;

function numbersOf({ labels }: Shape): Map<string, number> {
  return new Map(labels.map((label, node) => [label, node]));
}

/** Pairs each shared label with itself, and the other nodes by structure around those. */
function pairByLabel(before: Shape, after: Shape, shared: ReadonlySet<string>, settled: ReadonlySet<string>): Pairs {
  const fixed = new Set([...shared, ...settled]);
  const [restBefore, restAfter] = [before, after].map(({ facts, labels }) => {
    const open = facts.filter(({ nodes }) => nodes.some((node) => !shared.has(labels[node])));
    return shapeOf(
      open.map(({ quad }) => quad),
      fixed,
    );
  });
  const labelPairs = new Map([...shared].map((label) => [label, label]));
  for (const [node, counterpart] of pairByStructure(restBefore, restAfter)) {
    labelPairs.set(restAfter.labels[node], restBefore.labels[counterpart]);
  }

  const numbers = numbersOf(before);
  const pairs: Pairs = new Map();
  after.labels.forEach((label, node) => {
    const oldLabel = labelPairs.get(label);
    const counterpart = oldLabel === undefined ? undefined : numbers.get(oldLabel);
    if (counterpart !== undefined) pairs.set(node, counterpart);
  });
  return pairs;
}

/** No pairing can leave fewer changes than the patterns that one side has more often than the other. */
function fewestChanges(before: Shape, after: Shape): number {
  const surplus = new Map<string, number>();
  for (const { pattern } of before.facts) surplus.set(pattern, (surplus.get(pattern) ?? 0) + 1);
  for (const { pattern } of after.facts) surplus.set(pattern, (surplus.get(pattern) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

function pairVersions(before: Shape, after: Shape, settled: ReadonlySet<string> = new Set()): Pairs {
  const oldLabels = new Set(before.labels);
  const shared = new Set(after.labels.filter((label) => oldLabels.has(label)));
  if (shared.size === 0) return pairByStructure(before, after);

  const changesUnder = (pairs: Pairs): number => {
    const { added, removed } = changedFacts(before, after, pairs);
    return added.length + removed.length;
  };
  const byLabel = pairByLabel(before, after, shared, settled);
  const toBeat = changesUnder(byLabel) / DISTRUST_FACTOR;
  if (fewestChanges(before, after) >= toBeat) return byLabel;
  const byStructure = pairByStructure(before, after);
  return changesUnder(byStructure) < toBeat ? byStructure : byLabel;
}

/**
 * For the labels of blank nodes in `after`, the nodes of `before` that they stand for, one to one. A label that is
 * missing is a new node. Isomorphic inputs pair up exactly. Otherwise a label that both sides use is taken for one node,
 * unless structure alone explains the change far better, and the other nodes pair up by structure and then by likeness.
 * The `settled` labels count as ground terms on both sides, and are not in the result.
 */
export function pairBlankNodes(
  before: Iterable<QuadLike>,
  after: Iterable<QuadLike>,
  settled?: ReadonlySet<string>,
): Map<string, BlankNode> {
  const [a, b] = [before, after].map((quads) => shapeOf([...quads].filter(hasBlankNode), settled));
  const pairs = [...pairVersions(a, b, settled)];
  return new Map(pairs.map(([node, counterpart]) => [b.labels[node], new BlankNode(a.labels[counterpart])]));
}

/** As `diffQuads`, under the pairing of {@link pairBlankNodes}. */
export function diffVersions(before: Iterable<QuadLike>, after: Iterable<QuadLike>): Diff<Quad[]> {
  const [a, b] = [shapeOf(before), shapeOf(after)];
  return diffShapes(a, b, pairVersions(a, b));
}
