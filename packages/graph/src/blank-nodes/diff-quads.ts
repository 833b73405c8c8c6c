import { BlankNode, blankNode, coerceStatement, type ObjectTerm, Quad, type QuadLike, type Term } from '@rdfx/term';
import { pairByStructure, type Pairs } from './pairing.js';
import { type Fact, factKey, type Shape, shapeOf } from './shape.js';

/** What turns one value into another. */
export interface Diff<Data> {
  /** What only the second has. Blank nodes that the first has too go by their labels there. */
  readonly added: Data;
  /** What only the first has. */
  readonly removed: Data;
}

const UNPAIRED = -1;

/** The quad with each blank node whose label is in `nodes` replaced, in triple terms and the graph name too. */
export function relabel(quad: Quad, nodes: ReadonlyMap<string, BlankNode>): Quad {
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

/** The facts that only one side has, once its blank nodes are paired. */
export function changedFacts(before: Shape, after: Shape, pairs: Pairs): Diff<Fact[]> {
  const unmatched = new Map(before.facts.map((fact) => [factKey(fact.pattern, fact.nodes), fact]));
  const added: Fact[] = [];
  for (const fact of after.facts) {
    const counterparts = fact.nodes.map((node) => pairs.get(node) ?? UNPAIRED);
    const wasThere = unmatched.delete(factKey(fact.pattern, counterparts));
    if (!wasThere) added.push(fact);
  }
  return { added, removed: [...unmatched.values()] };
}

/** The difference under a pairing. A new node whose label the first side uses gets a fresh one. */
export function diffShapes(before: Shape, after: Shape, pairs: Pairs): Diff<Quad[]> {
  const taken = new Set(before.labels);
  const renamed = new Map<string, BlankNode>();
  after.labels.forEach((label, node) => {
    const counterpart = pairs.get(node);
    if (counterpart !== undefined) renamed.set(label, new BlankNode(before.labels[counterpart]));
    else if (taken.has(label)) renamed.set(label, blankNode());
  });
  const { added, removed } = changedFacts(before, after, pairs);
  return {
    added: [
      ...groundOnlyIn(after, before).map(coerceStatement),
      ...added.map(({ quad }) => relabel(coerceStatement(quad), renamed)),
    ],
    removed: [...groundOnlyIn(before, after), ...removed.map(({ quad }) => quad)].map(coerceStatement),
  };
}

/** As {@link diff}, for any iterables of quads, with graph names taken into account. */
export function diffQuads(a: Iterable<QuadLike>, b: Iterable<QuadLike>): Diff<Quad[]> {
  const [before, after] = [shapeOf(a), shapeOf(b)];
  return diffShapes(before, after, pairByStructure(before, after));
}
