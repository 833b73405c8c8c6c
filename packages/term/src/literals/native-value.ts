import type { TermLike } from '@rdfx/iri';
import { coerceObject } from '../terms/coerce.js';
import { xsdName } from '../terms/datatypes.js';
import type { NativeValue } from './from-native.js';
import { isLiteral, isQuad } from '../terms/guards.js';
import type { Quad } from '../terms/classes.js';
import { instantOf, toDate } from './xsd/date-time.js';
import { canonicalDecimal } from './xsd/decimal.js';
import { fieldsOf, isLexicalForm } from './xsd/lexical.js';
import { isExactType, isIntegerType, isNumericType } from './xsd/number-types.js';

/** What {@link nativeValue} gives. A triple term has no JavaScript value, and stays a term. */
export type TermValue = NativeValue | Quad;

/** The XSD name of a well-typed literal's datatype, and `''` for anything else. */
export function validTypeOf(term: unknown): string {
  if (!isLiteral(term)) return '';
  const name = xsdName(term.datatype);
  return isLexicalForm(name, term.value) ? name : '';
}

export function numberOf(name: string, form: string): number {
  const value = Number(form.replace('INF', 'Infinity'));
  // Integers and decimals have no negative zero.
  return isExactType(name) ? value + 0 : value;
}

function valueOf(name: string, form: string): NativeValue {
  if (isNumericType(name)) {
    const value = numberOf(name, form);
    return isIntegerType(name) && !Number.isSafeInteger(value) ? BigInt(form) : value;
  }
  switch (name) {
    case 'boolean':
      return form === 'true' || form === '1';
    case 'dateTime':
    case 'dateTimeStamp': {
      const fields = fieldsOf(name, form);
      return (fields.zone === undefined ? undefined : toDate(instantOf(fields))) ?? form;
    }
    case 'base64Binary':
      return Uint8Array.from(atob(form), (character) => character.charCodeAt(0));
    case 'hexBinary':
      return new Uint8Array(form.length / 2).map((_, index) => parseInt(form.slice(2 * index, 2 * index + 2), 16));
    default:
      return form;
  }
}

/**
 * The JavaScript value of a term: an IRI's string, a blank node's `_:label`, a literal's value by its datatype, and the
 * lexical form of a literal that is ill-typed, of an unknown type, or a date or time that names no instant.
 */
export function nativeValue(term: TermLike): TermValue {
  if (isQuad(term)) {
    const own = coerceObject(term);
    if (own.termType === 'Quad') return own;
  }
  return term.termType === 'BlankNode' ? `_:${term.value}` : valueOf(validTypeOf(term), term.value);
}

/** The text of a plain or language-tagged string; `undefined` for any other term. */
export function asString(term: TermLike | undefined): string | undefined {
  return isLiteral(term) && (term.language || validTypeOf(term) === 'string') ? term.value : undefined;
}

/** The value of a numeric literal; `undefined` for any other term, and for an integer that a number would round. */
export function asNumber(term: TermLike | undefined): number | undefined {
  const value = term && nativeValue(term);
  return typeof value === 'number' ? value : undefined;
}

/** The value of an integer, or of a decimal with no fraction; `undefined` for any other term. */
export function asBigInt(term: TermLike | undefined): bigint | undefined {
  if (!term || !isExactType(validTypeOf(term))) return undefined;
  const digits = canonicalDecimal(term.value);
  return digits.includes('.') ? undefined : BigInt(digits);
}

/** The value of an `xsd:boolean`; `undefined` for any other term. */
export function asBoolean(term: TermLike | undefined): boolean | undefined {
  const value = term && nativeValue(term);
  return typeof value === 'boolean' ? value : undefined;
}

/** The instant of an `xsd:dateTime` that has a time zone; `undefined` for any other term. */
export function asDate(term: TermLike | undefined): Date | undefined {
  const value = term && nativeValue(term);
  return value instanceof Date ? value : undefined;
}
