import { get, includes, predicates, quadsIn } from '@rdfx/description';
import type { IRI, IriLike, TermLike } from '@rdfx/iri';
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
  Quad,
  quadsToString,
  type Resource,
  type SubjectLike,
} from '@rdfx/term';
import type { Graph } from './graph.js';
import { subjectsWith } from './indexes.js';

/** One place of a pattern: a value to match, or `undefined`, `null` or an RDF/JS variable for anything. */
export type Pattern<Value> = Value | TermLike | null | undefined;

function isAnything(value: unknown): boolean {
  return value === undefined || value === null || (isTerm(value) && value.termType === 'Variable');
}

function* matches(graph: Graph, subject?: Resource, predicate?: IRI, object?: ObjectTerm): Generator<Quad> {
  let subjects: Iterable<Resource>;
  if (subject) subjects = [subject];
  else if (object) subjects = subjectsWith(graph, 'object', object);
  else subjects = predicate ? subjectsWith(graph, 'predicate', predicate) : graph.bySubject.keys();

  for (const candidate of subjects) {
    const description = graph.bySubject.get(candidate);
    if (!description) continue;
    const found = (p: IRI, o: ObjectTerm): Quad => new Quad(description.subject, p, o, graph.name);
    if (object) {
      for (const p of predicate ? [predicate] : predicates(description))
        if (includes(description, p, object)) yield found(p, object);
    } else if (predicate) {
      for (const o of get(description, predicate, [])) yield found(predicate, o);
    } else {
      yield* quadsIn(description, graph.name);
    }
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
  const fits = (value: unknown, isValid: (term: unknown) => boolean): boolean =>
    isAnything(value) || !isTerm(value) || isValid(value);
  if (!fits(subject, isResource) || !fits(predicate, isIri) || !fits(object, isValidObject)) return [];
  const s = isAnything(subject) ? undefined : coerceSubject(subject);
  const p = isAnything(predicate) ? undefined : coercePredicate(predicate);
  const o = isAnything(object) ? undefined : coerceObject(object);
  const found: Iterable<Quad> = {
    [Symbol.iterator]: () => matches(graph, s, p, o),
    [Symbol.for('nodejs.util.inspect.custom')]: () => `Matches\n${quadsToString(found, 30)}`.trimEnd(),
  };
  return found;
}
