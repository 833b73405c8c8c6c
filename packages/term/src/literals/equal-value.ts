import { equalValue as equalIris, type TermLike } from '@rdfx/iri';
import { canonical } from './canonical.js';
import { coerceObject, type ObjectLike } from '../terms/coerce.js';
import { sameTerm } from '../terms/identity.js';
import { asString, numberOf, validTypeOf } from './native-value.js';
import { isExactType, isNumericType } from './xsd/number-types.js';
import type { Literal } from '../terms/classes.js';
import { instantOf, wholeMilliseconds } from './xsd/date-time.js';
import { canonicalDecimal } from './xsd/decimal.js';
import { fieldsOf } from './xsd/lexical.js';

const WIDEST_ZONE = 14n * 3_600_000n;

function equalInstants(typeA: string, a: string, typeB: string, b: string): boolean | undefined {
  const fields = [fieldsOf(typeA, a), fieldsOf(typeB, b)];
  const [first, second] = fields.map(instantOf);
  const gap = wholeMilliseconds(first) - wholeMilliseconds(second);
  if (!fields[0].zone === !fields[1].zone) return gap === 0n && first.fraction === second.fraction;
  // A time with no zone could be in any.
  return gap > WIDEST_ZONE || gap < -WIDEST_ZONE ? false : undefined;
}

function floatingValue(type: string, form: string): number {
  return type === 'float' ? Math.fround(numberOf(type, form)) : numberOf(type, form);
}

function equalLiterals(a: Literal, b: Literal): boolean | undefined {
  if (asString(a) !== undefined && asString(b) !== undefined) return sameTerm(a, b);
  const [typeA, typeB] = [a, b].map((term) => validTypeOf(term).replace('Stamp', ''));
  if (isExactType(typeA) && isExactType(typeB)) return canonicalDecimal(a.value) === canonicalDecimal(b.value);
  if (isNumericType(typeA) && isNumericType(typeB)) {
    // As in SPARQL, numbers are compared in the wider of their two types.
    const common = typeA === 'double' || typeB === 'double' ? undefined : 'float';
    return floatingValue(common ?? typeA, a.value) === floatingValue(common ?? typeB, b.value);
  }
  if (typeA === typeB && /^(?:date|time)/.test(typeA)) return equalInstants(typeA, a.value, typeB, b.value);
  if (typeA === typeB && /^boolean|Binary$/.test(typeA)) return canonical(a).value === canonical(b).value;
  return sameTerm(a, b) || undefined;
}

/**
 * Whether two terms denote the same value, as `1`, `01` and `1.0` do; `undefined` where they cannot be compared.
 * Integers and decimals are compared exactly. JavaScript values are coerced as objects.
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
