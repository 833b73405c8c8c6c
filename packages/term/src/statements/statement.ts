import type { IriLike } from '@rdfx/iri';
import {
  coerceGraphName,
  coerceObject,
  coercePredicate,
  coerceSubject,
  type GraphNameLike,
  type ObjectLike,
  type SubjectLike,
  withCoercedParts,
} from '../terms/coerce.js';
import { InvalidStatementError } from '../errors.js';
import { isQuad } from '../terms/guards.js';
import type { QuadLike } from '../terms/structure.js';
import { Quad } from '../terms/classes.js';

/** A quad of any RDF/JS library, or a tuple of values to coerce. */
export type Statement =
  QuadLike | readonly [subject: SubjectLike, predicate: IriLike, object: ObjectLike, graph?: GraphNameLike];

/** Makes a quad, coercing each part by its position. */
export function quad(subject: SubjectLike, predicate: IriLike, object: ObjectLike, graph?: GraphNameLike): Quad {
  return new Quad(coerceSubject(subject), coercePredicate(predicate), coerceObject(object), coerceGraphName(graph));
}

/** Makes a quad in the default graph. As an object, it is a triple term. */
export function triple(subject: SubjectLike, predicate: IriLike, object: ObjectLike): Quad {
  return quad(subject, predicate, object);
}

export function isStatementTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && (value.length === 3 || value.length === 4);
}

/** The quad for a statement. Throws {@link InvalidStatementError} or {@link InvalidTermError} if there is none. */
export function coerceStatement(statement: Statement): Quad {
  if (isQuad(statement)) {
    return withCoercedParts(statement, coerceObject(statement.object), coerceGraphName(statement.graph));
  }
  if (isStatementTuple(statement)) return quad(statement[0], statement[1], statement[2], statement[3]);
  throw new InvalidStatementError(statement, 'a quad, [s, p, o] or [s, p, o, g]');
}
