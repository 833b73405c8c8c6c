import { type IRI, type IriLike, RdfxError } from '@rdfx/iri';
import {
  coercePredicate,
  coerceObject,
  isLiteral,
  type LiteralLike,
  missingPairs,
  type ObjectTerm,
  type Quad,
  TermMultiMapBuilder,
  withMembers,
  withoutPair,
  withPair,
} from '@rdfx/term';
import { showValue, withMemberReplaced } from '@rdfx/term/internal';
import { collect } from './create.js';
import { checkDescription, type Description, withPairs } from './description.js';
import { get } from './read.js';
import { coerceObjects, forEachOwnPair, forEachPair, type Objects, type StatementArguments } from './statements.js';

/**
 * Adds statements. Another description gives its pairs whatever its subject; any other statement about another subject
 * throws with the code `SUBJECT_MISMATCH`.
 */
export function add(description: Description, ...statements: StatementArguments): Description {
  checkDescription(description);
  if (!description.size) {
    const built = collect(description.subject, statements);
    return built.size ? built : description;
  }
  let { pairs } = description;
  forEachOwnPair(description.subject, statements, (predicate, objects) => {
    for (const object of objects) pairs = withPair(pairs, predicate, object);
  });
  return withPairs(description, pairs);
}

/** Replaces the objects of each predicate that it is given; `[]` leaves none. Subjects are checked as in {@link add}. */
export function put(description: Description, ...statements: StatementArguments): Description {
  checkDescription(description);
  const given = new Map<string, [IRI, ObjectTerm[][]]>();
  forEachOwnPair(description.subject, statements, (predicate, objects) => {
    const entry = given.get(predicate.value) ?? [predicate, []];
    given.set(predicate.value, entry);
    entry[1].push(objects);
  });
  let { pairs } = description;
  for (const [predicate, objects] of given.values()) pairs = withMembers(pairs, predicate, objects.flat());
  return withPairs(description, pairs);
}

/** The language of a text, `''` for a string with no tag, and `undefined` for any other term. */
function languageOf(term: ObjectTerm): string | undefined {
  if (!isLiteral(term)) return undefined;
  const isText = term.language !== '' || term.datatype.value === 'http://www.w3.org/2001/XMLSchema#string';
  return isText ? term.language.toLowerCase() : undefined;
}

/**
 * Replaces the text that `predicate` has in the language of `literal`, and keeps its other objects. A string with no
 * tag replaces those with no tag. Tags match exactly: `en` leaves `en-GB`.
 */
export function putLanguage(description: Description, predicate: IriLike, literal: LiteralLike | string): Description {
  checkDescription(description);
  const text = coerceObject(literal);
  const language = languageOf(text);
  if (language === undefined) {
    throw new RdfxError(
      'INVALID_ARGUMENT',
      `putLanguage needs a text, such as literal('Ada', 'en'), not ${showValue(text)}`,
    );
  }
  const objects = get(description, predicate, []).map((old) => (languageOf(old) === language ? text : old));
  return withObjects(description, predicate, [...objects, text]);
}

/** The description with `object` in the place of `old`, which `predicate` must have. */
export function withObjectReplaced(
  description: Description,
  predicate: IRI,
  old: ObjectTerm,
  object: ObjectTerm,
): Description {
  return withPairs(description, withMemberReplaced(description.pairs, predicate, old, object));
}

/** Removes statements. Another description gives its pairs whatever its subject; other subjects are no match. */
export function remove(description: Description, ...statements: StatementArguments): Description {
  checkDescription(description);
  let { pairs } = description;
  forEachPair(statements, (predicate, objects, subject = description.subject) => {
    if (subject.equals(description.subject))
      for (const object of objects) pairs = withoutPair(pairs, predicate, object);
  });
  return withPairs(description, pairs);
}

function coercePredicates(predicates: IriLike | Iterable<IriLike>): IRI[] {
  const isMany = typeof predicates === 'object' && Symbol.iterator in predicates;
  return Array.from(isMany ? predicates : [predicates], coercePredicate);
}

