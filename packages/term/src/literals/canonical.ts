import { copyLiteral } from '../terms/coerce.js';
import { doubleForm } from './from-native.js';
import type { LiteralLike } from '../terms/guards.js';
import { numberOf, validTypeOf } from './native-value.js';
import { isExactType } from './xsd/number-types.js';
import { Literal } from '../terms/classes.js';
import { formatInstant, instantOf } from './xsd/date-time.js';
import { canonicalDecimal } from './xsd/decimal.js';
import { fieldsOf } from './xsd/lexical.js';

/** The shortest form that reads back as the same 32-bit float. */
function floatForm(value: number): string {
  const float = Math.fround(value);
  for (let digits = 1; digits < 10 && float !== 0; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return doubleForm(short);
  }
  return doubleForm(float);
}

function temporalForm(name: string, form: string): string {
  const { zone, ...local } = fieldsOf(name, form);
  if (name.startsWith('dateTime'))
    return formatInstant(instantOf(zone ? { ...local, zone } : local)) + (zone ? 'Z' : '');
  const withZone = name === 'time' ? formatInstant(instantOf(local)).split('T')[1] + (zone ?? '') : form;
  return withZone.replace(/[+-]00:00$/, 'Z');
}

function canonicalForm(name: string, form: string): string {
  if (name === 'decimal') return canonicalDecimal(form).replace(/^[^.]*$/, '$&.0');
  if (isExactType(name)) return canonicalDecimal(form);
  if (name === 'double') return doubleForm(numberOf(name, form));
  if (name === 'float') return floatForm(numberOf(name, form));
  if (name === 'boolean') return String(form === 'true' || form === '1');
  if (name === 'hexBinary') return form.toUpperCase();
  if (name === 'base64Binary') return form.replaceAll(' ', '');
  return /^(?:date|time|g[YMD])/.test(name) ? temporalForm(name, form) : form;
}

/**
 * The literal with the canonical form of its value: `01` becomes `1`, a decimal keeps one digit after its point, and a
 * date-time with a zone moves to UTC. An ill-typed literal, or one of another datatype, stays as it is.
 */
export function canonical(literal: LiteralLike): Literal {
  const own = literal instanceof Literal ? literal : copyLiteral(literal);
  const form = canonicalForm(validTypeOf(own), own.value);
  return form === own.value ? own : new Literal(form, own.datatype);
}
