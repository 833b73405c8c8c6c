import type { ObjectTerm, Quad, Term } from '@rdfx/term';

/** A quad that has blank nodes. */
export interface Fact {
  readonly quad: Quad;
  /** The labels of its blank nodes. */
  readonly nodes: readonly string[];
}

/** For the label of each blank node, the facts that mention it. */
export type FactsByNode = ReadonlyMap<string, readonly Fact[]>;

/** The labels of a quad's blank nodes, each once, those in triple terms and the graph name included. */
export function nodesOf(quad: Quad): string[] {
  const terms: Term[] = [quad.graph];
  let inner: ObjectTerm = quad;
  for (; inner.termType === 'Quad'; inner = inner.object) terms.push(inner.subject);
  terms.push(inner);
  return [...new Set(terms.filter(({ termType }) => termType === 'BlankNode').map(({ value }) => value))];
}

export function byNode(facts: Iterable<Fact>): FactsByNode {
  const index = new Map<string, Fact[]>();
  for (const fact of facts) {
    for (const node of fact.nodes) {
      const known = index.get(node);
      if (known) known.push(fact);
      else index.set(node, [fact]);
    }
  }
  return index;
}

/** The facts that are connected to `starts`, nearest first, by way of the blank nodes that `canPass`. */
export function* factsAround(
  starts: Iterable<string>,
  factsOf: (node: string) => Iterable<Fact>,
  canPass: (node: string) => boolean = () => true,
): Generator<Fact> {
  const nodes = new Set(starts);
  const seen = new Set<Fact>();
  for (const node of nodes) {
    for (const fact of factsOf(node)) {
      if (seen.has(fact)) continue;
      seen.add(fact);
      yield fact;
      for (const next of fact.nodes) if (canPass(next)) nodes.add(next);
    }
  }
}
