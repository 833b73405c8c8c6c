import { budgetFor, canonicalOrder } from './canonical-order.js';
import type { Shape } from './shape.js';
import { pairSimilar } from './similarity.js';
import { certificate, colorsOf, partsOf, structureOf } from './structure.js';

/** For the numbers of blank nodes in a second shape, those of their counterparts in the first. */
export type Pairs = Map<number, number>;

/**
 * For blank nodes of `b`, their counterparts in `a`. Any one-to-one pairing gives a correct diff; a good one gives a
 * small diff. Connected structures that are isomorphic pair up exactly, and what remains pairs up by likeness.
 */
export function pairByStructure(a: Shape, b: Shape): Pairs {
  const colors = colorsOf([...a.facts, ...b.facts]);
  const [before, after] = [a, b].map(({ labels, facts }) => {
    const structure = structureOf(labels.length, facts, colors);
    const budget = budgetFor(structure);
    return partsOf(structure).map((part) => {
      const order = canonicalOrder(part, budget);
      return { text: certificate(part, order), nodes: order.map((node) => part.members[node]) };
    });
  });

  const waiting = new Map<string, number[][]>();
  for (const { text, nodes } of before.toReversed()) {
    const alike = waiting.get(text) ?? [];
    waiting.set(text, alike);
    alike.push(nodes);
  }
  const pairs: Pairs = new Map();
  for (const { text, nodes } of after) {
    const counterparts = waiting.get(text)?.pop() ?? [];
    counterparts.forEach((counterpart, place) => pairs.set(nodes[place], counterpart));
  }

  const taken = new Set(pairs.values());
  const unpairedA = a.facts.filter(({ nodes }) => !taken.has(nodes[0]));
  const unpairedB = b.facts.filter(({ nodes }) => !pairs.has(nodes[0]));
  for (const [node, counterpart] of pairSimilar(unpairedA, unpairedB)) pairs.set(node, counterpart);
  return pairs;
}
