// Nested in some triples are the blank nodes reached from them through blank nodes alone, and their blank reifiers.
import { type BlankNode, type ObjectTerm, Quad, RDF } from '@rdfx/term';
import type { Graph } from '../graph.js';
import { BY_OBJECT, BY_PART_OF_TRIPLE_TERM } from '../indexes/kinds.js';
import { indexOf } from '../indexes/triple-index.js';
import { subjectsOf } from '../lookup.js';

/** The object itself if it is a blank node, or those in a triple term at any depth. */
export function blankNodesIn(object: ObjectTerm): BlankNode[] {
  const nodes: BlankNode[] = [];
  let inner = object;
  for (; inner.termType === 'Quad'; inner = inner.object) {
    if (inner.subject.termType === 'BlankNode') nodes.push(inner.subject);
  }
  if (inner.termType === 'BlankNode') nodes.push(inner);
  return nodes;
}

/** The quad's triple as a triple term, which names no graph. */
export function tripleTermOf({ subject, predicate, object }: Quad): Quad {
  return new Quad(subject, predicate, object);
}

export function blankReifiers(graph: Graph, triple: Quad): BlankNode[] {
  return [...subjectsOf(graph, RDF.reifies, tripleTermOf(triple))].filter((node) => node.termType === 'BlankNode');
}

/** The blank nodes that are one step from a triple. */
export function nestedIn(graph: Graph, triple: Quad): BlankNode[] {
  return blankNodesIn(triple.object).concat(blankReifiers(graph, triple));
}

/** The triples whose object is `node`, or a triple term that holds it. */
export function* referencesTo(graph: Graph, node: ObjectTerm): Generator<Quad> {
  yield* indexOf(graph, BY_OBJECT[node.termType]).triples(graph, node);
  yield* indexOf(graph, BY_PART_OF_TRIPLE_TERM).triples(graph, node);
}
