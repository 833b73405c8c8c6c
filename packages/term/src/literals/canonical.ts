import { Literal } from '../terms/classes.js';
import { copyLiteral } from '../terms/coerce.js';
import type { LiteralLike } from '../terms/structure.js';
import { validTypeOf } from './valid-literal.js';
import { canonicalBinary } from './xsd/binary.js';
import { booleanOf } from './xsd/boolean.js';
import { canonicalDuration } from './xsd/durations.js';
import { familyOf, isBinaryType, MOMENT_TYPES } from './xsd/families.js';
import { canonicalMoment } from './xsd/moments.js';
import { canonicalNumber } from './xsd/numbers.js';

function canonicalForm(name: string, form: string): string {
  const family = familyOf(name);
  if (family === 'number') return canonicalNumber(name, form);
  if (family === 'duration') return canonicalDuration(name, form);
  if (family === 'boolean') return String(booleanOf(form));
  if (MOMENT_TYPES.includes(family)) return canonicalMoment(name, form);
  return isBinaryType(name) ? canonicalBinary(name, form) : form;
}

/**
 * The literal with the canonical form of its value: `01` becomes `1`, `PT60S` becomes `PT1M`, a decimal keeps one digit
 * after its point, and a date-time with a zone moves to UTC. An ill-typed literal, or one of another datatype, stays as
 * it is.
 */
export function canonical(literal: LiteralLike): Literal {
  const own = literal instanceof Literal ? literal : copyLiteral(literal);
  const form = canonicalForm(validTypeOf(own), own.value);
  return form === own.value ? own : new Literal(form, own.datatype);
}
