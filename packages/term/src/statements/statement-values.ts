import { isRdfxError } from '@rdfx/iri';
import type { Position } from '../errors.js';
import { nativeValue, type TermValue } from '../literals/native-value.js';
import { coerceStatement, type Statement } from './statement.js';
import type { ObjectTerm, Quad } from '../terms/classes.js';

/** Turns a term into a value, knowing where the term stands. */
export type TermMapping<Value> = (term: ObjectTerm, position: Position) => Value;

/** Three values, or four for a statement in a named graph. */
export type StatementValues<Value> = [Value, Value, Value] | [Value, Value, Value, Value];

function optionalQuad(statement: Statement): Quad | undefined {
  try {
    return coerceStatement(statement);
  } catch (error) {
    if (isRdfxError(error)) return undefined;
    throw error;
  }
}

/** The native values of a statement's terms, or `undefined` if it is no statement. */
export function statementValues(statement: Statement): StatementValues<TermValue> | undefined;
/** The mapped values of a statement's terms. One `undefined` or `null` makes the whole result `undefined`. */
export function statementValues<Value>(
  statement: Statement,
  mapping: TermMapping<Value>,
): StatementValues<NonNullable<Value>> | undefined;
export function statementValues(
  statement: Statement,
  mapping: TermMapping<unknown> = nativeValue,
): unknown[] | undefined {
  const quad = optionalQuad(statement);
  if (!quad) return undefined;
  const values = [
    mapping(quad.subject, 'subject'),
    mapping(quad.predicate, 'predicate'),
    mapping(quad.object, 'object'),
  ];
  if (quad.graph.termType !== 'DefaultGraph') values.push(mapping(quad.graph, 'graphName'));
  return values.some((value) => value === undefined || value === null) ? undefined : values;
}
