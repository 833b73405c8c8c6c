import { type IRI, type IriLike, RdfxError } from '@rdfx/iri';
import {
  coerceObject,
  coercePredicate,
  coerceSubject,
  forEachStatement,
  type GraphNameLike,
  InvalidStatementError,
  isQuad,
  type ObjectLike,
  type ObjectTerm,
  type QuadLike,
  type Resource,
  type SubjectLike,
  termToString,
} from '@rdfx/term';
import { refuseClone } from './containers.js';
import { type Description, isDescription } from './description.js';

/** One object, or an array of them. */
export type Objects = ObjectLike | readonly ObjectLike[];

/** `[p, objects]`, a triple, a description, an object or `Map` from predicate to objects, or an iterable of those. */
export type Statements =
  | readonly [predicate: IriLike, objects: Objects]
  | readonly [subject: SubjectLike, predicate: IriLike, objects: Objects, graph?: GraphNameLike]
  | QuadLike
  | Description
  | Readonly<Record<string, Objects>>
  | Iterable<Statements>;

/** The arguments that give statements: all in one, or a predicate and its objects as two. */
export type StatementArguments = [statements: Statements] | [predicate: IriLike, objects: Objects];

/** `subject` is missing where the statement has none, or is a description's pair. */
type Visitor = (predicate: IRI, objects: ObjectTerm[], subject?: Resource) => void;

export function coerceObjects(objects: unknown): ObjectTerm[] {
  return Array.isArray(objects) ? Array.from(objects, coerceObject) : [coerceObject(objects)];
}

/** Picks out descriptions in a walk over statements, which would take a clone's fields for predicates. */
export function isWhole(value: unknown): value is Description {
  refuseClone(value);
  return isDescription(value);
}

export function forEachPair(args: readonly unknown[], visit: Visitor): void {
  forEachStatement(args.length === 1 ? args[0] : args, isWhole, (item) => {
    if (isDescription(item)) {
      for (const predicate of item.pairs.keys()) visit(predicate, [...item.pairs.get(predicate)]);
    } else if (isQuad(item)) {
      visit(coercePredicate(item.predicate), [coerceObject(item.object)], coerceSubject(item.subject));
    } else if (item.length === 2) {
      visit(coercePredicate(item[0]), coerceObjects(item[1]));
    } else if (item.length === 3 || item.length === 4) {
      visit(coercePredicate(item[1]), coerceObjects(item[2]), coerceSubject(item[0]));
    } else {
      throw new InvalidStatementError(item, '[p, objects] or [s, p, objects]');
    }
  });
}

/** As `forEachPair`, for statements that are to be stored: one about another subject is an error. */
export function forEachOwnPair(own: Resource, args: readonly unknown[], visit: Visitor): void {
  forEachPair(args, (predicate, objects, subject = own) => {
    if (!subject.equals(own)) throw subjectMismatch(own, subject);
    visit(predicate, objects);
  });
}

export function subjectMismatch(own: Resource, other: Resource): RdfxError {
  return new RdfxError(
    'SUBJECT_MISMATCH',
    `A statement about ${termToString(other)} does not belong in the description of ${termToString(own)}`,
  );
}
