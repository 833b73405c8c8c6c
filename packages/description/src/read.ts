import { type IRI, type IriLike, RdfxError, type Result } from '@rdfx/iri';
import {
  coercePredicate,
  coerceSubject,
  groupsOf,
  isResource,
  type ObjectTerm,
  type Quad,
  type Resource,
  type SubjectLike,
  TermMapBuilder,
  termToString,
} from '@rdfx/term';
import { checkDescription, type Description } from './description.js';
import { forEachPair, type StatementArguments } from './statements.js';

function objectsOf(description: Description | undefined, predicate: IriLike): Iterable<ObjectTerm> {
  const term = coercePredicate(predicate);
  if (description === undefined) return [];
  checkDescription(description);
  return description.pairs.get(term);
}

/** The objects of `predicate` as a new array, or `undefined` where it has none. */
export function get(description: Description | undefined, predicate: IriLike): ObjectTerm[] | undefined;
/** The objects of `predicate` as a new array, or other terms, such as `[]`, where it has none. */
export function get(description: Description | undefined, predicate: IriLike, fallback: ObjectTerm[]): ObjectTerm[];
/** The objects of `predicate` as a new array, or `fallback` where it has none. */
export function get<Fallback>(
  description: Description | undefined,
  predicate: IriLike,
  fallback: Fallback,
): ObjectTerm[] | Fallback;
export function get(description: Description | undefined, predicate: IriLike, fallback?: unknown): unknown {
  const objects = [...objectsOf(description, predicate)];
  return objects.length ? objects : fallback;
}

/** The first object of `predicate`, or `undefined`. */
export function first(description: Description | undefined, predicate: IriLike): ObjectTerm | undefined;
/** The first object of `predicate`, or `fallback`. */
export function first<Fallback>(
  description: Description | undefined,
  predicate: IriLike,
  fallback: Fallback,
): ObjectTerm | Fallback;
export function first(description: Description | undefined, predicate: IriLike, fallback?: unknown): unknown {
  for (const object of objectsOf(description, predicate)) return object;
  return fallback;
}

/** The objects of `predicate`, or an error with the code `MISSING_PREDICATE`, as a result. */
export function fetch(description: Description, predicate: IriLike): Result<ObjectTerm[]> {
  const value = get(description, predicate);
  if (value) return { ok: true, value };
  const message = `${termToString(description.subject)} has no ${termToString(coercePredicate(predicate))}`;
  return { ok: false, error: new RdfxError('MISSING_PREDICATE', message) };
}

function distinct<Kind extends ObjectTerm>(terms: Iterable<Kind>): Kind[] {
  const seen = new TermMapBuilder<Kind, Kind>();
  for (const term of terms) seen.update(term, () => term);
  return [...seen.build((term) => term).keys()];
}

/** The predicates in use. */
export function predicates(description: Description): IRI[] {
  return [...description.pairs.keys()];
}

/** Each predicate with its objects, as new arrays. */
export function entries(description: Description): [predicate: IRI, objects: ObjectTerm[]][] {
  return groupsOf(description.pairs);
}

/** The objects that are not literals, each once. With a `filter`, the filter alone decides. */
export function objects(
  description: Description,
  filter: (object: ObjectTerm) => boolean = (object) => object.termType !== 'Literal',
): ObjectTerm[] {
  return distinct(description.pairs.map((_, object) => object)).filter((object) => filter(object));
}

/** The predicates, and the objects that are IRIs or blank nodes, each once. The subject as such is left out. */
export function resources(description: Description): Resource[] {
  return distinct([...predicates(description), ...objects(description).filter(isResource)]);
}

/** The triples as a new array. */
export function triples(description: Description): Quad[] {
  return [...description];
}

/** The number of triples. */
export function count(description: Description): number {
  return description.size;
}

/** Whether there are no triples. */
export function isEmpty(description: Description): boolean {
  return description.size === 0;
}

/** Whether all the statements are there. Another description gives its pairs whatever its subject. */
export function includes(description: Description, ...statements: StatementArguments): boolean {
  let result = true;
  forEachPair(statements, (predicate, objects, subject = description.subject) => {
    result &&=
      subject.equals(description.subject) && objects.every((object) => description.pairs.has(predicate, object));
  });
  return result;
}

/** Whether `subject` is the description's subject. */
export function describes(description: Description, subject: SubjectLike): boolean {
  return description.subject.equals(coerceSubject(subject));
}

/** Whether both have the same subject and triples, in any order. Blank nodes are compared by label. */
export function equal(a: Description, b: Description): boolean {
  return a.equals(b);
}
