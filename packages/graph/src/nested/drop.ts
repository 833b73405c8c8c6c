import type { TermLike } from '@rdfx/iri';
import { type BlankNode, type Quad, RDF, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { removeSubjects } from '../edit.js';
import type { Graph } from '../graph.js';
import { hasTriple, objectsOf, triplesMatching } from '../lookup.js';
import { blankReifiers, nestedIn, referencesTo, tripleTermOf } from './reach.js';

function isStated(graph: Graph, { subject, predicate, object }: Quad): boolean {
  return hasTriple(graph, subject, predicate, object);
}

/** The subjects that keep `node` in the graph: those that refer to it, and those of the triples that it annotates. */
function* holdersOf(graph: Graph, node: BlankNode): Generator<Resource> {
  for (const { subject } of referencesTo(graph, node)) yield subject;
  for (const reified of objectsOf(graph, node, RDF.reifies)) {
    if (reified.termType === 'Quad' && isStated(graph, reified)) yield reified.subject;
  }
}

function isHeldBy(graph: Graph, node: BlankNode, isWanted: (holder: Resource) => boolean): boolean {
  for (const holder of holdersOf(graph, node)) if (isWanted(holder)) return true;
  return false;
}

/** What is nested in the removed triples. It goes no further than a node that is sure to stay. */
function nodesAtRisk(graph: Graph, removed: TermSet<Quad>, kept: TermSet<TermLike>): TermSet<BlankNode> {
  const atRisk = new TermSet<BlankNode>();
  const isSafe = (subject: Resource): boolean => subject.termType !== 'BlankNode' || kept.has(subject);
  const reachFrom = (triple: Quad): void => {
    const { predicate, object } = triple;
    // An annotation is nested in its triple, and not the triple's subject in the annotation.
    const isAnnotation =
      object.termType === 'Quad' && RDF.reifies.equals(predicate) && (removed.has(object) || isStated(graph, object));
    for (const node of isAnnotation ? blankReifiers(graph, triple) : nestedIn(graph, triple)) {
      const isNew = graph.bySubject.get(node) && !atRisk.has(node) && !kept.has(node);
      if (isNew && !isHeldBy(graph, node, isSafe)) atRisk.add(node);
    }
  };
  for (const triple of removed) reachFrom(triple);
  for (const node of atRisk) for (const triple of triplesMatching(graph, node)) reachFrom(triple);
  return atRisk;
}

/**
 * The graph without the blank nodes that were nested in the `removed` triples, and that nothing which stays refers to.
 * `after` is the graph that those triples have left. Nodes among `kept` stay in any case.
 */
export function dropUnreferenced(after: Graph, removed: Iterable<Quad>, kept: Iterable<TermLike> = []): Graph {
  const atRisk = nodesAtRisk(after, new TermSet(Array.from(removed, tripleTermOf)), new TermSet(kept));
  const staying = new TermSet([...atRisk].filter((node) => isHeldBy(after, node, (holder) => !atRisk.has(holder))));
  for (const node of staying) {
    for (const triple of triplesMatching(after, node)) {
      for (const nested of nestedIn(after, triple)) if (atRisk.has(nested)) staying.add(nested);
    }
  }
  return removeSubjects(
    after,
    [...atRisk].filter((node) => !staying.has(node)),
  );
}
