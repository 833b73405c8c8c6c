import { asBoolean, asDate, asNumber, asString, coerceSubject, isResource, literal, type ObjectTerm } from '@rdfx/term';
import { validTypeOf } from '@rdfx/term/internal';
import { invalidArgument, isKind } from './arguments.js';
import { idOf } from './links.js';
import type { Kind } from './model.js';

// An `encode` here need not check its value: `termOf` refuses what does not decode to the same type again.

const XSD_BASE = 'http://www.w3.org/2001/XMLSchema#';
const TEXT_TYPES = /^(?:normalizedString|token|language|Name|NCName|NMTOKEN|anyURI)$/;
const LANGUAGE_KEY = /^(?:[a-z]+(?:-[a-z\d]+)*)?$/i;

/** A kind of your own. */
export function kind<Value>(conversions: Kind<Value>): Kind<Value> {
  if (!isKind(conversions)) throw invalidArgument('{ decode, encode }', conversions);
  return conversions;
}

function itself<Value>(value: Value): Value {
  return value;
}

function textOf(found: ObjectTerm): string | undefined {
  return TEXT_TYPES.test(validTypeOf(found)) ? found.value : asString(found);
}

/** A string, with or without a language tag, or text of a datatype such as `xsd:token`. A changed one keeps its tag. */
export const string: Kind<string> = { expected: 'a string', decode: textOf, encode: itself };

/** An `xsd:boolean`. */
export const boolean: Kind<boolean> = { expected: 'a boolean', decode: asBoolean, encode: itself };

/** A whole number of any numeric datatype, as far as JavaScript holds it exactly. */
export const integer: Kind<number> = {
  expected: 'an integer within ±(2^53 − 1)',
  decode(found) {
    const value = asNumber(found);
    // A decimal may have a fraction that is too small for a number to show.
    const hasFraction = validTypeOf(found) === 'decimal' && /\.\d*[1-9]/.test(found.value);
    return Number.isSafeInteger(value) && !hasFraction ? value : undefined;
  },
  encode: itself,
};

/** A number of any numeric datatype. */
export const number: Kind<number> = {
  expected: 'a number (an integer only within ±(2^53 − 1))',
  decode: asNumber,
  // An integer has no negative zero.
  encode: (value) => (Object.is(value, -0) ? literal(value, `${XSD_BASE}double`) : value),
};

/** An `xsd:date` as it is written, such as `'1815-12-10'`. */
export const date: Kind<string> = {
  expected: 'a date such as "1815-12-10"',
  decode: (found) => (validTypeOf(found) === 'date' ? found.value : undefined),
  encode: (value) => literal(value, `${XSD_BASE}date`),
};

/** An `xsd:dateTime` that has a time zone. */
export const dateTime: Kind<Date> = { expected: 'a date and time with a zone', decode: asDate, encode: itself };

/** A link: an absolute IRI or `_:label`, as an `id` is. */
export const ref: Kind<string> = {
  expected: 'an IRI or a blank node',
  decode: (found) => (isResource(found) ? idOf(found) : undefined),
  encode: coerceSubject,
};

/** Any term, as it is. */
export const term: Kind<ObjectTerm> = { expected: 'a term', decode: itself, encode: itself };

/** One entry of a `localized` field. */
export const translation: Kind<[language: string, text: unknown]> = {
  expected: 'a string and its language tag',
  decode: (found) =>
    found.termType === 'Literal' && textOf(found) !== undefined ? [found.language, found.value] : undefined,
  encode([language, text]) {
    if (typeof text !== 'string') throw invalidArgument('a string', text);
    if (!LANGUAGE_KEY.test(language)) throw invalidArgument('a language tag', language);
    return literal(text, { language });
  },
};
