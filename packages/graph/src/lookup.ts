// Look-ups with no coercion and no checks. Any term may stand anywhere: where it cannot occur, it finds nothing.
import { quadsIn } from '@rdfx/description';
import type { TermLike } from '@rdfx/iri';
import { isIri, type ObjectTerm, type Quad, type Resource } from '@rdfx/term';
import { get } from '@rdfx/description';
import type { Graph } from './graph.js';
import { match } from './match.js';

/** The objects of a subject and predicate. */
export function objectsOf(graph: Graph, subject: TermLike, predicate: TermLike): Iterable<ObjectTerm> {
  const description = graph.bySubject.get(subject);
  return description && isIri(predicate) ? get(description, predicate, []) : [];
}

/** The subjects that have a predicate and object. */
export function* subjectsOf(graph: Graph, predicate: TermLike, object: TermLike): Iterable<Resource> {
  for (const { subject } of match(graph, null, predicate, object)) yield subject;
}

/** Whether the triple is there. */
export function hasTriple(graph: Graph, subject: TermLike, predicate: TermLike, object: TermLike): boolean {
  return [...match(graph, subject, predicate, object)].length > 0;
}

/** The triples about a subject. */
export function triplesWithSubject(graph: Graph, subject: TermLike): Iterable<Quad> {
  const description = graph.bySubject.get(subject);
  return description ? quadsIn(description, graph.name) : [];
}

/** The triples that have a predicate. */
export function triplesWithPredicate(graph: Graph, predicate: TermLike): Iterable<Quad> {
  return match(graph, null, predicate);
}

/** The triples that have an object. */
export function triplesWithObject(graph: Graph, object: TermLike): Iterable<Quad> {
  return match(graph, null, null, object);
}

/** The number of triples that have the given terms. */
export function countTriples(graph: Graph, subject?: TermLike, predicate?: TermLike, object?: TermLike): number {
  return [...match(graph, subject, predicate, object)].length;
}

/** The number of subjects. */
export function countSubjects(graph: Graph): number {
  return graph.bySubject.size;
}

/** The triples that have the given terms. */
export function triplesMatching(
  graph: Graph,
  subject?: TermLike,
  predicate?: TermLike,
  object?: TermLike,
): Iterable<Quad> {
  return match(graph, subject, predicate, object);
}
