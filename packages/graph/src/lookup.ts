// Look-ups with no coercion and no checks. Any term may stand anywhere: where it cannot occur, it finds nothing.
import { type Description, predicates, quadsIn } from '@rdfx/description';
import { countObjects, hasPair, objectsIn } from '@rdfx/description/internal';
import type { IRI, TermLike } from '@rdfx/iri';
import { isIri, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import type { Graph } from './graph.js';
import { BY_OBJECT, BY_PREDICATE } from './indexes/kinds.js';
import { indexOf } from './indexes/triple-index.js';

function isObject(term: TermLike): term is ObjectTerm {
  return term.termType !== 'DefaultGraph' && term.termType !== 'Variable';
}

/** The objects of a subject and predicate. */
export function objectsOf(graph: Graph, subject: TermLike, predicate: TermLike): Iterable<ObjectTerm> {
  const description = graph.bySubject.get(subject);
  return description ? objectsIn(description, predicate) : [];
}

/** The subjects that have a predicate and object. */
export function* subjectsOf(graph: Graph, predicate: TermLike, object: TermLike): Iterable<Resource> {
  for (const { subject } of triplesMatching(graph, undefined, predicate, object)) yield subject;
}

/** Whether the triple is there. */
export function hasTriple(graph: Graph, subject: TermLike, predicate: TermLike, object: TermLike): boolean {
  const description = graph.bySubject.get(subject);
  return !!description && hasPair(description, predicate, object);
}

function predicatesWith(description: Description, object: ObjectTerm): IRI[] {
  return predicates(description).filter((predicate) => hasPair(description, predicate, object));
}

function* triplesIn(graph: Graph, description: Description, predicate?: IRI, object?: ObjectTerm): Generator<Quad> {
  const { subject } = description;
  if (predicate && object) {
    if (hasPair(description, predicate, object)) yield new Quad(subject, predicate, object, graph.name);
  } else if (predicate) {
    for (const found of objectsIn(description, predicate)) yield new Quad(subject, predicate, found, graph.name);
  } else if (object) {
    for (const found of predicatesWith(description, object)) yield new Quad(subject, found, object, graph.name);
  } else {
    yield* quadsIn(description, graph.name);
  }
}

/** The triples that have the given terms, in the graph's order, found as they are iterated. They may hold those terms. */
export function triplesMatching(
  graph: Graph,
  subject?: TermLike,
  predicate?: TermLike,
  object?: TermLike,
): Iterable<Quad> {
  if ((predicate && !isIri(predicate)) || (object && !isObject(object))) return [];
  if (subject) {
    const description = graph.bySubject.get(subject);
    return description ? triplesIn(graph, description, predicate, object) : [];
  }
  if (object) return indexOf(graph, BY_OBJECT[object.termType]).triples(graph, object, predicate);
  return predicate ? indexOf(graph, BY_PREDICATE).triples(graph, predicate) : graph;
}

function countIn(description: Description, predicate?: IRI, object?: ObjectTerm): number {
  if (predicate) return object ? Number(hasPair(description, predicate, object)) : countObjects(description, predicate);
  return object ? predicatesWith(description, object).length : description.size;
}

/**
 * About how many triples have the given terms, without visiting them. It is 0 only if there are none, and exact if a
 * subject is given or the graph has not been edited since it was indexed.
 */
export function estimateTriples(graph: Graph, subject?: TermLike, predicate?: TermLike, object?: TermLike): number {
  if ((predicate && !isIri(predicate)) || (object && !isObject(object))) return 0;
  if (subject) {
    const description = graph.bySubject.get(subject);
    return description ? countIn(description, predicate, object) : 0;
  }
  if (object) return indexOf(graph, BY_OBJECT[object.termType]).estimate(graph, object, predicate);
  return predicate ? indexOf(graph, BY_PREDICATE).estimate(graph, predicate) : graph.size;
}

/** The exact number of triples that have the given terms. Without a subject it visits them: see {@link estimateTriples}. */
export function countTriples(graph: Graph, subject?: TermLike, predicate?: TermLike, object?: TermLike): number {
  if (subject || (!predicate && !object)) return estimateTriples(graph, subject, predicate, object);
  return [...triplesMatching(graph, subject, predicate, object)].length;
}
