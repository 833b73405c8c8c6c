import type { TermLike } from '@rdfx/iri';
import type { Quad } from '../terms/classes.js';
import { coerceObject } from '../terms/coerce.js';
import { XSD_STRING } from '../terms/datatypes.js';
import { isLiteral, isQuad } from '../terms/guards.js';
import type { NativeValue } from './from-native.js';
import { validTypeOf } from './valid-literal.js';
import { bytesOf } from './xsd/binary.js';
import { booleanOf } from './xsd/boolean.js';
import { decimalOf, wholeAndFraction } from './xsd/decimal.js';
import { familyOf, isExactType, isIntegerType, isNumericType } from './xsd/families.js';
import { momentOf, toDate } from './xsd/moments.js';
import { numberOf } from './xsd/numbers.js';

/** What {@link nativeValue} gives. A triple term has no JavaScript value, and stays a term. */
export type TermValue = NativeValue | Quad;

/** `undefined` for an integer that a number would round. */
function safeNumberOf(name: string, form: string): number | undefined {
  const value = numberOf(name, form);
  return isIntegerType(name) && !Number.isSafeInteger(value) ? undefined : value;
}

function valueOf(name: string, form: string): NativeValue {
  switch (familyOf(name)) {
    case 'number':
      return safeNumberOf(name, form) ?? BigInt(form);
    case 'boolean':
      return booleanOf(form);
    case 'dateTime':
      return toDate(momentOf(name, form)) ?? form;
    case 'base64Binary':
    case 'hexBinary':
      return bytesOf(name, form);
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

// These do not go through `nativeValue`, so that a bundle holds only the families that it asks for.

/** The text of a plain or language-tagged string; `undefined` for any other term. */
export function asString(term: TermLike | undefined): string | undefined {
  return isLiteral(term) && (term.language || XSD_STRING.equals(term.datatype)) ? term.value : undefined;
}

/** The value of a numeric literal; `undefined` for any other term, and for an integer that a number would round. */
export function asNumber(term: TermLike | undefined): number | undefined {
  const name = validTypeOf(term);
  return term && isNumericType(name) ? safeNumberOf(name, term.value) : undefined;
}

/** The value of an integer, or of a decimal with no fraction; `undefined` for any other term. */
export function asBigInt(term: TermLike | undefined): bigint | undefined {
  if (!term || !isExactType(validTypeOf(term))) return undefined;
  const [whole, fraction] = wholeAndFraction(decimalOf(term.value));
  return fraction ? undefined : whole;
}

/** The value of an `xsd:boolean`; `undefined` for any other term. */
export function asBoolean(term: TermLike | undefined): boolean | undefined {
  return term && validTypeOf(term) === 'boolean' ? booleanOf(term.value) : undefined;
}

/** The instant of an `xsd:dateTime` that has a time zone; `undefined` for any other term. */
export function asDate(term: TermLike | undefined): Date | undefined {
  const name = validTypeOf(term);
  return term && familyOf(name) === 'dateTime' ? toDate(momentOf(name, term.value)) : undefined;
}
