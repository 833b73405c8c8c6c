import { BlankNode, type QuadLike } from '@rdfx/term';
import { budgetFor, canonicalOrder } from './canonical-order.js';
import { checkQuads, hasBlankNode, shapeOf } from './shape.js';
import { structureOf } from './structure.js';

/**
 * The blank nodes of `quads` in an order that follows from structure alone: label the nodes of two isomorphic inputs by
 * it, and they become equal. Past the work limit of {@link isomorphic}, ties fall back on the order of input. The order
 * may change between releases, so it is no basis for signatures.
 */
export function canonicalBlankNodes(quads: Iterable<QuadLike>): BlankNode[] {
  const { facts, labels } = shapeOf([...checkQuads(quads)].filter(hasBlankNode));
  const structure = structureOf(labels.length, facts);
  return canonicalOrder(structure, budgetFor(structure)).map((node) => new BlankNode(labels[node]));
}
