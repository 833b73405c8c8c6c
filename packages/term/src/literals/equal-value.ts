import { equalValue as equalIris, type TermLike } from '@rdfx/iri';
import type { Literal } from '../terms/classes.js';
import { coerceObject, type ObjectLike } from '../terms/coerce.js';
import { sameTerm } from '../terms/identity.js';
import { validTypeOf } from './valid-literal.js';
import { canonicalBinary } from './xsd/binary.js';
import { booleanOf } from './xsd/boolean.js';
import { compareDurations, durationOf } from './xsd/durations.js';
import { familyOf, isBinaryType, MOMENT_TYPES } from './xsd/families.js';
import { equalMoments, momentOf } from './xsd/moments.js';
import { equalNumbers } from './xsd/numbers.js';

/** For valid forms of two XSD datatypes; `undefined` unless they are of one family whose values are known. */
function equalForms(nameA: string, a: string, nameB: string, b: string): boolean | undefined {
  const family = familyOf(nameA);
  if (family !== familyOf(nameB)) return undefined;
  if (family === 'string') return a === b;
  if (family === 'number') return equalNumbers(nameA, a, nameB, b);
  if (family === 'duration') return compareDurations(durationOf(a), durationOf(b)) === 0;
  if (family === 'boolean') return booleanOf(a) === booleanOf(b);
  if (MOMENT_TYPES.includes(family)) return equalMoments(momentOf(nameA, a), momentOf(nameB, b));
  return isBinaryType(family) ? canonicalBinary(nameA, a) === canonicalBinary(nameB, b) : undefined;
}

function isText(literal: Literal): boolean {
  return literal.language !== '' || familyOf(validTypeOf(literal)) === 'string';
}

function equalLiterals(a: Literal, b: Literal): boolean | undefined {
  if (a.language || b.language) return isText(a) && isText(b) ? sameTerm(a, b) : undefined;
  return equalForms(validTypeOf(a), a.value, validTypeOf(b), b.value) ?? (sameTerm(a, b) || undefined);
}

/**
 * Whether two terms denote the same value, as `1` and `1.0` or `PT60S` and `PT1M` do; `undefined` where they cannot be
 * compared. Integers and decimals are compared exactly, and NaN equals nothing. JavaScript values are coerced as objects.
 */
export function equalValue(a: ObjectLike | TermLike, b: ObjectLike | TermLike): boolean | undefined {
  let left = coerceObject(a);
  let right = coerceObject(b);
  for (; left.termType === 'Quad' && right.termType === 'Quad'; left = left.object, right = right.object) {
    if (!sameTerm(left.subject, right.subject) || !sameTerm(left.predicate, right.predicate)) return false;
  }
  const asIris = equalIris(left, right);
  if (asIris !== undefined) return asIris;
  if (left.termType === 'Literal' && right.termType === 'Literal') return equalLiterals(left, right);
  return left.termType === right.termType ? sameTerm(left, right) : undefined;
}
