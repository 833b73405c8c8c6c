import { RdfxError } from '@rdfx/iri';
import type { QuadLike } from '@rdfx/term';
import { budgetFor, canonicalOrder } from './canonical-order.js';
import { shapeOf } from './shape.js';
import { certificate, colorsOf, structureOf } from './structure.js';

/** The options of {@link isomorphic}. */
export interface IsomorphismOptions {
  /** The search steps allowed for each side, on top of 50 for each blank node and quad with one. 2,000,000 by default. */
  readonly maxSteps?: number | undefined;
}

/**
 * Whether two collections hold the same quads but for the labels of their blank nodes, those in triple terms and graph
 * names included. It never guesses: where large, very regular structures exhaust `maxSteps`, it throws with the code
 * `WORK_LIMIT`.
 */
export function isomorphic(a: Iterable<QuadLike>, b: Iterable<QuadLike>, options: IsomorphismOptions = {}): boolean {
  const [left, right] = [shapeOf(a), shapeOf(b)];
  if (left.ground.size !== right.ground.size || left.facts.length !== right.facts.length) return false;
  if (left.labels.length !== right.labels.length) return false;
  for (const text of left.ground.keys()) if (!right.ground.has(text)) return false;
  const colors = colorsOf(left.facts);
  if (!right.facts.every(({ pattern }) => colors.has(pattern))) return false;

  const [first, second] = [left, right].map(({ labels, facts }) => {
    const structure = structureOf(labels.length, facts, colors);
    const budget = budgetFor(structure, options.maxSteps);
    return { text: certificate(structure, canonicalOrder(structure, budget)), isCanonical: budget.steps >= 0 };
  });
  if (first.text === second.text) return true;
  if (first.isCanonical && second.isCanonical) return false;
  throw new RdfxError(
    'WORK_LIMIT',
    `Could not tell within the work limit whether ${left.labels.length} blank nodes pair up. A higher maxSteps may do`,
  );
}
