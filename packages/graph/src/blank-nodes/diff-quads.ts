import { BlankNode, blankNode, coerceStatement, type ObjectTerm, Quad, type QuadLike, type Term } from '@rdfx/term';
import { pairBlankNodes } from './pairing.js';
import { factKey, type Shape, shapeOf } from './shape.js';

/** What turns one value into another. */
export interface Diff<Data> {
  /** What only the second has. Blank nodes that the first has too go by their labels there. */
  readonly added: Data;
  /** What only the first has. */
  readonly removed: Data;
}

function relabel(quad: Quad, nodes: ReadonlyMap<string, BlankNode>): Quad {
  const rename = <Kind extends Term>(term: Kind): Kind | BlankNode =>
    (term.termType === 'BlankNode' ? nodes.get(term.value) : undefined) ?? term;
  const nested: Quad[] = [];
  let inner = quad.object;
  for (; inner.termType === 'Quad'; inner = inner.object) nested.push(inner);
  const object = nested.reduceRight<ObjectTerm>(
    (below, { subject, predicate }) => new Quad(rename(subject), predicate, below),
    rename(inner),
  );
  return new Quad(rename(quad.subject), quad.predicate, object, rename(quad.graph));
}

function groundOnlyIn(shape: Shape, other: Shape): QuadLike[] {
  return [...shape.ground].filter(([text]) => !other.ground.has(text)).map(([, quad]) => quad);
}

/** As {@link diff}, for any iterables of quads, with graph names taken into account. */
export function diffQuads(a: Iterable<QuadLike>, b: Iterable<QuadLike>): Diff<Quad[]> {
  const [before, after] = [shapeOf(a), shapeOf(b)];
  const pairs = pairBlankNodes(before, after);

  const unmatched = new Map(before.facts.map(({ pattern, nodes, quad }) => [factKey(pattern, nodes), quad]));
  const added = after.facts.filter(
    ({ pattern, nodes }) =>
      !unmatched.delete(
        factKey(
          pattern,
          nodes.map((node) => pairs.get(node) ?? -1),
        ),
      ),
  );

  const taken = new Set(before.labels);
  const renamed = new Map<string, BlankNode>();
  after.labels.forEach((label, node) => {
    const counterpart = pairs.get(node);
    if (counterpart !== undefined) renamed.set(label, new BlankNode(before.labels[counterpart]));
    else if (taken.has(label)) renamed.set(label, blankNode());
  });
  return {
    added: [
      ...groundOnlyIn(after, before).map(coerceStatement),
      ...added.map(({ quad }) => relabel(coerceStatement(quad), renamed)),
    ],
    removed: [...groundOnlyIn(before, after), ...unmatched.values()].map(coerceStatement),
  };
}
