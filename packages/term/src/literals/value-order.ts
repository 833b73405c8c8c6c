import type { LiteralLike } from '../terms/structure.js';
import { validTypeOf } from './valid-literal.js';
import { booleanOf } from './xsd/boolean.js';
import { compareDurations, durationOf } from './xsd/durations.js';
import { familyOf, MOMENT_TYPES } from './xsd/families.js';
import { compareMoments, momentOf } from './xsd/moments.js';
import { compareNumbers } from './xsd/numbers.js';

const ORDERED_FAMILIES = ['number', ...MOMENT_TYPES, 'duration', 'boolean'];
const UNORDERED = ORDERED_FAMILIES.length;

function rankOf(name: string, form: string): number {
  const rank = ORDERED_FAMILIES.indexOf(familyOf(name));
  return rank < 0 || form === 'NaN' ? UNORDERED : rank;
}

/** Orders literals by family, and then by value. Those whose values have no order come last, and all give 0. */
export function compareValues(a: LiteralLike, b: LiteralLike): number {
  const [nameA, nameB] = [validTypeOf(a), validTypeOf(b)];
  const [rankA, rankB] = [rankOf(nameA, a.value), rankOf(nameB, b.value)];
  if (rankA !== rankB || rankA === UNORDERED) return Math.sign(rankA - rankB);
  switch (ORDERED_FAMILIES[rankA]) {
    case 'number':
      return compareNumbers(nameA, a.value, nameB, b.value);
    case 'duration':
      return compareDurations(durationOf(a.value), durationOf(b.value));
    case 'boolean':
      return Number(booleanOf(a.value)) - Number(booleanOf(b.value));
    default:
      return compareMoments(momentOf(nameA, a.value), momentOf(nameB, b.value));
  }
}