/** Removes every triple with this predicate, or with one of several. */
export function removePredicates(description: Description, predicates: IriLike | Iterable<IriLike>): Description {
  checkDescription(description);
  const pairs = coercePredicates(predicates).reduce(
    (rest, predicate) => withMembers(rest, predicate, []),
    description.pairs,
  );
  return withPairs(description, pairs);
}

/** Keeps only the triples with these predicates. With `undefined` it keeps all. */
export function take(description: Description, predicates?: IriLike | Iterable<IriLike> | null): Description {
  checkDescription(description);
  if (predicates === undefined || predicates === null) return description;
  const wanted = new Set(coercePredicates(predicates).map(String));
  return removePredicates(
    description,
    [...description.pairs.keys()].filter(({ value }) => !wanted.has(value)),
  );
}

/**
 * Replaces the objects of `predicate` by what `change` makes of them; `[]` or `undefined` removes the predicate. Where
 * the predicate is missing, `change` is not called and `initial`, if given, is stored as it is.
 */
export function update(
  description: Description,
  predicate: IriLike,
  change: (objects: ObjectTerm[]) => Objects | undefined,
  initial?: Objects,
): Description {
  checkDescription(description);
  const objects = get(description, predicate);
  return withObjects(description, predicate, objects ? change(objects) : initial);
}

function withObjects(description: Description, predicate: IriLike, objects: Objects = []): Description {
  return withPairs(description, withMembers(description.pairs, coercePredicate(predicate), coerceObjects(objects)));
}

/**
 * Reads and replaces the objects of `predicate` in one step. `change` gets them, or `undefined`, and returns
 * `[result, newObjects]`; or `'pop'`, which removes them and makes them the result.
 */
export function getAndUpdate<Value = never>(
  description: Description,
  predicate: IriLike,
  change: (objects: ObjectTerm[] | undefined) => readonly [Value, Objects | undefined] | 'pop',
): [result: Value | ObjectTerm[] | undefined, description: Description] {
  checkDescription(description);
  const outcome = change(get(description, predicate));
  if (outcome === 'pop') return pop(description, predicate);
  if (!Array.isArray(outcome)) throw new RdfxError('INVALID_ARGUMENT', 'getAndUpdate needs [result, objects] or "pop"');
  const [result, objects]: readonly [Value, Objects | undefined] = outcome;
  return [result, withObjects(description, predicate, objects)];
}

/** Takes out the first triple. */
export function pop(description: Description): [triple: Quad | undefined, rest: Description];
/** Takes out the objects of `predicate`. */
export function pop(
  description: Description,
  predicate: IriLike,
): [objects: ObjectTerm[] | undefined, rest: Description];
/** Takes out the objects of `predicate`, and gives `fallback` where it has none. */
export function pop<Fallback>(
  description: Description,
  predicate: IriLike,
  fallback: Fallback,
): [objects: ObjectTerm[] | Fallback, rest: Description];
export function pop(description: Description, predicate?: IriLike, fallback?: unknown): [unknown, Description] {
  checkDescription(description);
  if (predicate !== undefined) return [get(description, predicate, fallback), removePredicates(description, predicate)];
  for (const triple of description) return [triple, remove(description, triple)];
  return [undefined, description];
}

/** The triples of `a` whose predicate and object `b` lacks, whatever its subject. Between versions it is quick. */
export function difference(a: Description, b: Description): Description {
  checkDescription(a);
  checkDescription(b);
  const missing = missingPairs(a.pairs, b.pairs);
  if (missing.size === a.size) return a;
  return withPairs(a, missing);
}

/** The triples that both have: none if their subjects differ. */
export function intersection(a: Description, b: Description): Description {
  checkDescription(a);
  checkDescription(b);
  if (a.subject.equals(b.subject)) return remove(a, difference(a, b));
  return a.size ? withPairs(a, new TermMultiMapBuilder<IRI, ObjectTerm>().build()) : a;
}
