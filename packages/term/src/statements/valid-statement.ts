import { isDefaultGraph, isIri, isLiteral, isQuad, isResource } from '../terms/guards.js';
import { isStatementTuple } from './statement.js';

/** Whether `value` is an IRI or a blank node. Nothing is coerced. */
export function isValidSubject(value: unknown): boolean {
  return isResource(value);
}

/** Whether `value` is an IRI. Nothing is coerced. */
export function isValidPredicate(value: unknown): boolean {
  return isIri(value);
}

/** Whether `value` is an IRI, a blank node, a literal or a valid triple term. Nothing is coerced. */
export function isValidObject(value: unknown): boolean {
  for (; isQuad(value); value = value.object) {
    if (!isResource(value.subject) || !isIri(value.predicate) || !isDefaultGraph(value.graph)) return false;
  }
  return isResource(value) || isLiteral(value);
}

/** Whether `value` is an IRI, a blank node or the default graph. Nothing is coerced. */
export function isValidGraphName(value: unknown): boolean {
  return isResource(value) || isDefaultGraph(value);
}

/** Whether `value` is a quad or a tuple with a valid term at each position. Nothing is coerced. */
export function isValidStatement(value: unknown): boolean {
  const parts = isQuad(value) ? [value.subject, value.predicate, value.object, value.graph] : value;
  return (
    isStatementTuple(parts) &&
    isValidSubject(parts[0]) &&
    isValidPredicate(parts[1]) &&
    isValidObject(parts[2]) &&
    (parts.length === 3 || isValidGraphName(parts[3]))
  );
}
