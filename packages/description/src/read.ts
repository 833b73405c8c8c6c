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
  termToString,
} from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { checkIfGiven } from './containers.js';
import { checkDescription, type Description, pairsOf, quadsIn } from './description.js';
import { forEachPair, type StatementArguments } from './statements.js';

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
  const objects = [...pairsOf(description).get(coercePredicate(predicate))];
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
  for (const object of pairsOf(description).get(coercePredicate(predicate))) return object;
  return fallback;
}

/** The objects of `predicate`, or an error with the code `MISSING_PREDICATE`, as a result. */
export function fetch(description: Description | undefined, predicate: IriLike): Result<ObjectTerm[]> {
  const value = get(description, predicate);
  if (value) return { ok: true, value };
  const subject = description ? termToString(description.subject) : 'A missing description';
  const message = `${subject} has no ${termToString(coercePredicate(predicate))}`;
  return { ok: false, error: new RdfxError('MISSING_PREDICATE', message) };
}

function distinct<Kind extends ObjectTerm>(terms: Iterable<Kind>): Kind[] {
  return [...new TermSet(terms)];
}

/** The predicates in use. */
export function predicates(description: Description | undefined): IRI[] {
  return [...pairsOf(description).keys()];
}

/** Each predicate with its objects, as new arrays. */
export function entries(description: Description | undefined): [predicate: IRI, objects: ObjectTerm[]][] {
  return groupsOf(pairsOf(description));
}

/** The objects that are not literals, each once. With a `filter`, the filter alone decides. */
export function objects(
  description: Description | undefined,
  filter: (object: ObjectTerm) => boolean = (object) => object.termType !== 'Literal',
): ObjectTerm[] {
  return distinct(pairsOf(description).map((_, object) => object)).filter((object) => filter(object));
}

/** The predicates, and the objects that are IRIs or blank nodes, each once. The subject as such is left out. */
export function resources(description: Description | undefined): Resource[] {
  return distinct([...predicates(description), ...objects(description).filter(isResource)]);
}

/** The triples as a new array. */
export function triples(description: Description | undefined): Quad[] {
  return description === undefined ? [] : [...quadsIn(description)];
}

/** The number of triples. */
export function count(description: Description | undefined): number {
  return pairsOf(description).size;
}

/** Whether there are no triples. */
export function isEmpty(description: Description | undefined): boolean {
  return pairsOf(description).size === 0;
}

/** Whether all the statements are there. Another description gives its pairs whatever its subject. */
export function includes(description: Description, ...statements: StatementArguments): boolean {
  checkDescription(description);
  let result = true;
  forEachPair(statements, (predicate, objects, subject = description.subject) => {
    result &&=
      subject.equals(description.subject) && objects.every((object) => description.pairs.has(predicate, object));
  });
  return result;
}

/** Whether `subject` is the description's subject. */
export function describes(description: Description, subject: SubjectLike): boolean {
  checkDescription(description);
  return description.subject.equals(coerceSubject(subject));
}

/** Whether both have the same subject and triples, in any order. Blank nodes are compared by label. */
export function equal(a: Description, b: Description): boolean {
  checkDescription(a);
  checkIfGiven(b, checkDescription);
  return a.equals(b);
}
