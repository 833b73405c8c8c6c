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

/** Whether a place of a pattern asks for a certain term. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && !(isTerm(value) && value.termType === 'Variable');
}

/** The term that a place asks for. One that cannot stand there is kept as it is, and so finds nothing. */
function termFor(
  value: unknown,
  isValid: (term: unknown) => boolean,
  coerce: (value: unknown) => TermLike,
): TermLike | undefined {
  if (!isGiven(value)) return undefined;
  return isTerm(value) && !isValid(value) ? value : coerce(value);
}

/** The terms of a pattern, with `undefined` for anything. */
export function coercePattern(
  subject: unknown,
  predicate: unknown,
  object: unknown,
): [subject: TermLike | undefined, predicate: TermLike | undefined, object: TermLike | undefined] {
  return [
    termFor(subject, isResource, coerceSubject),
    termFor(predicate, isIri, coercePredicate),
    termFor(object, isValidObject, coerceObject),
  ];
}

/** Quads that are searched for anew each time they are walked. */
export class Matches implements Iterable<Quad> {
  constructor(private readonly search: () => Iterable<Quad>) {}

  [Symbol.iterator](): Iterator<Quad> {
    return this.search()[Symbol.iterator]();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Matches\n${quadsToString(this, 30)}`.trimEnd();
  }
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
  const [s, p, o] = coercePattern(subject, predicate, object);
  return new Matches(() => triplesMatching(graph, s, p, o));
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
