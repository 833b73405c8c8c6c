import { RdfxError } from '@rdfx/iri';
import { isTerm } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import type { Field, Kind, Shape, Target } from './model.js';

export function mismatch(expected: string, found: unknown): string {
  return `Expected ${expected}, found ${showValue(found)}`;
}

export function invalidArgument(expected: string, found: unknown): RdfxError {
  return new RdfxError('INVALID_ARGUMENT', mismatch(expected, found));
}

function has(value: unknown, key: string): boolean {
  return typeof value === 'object' && value !== null && key in value;
}

export function isShape(value: unknown): value is Shape<unknown> {
  return has(value, 'fields');
}

export function isKind(value: unknown): value is Kind<unknown> {
  return has(value, 'decode') && has(value, 'encode');
}

export function isField(value: unknown): value is Field {
  return has(value, 'cardinality');
}

export function isTarget(value: unknown): value is Target {
  return isKind(value) || isShape(value) || has(value, 'get');
}

export function checkShape(value: unknown): Shape<unknown> {
  if (!isShape(value)) throw invalidArgument('a shape', value);
  return value;
}

/** A misspelt option, or a value in the place of the options, would be ignored in silence. */
export function checkOptions(options: unknown, name: string): void {
  const isPlain = typeof options === 'object' && options !== null && !isTerm(options) && !('href' in options);
  if (!isPlain || Object.keys(options).some((key) => key !== name)) throw invalidArgument(`{ ${name} }`, options);
}

/** The kind or shape that a field holds, once a lazy one is looked up. */
export function targetOf({ target }: Field): Kind<unknown> | Shape<unknown> {
  return isKind(target) || isShape(target) ? target : checkShape(Reflect.apply(target.get, undefined, []));
}
