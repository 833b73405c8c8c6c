// The values of the numeric types. Each function takes a datatype's name and a form that is valid for it.
import { doubleForm } from '../from-native.js';
import { compareDecimals, type Decimal, decimalForm, decimalOf, exactly } from './decimal.js';
import { isExactType } from './families.js';

/** Where the float after the greatest one would be. */
const FLOAT_OVERFLOW = 2 ** 128;

function doubleOf(form: string): number {
  return Number(form.replace('INF', 'Infinity'));
}

/** The nearest 32-bit float. Rounding to a double first can land halfway between two, so there the digits decide. */
function floatOf(form: string): number {
  const double = doubleOf(form);
  const size = Math.abs(double);
  const below = Math.fround(size * (1 - Number.EPSILON));
  const above = Math.fround(size * (1 + Number.EPSILON));
  if (!(below < above)) return Math.fround(double);
  const halfway = (below + Math.min(above, FLOAT_OVERFLOW)) / 2;
  const side = compareDecimals(decimalOf(form.replace(/^-/, '')), exactly(halfway));
  return Math.sign(double) * [below, Math.fround(halfway), above][side + 1];
}

/** The value of a float or double, and the JavaScript number nearest to an integer or decimal. */
export function numberOf(name: string, form: string): number {
  if (name === 'float') return floatOf(form);
  // Adding zero turns -0, which integers and decimals do not have, into 0.
  return name === 'double' ? doubleOf(form) : doubleOf(form) + 0;
}

function exactValue(name: string, form: string): Decimal {
  return isExactType(name) ? decimalOf(form) : exactly(numberOf(name, form));
}

/** Orders numbers other than NaN by their exact values. Unlike SPARQL's rounding to a common type, that is transitive. */
export function compareNumbers(nameA: string, a: string, nameB: string, b: string): number {
  const [nearA, nearB] = [numberOf(nameA, a), numberOf(nameB, b)];
  if (nearA !== nearB) return Math.sign(nearA - nearB);
  const [isExactA, isExactB] = [isExactType(nameA), isExactType(nameB)];
  if (!isExactA && !isExactB) return 0;
  // A decimal too large for a double is still short of infinity.
  if (isExactA !== isExactB && !Number.isFinite(nearA)) return Math.sign(isExactA ? -nearA : nearA);
  return compareDecimals(exactValue(nameA, a), exactValue(nameB, b));
}

/** As in SPARQL, an integer or decimal is first rounded to the type of a float or double that it is compared with. */
export function equalNumbers(nameA: string, a: string, nameB: string, b: string): boolean {
  const [isExactA, isExactB] = [isExactType(nameA), isExactType(nameB)];
  if (isExactA && isExactB) return compareNumbers(nameA, a, nameB, b) === 0;
  return numberOf(isExactA ? nameB : nameA, a) === numberOf(isExactB ? nameA : nameB, b);
}

/** The shortest form that reads back as the same float. Nine digits always do. */
function floatForm(float: number): string {
  if (float === 0 || !Number.isFinite(float)) return doubleForm(float);
  let digits = 1;
  while (floatOf(float.toPrecision(digits)) !== float) digits++;
  return doubleForm(Number(float.toPrecision(digits)));
}

export function canonicalNumber(name: string, form: string): string {
  if (name === 'double') return doubleForm(doubleOf(form));
  if (name === 'float') return floatForm(floatOf(form));
  const digits = decimalForm(decimalOf(form));
  return name === 'decimal' && !digits.includes('.') ? `${digits}.0` : digits;
}
