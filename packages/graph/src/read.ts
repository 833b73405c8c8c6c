import * as Description from '@rdfx/description';
import { checkIfGiven } from '@rdfx/description/internal';
import type { IriLike, TermLike } from '@rdfx/iri';
import {
  coercePredicate,
  coerceSubject,
  isResource,
  isTerm,
  type ObjectTerm,
  nativeValue,
  type Quad,
  type Resource,
  type SubjectLike,
  type TermMapping,
  type TermValue,
} from '@rdfx/term';
import { checkGraph, type Graph } from './graph.js';
import { forEachSoughtSubject, type Statements } from './statements.js';

/** A resource, or whatever a look-up gave: any term, or `undefined`. */
export type Found = SubjectLike | TermLike | undefined;

/** The description of `subject`, or `undefined` if the graph says nothing about it. */
export function get(graph: Graph | undefined, subject: Found): Description.Description | undefined {
  if (graph !== undefined) checkGraph(graph);
  if (subject === undefined) return undefined;
  const isOther = isTerm(subject) && !isResource(subject) && subject.termType !== 'Variable';
  return graph?.bySubject.get(isOther ? subject : coerceSubject(subject));
}

/** The objects of a subject and predicate, as a new array. What has no description, `undefined` included, has none. */
export function objects(graph: Graph | undefined, subject: Found, predicate: IriLike | ObjectTerm): ObjectTerm[] {
  return Description.get(get(graph, subject), coercePredicate(predicate), []);
}

/** The first of the {@link objects}, or `undefined`. */
export function first(
  graph: Graph | undefined,
  subject: Found,
  predicate: IriLike | ObjectTerm,
): ObjectTerm | undefined;
/** The first of the {@link objects}, or `fallback`. */
export function first<Fallback>(
  graph: Graph | undefined,
  subject: Found,
  predicate: IriLike | ObjectTerm,
  fallback: Fallback,
): ObjectTerm | Fallback;
export function first(
  graph: Graph | undefined,
  subject: Found,
  predicate: IriLike | ObjectTerm,
  fallback?: unknown,
): unknown {
  return Description.first(get(graph, subject), coercePredicate(predicate), fallback);
}

/** The descriptions as a new array. */
export function descriptions(graph: Graph): Description.Description[] {
  checkGraph(graph);
  const all: Description.Description[] = [];
  graph.bySubject.forEach((description) => all.push(description));
  return all;
}

/** The subjects as a new array. */
export function subjects(graph: Graph): Resource[] {
  checkGraph(graph);
  return [...graph.bySubject.keys()];
}

/** The triples as a new array. They are in the default graph even if the graph has a name. */
export function triples(graph: Graph): Quad[] {
  return descriptions(graph).flatMap(Description.triples);
}

/** The number of triples. */
export function count(graph: Graph): number {
  checkGraph(graph);
  return graph.size;
}

/** Whether there are no triples. */
export function isEmpty(graph: Graph): boolean {
  checkGraph(graph);
  return graph.size === 0;
}

/** Whether all the statements are there. Another graph gives its triples whatever its name. */
export function includes(graph: Graph, statements: Statements): boolean {
  checkGraph(graph);
  let result = true;
  const hasSkipped = forEachSoughtSubject(statements, (subject, pairs, name) => {
    result &&=
      (!name || name.equals(graph.name)) &&
      Description.includes(get(graph, subject) ?? Description.description(subject), pairs);
  });
  return !hasSkipped && result;
}

/** Whether the graph has a triple about `subject`. */
export function describes(graph: Graph, subject: Found): boolean {
  checkGraph(graph);
  return get(graph, subject) !== undefined;
}

/** Whether both have the same name and triples. Blank nodes are compared by label: see {@link isomorphic}. */
export function equal(a: Graph, b: Graph): boolean {
  checkGraph(a);
  checkIfGiven(b, checkGraph);
  return a.equals(b);
}

/** A plain object from each subject to the `values` of its description. */
export function values(graph: Graph): Record<string, Record<string, TermValue[]>>;
/** As without a mapping. Subjects that map to one key are merged, and one that maps to `undefined` or `null` is left out. */
export function values<Value>(graph: Graph, mapping: TermMapping<Value>): Record<string, Record<string, Value[]>>;
export function values(
  graph: Graph,
  mapping: TermMapping<unknown> = nativeValue,
): Record<string, Record<string, unknown[]>> {
  checkGraph(graph);
  const byKey = new Map<string, Description.Description>();
  for (const description of graph.bySubject.values()) {
    const mapped = mapping(description.subject, 'subject');
    const key = String(mapped);
    if (mapped === undefined || mapped === null) continue;
    const earlier = byKey.get(key);
    byKey.set(key, earlier ? Description.add(earlier, description) : description);
  }
  return Object.fromEntries(Array.from(byKey, ([key, merged]) => [key, Description.values(merged, mapping)]));
}
