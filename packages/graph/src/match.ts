import type { IriLike, TermLike } from '@rdfx/iri';
import {
  coerceObject,
  coercePredicate,
  coerceSubject,
  isIri,
  isResource,
  isTerm,
  isValidObject,
  type ObjectLike,
  type ObjectTerm,
  type Quad,
  quadsToString,
  type Resource,
  type SubjectLike,
} from '@rdfx/term';
import { checkGraph, type Graph } from './graph.js';
import { subjectsOf, triplesMatching } from './lookup.js';

/** One place of a pattern: a value to match, or `undefined`, `null` or an RDF/JS variable for anything. */
export type Pattern<Value> = Value | TermLike | null | undefined;

function isAnything(value: unknown): boolean {
  return value === undefined || value === null || (isTerm(value) && value.termType === 'Variable');
}

/**
 * The triples that fit a pattern, in the graph's order, as an iterable that can be walked many times. A term that cannot
 * stand at its position matches nothing. The first match without a subject builds an index, which later versions of
 * the graph take over.
 */
export function match(
  graph: Graph,
  subject?: Pattern<SubjectLike>,
  predicate?: Pattern<IriLike>,
  object?: Pattern<ObjectLike>,
): Iterable<Quad> {
  checkGraph(graph);
  const fits = (value: unknown, isValid: (term: unknown) => boolean): boolean =>
    isAnything(value) || !isTerm(value) || isValid(value);
  if (!fits(subject, isResource) || !fits(predicate, isIri) || !fits(object, isValidObject)) return [];
  const s = isAnything(subject) ? undefined : coerceSubject(subject);
  const p = isAnything(predicate) ? undefined : coercePredicate(predicate);
  const o = isAnything(object) ? undefined : coerceObject(object);
  const found: Iterable<Quad> = {
    [Symbol.iterator]: () => triplesMatching(graph, s, p, o)[Symbol.iterator](),
    [Symbol.for('nodejs.util.inspect.custom')]: () => `Matches\n${quadsToString(found, 30)}`.trimEnd(),
  };
  return found;
}

/** The subjects that have this predicate and object, as a new array in the graph's order. `undefined` is no object. */
export function subjectsWith(
  graph: Graph | undefined,
  predicate: IriLike | ObjectTerm,
  object: ObjectLike | undefined,
): Resource[] {
  if (graph !== undefined) checkGraph(graph);
  const term = coercePredicate(predicate);
  return graph && object !== undefined ? [...subjectsOf(graph, term, coerceObject(object))] : [];
}
