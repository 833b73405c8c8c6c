// The values of the three duration types: https://www.w3.org/TR/xmlschema11-2/#duration
import { compareDecimals, type Decimal, decimalOf, negated, sum, wholeAndFraction, wholeNumber } from './decimal.js';
import { startOfMonth } from './moments.js';

/** Months have no fixed length, so they are counted apart. The two counts never differ in sign. */
export interface Duration {
  readonly months: bigint;
  readonly seconds: Decimal;
}

const PARTS = /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(.+)S)?/;

/** The value of a valid form. */
export function durationOf(form: string): Duration {
  const [, years = '0', months = '0', days = '0', hours = '0', minutes = '0', seconds = '0'] = PARTS.exec(form) ?? [];
  const allMonths = BigInt(years) * 12n + BigInt(months);
  const allMinutes = (BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes);
  const allSeconds = sum(wholeNumber(allMinutes * 60n), decimalOf(seconds));
  return form.startsWith('-')
    ? { months: -allMonths, seconds: negated(allSeconds) }
    : { months: allMonths, seconds: allSeconds };
}

function endFromSeptember1696({ months, seconds }: Duration): Decimal {
  return sum(wholeNumber(startOfMonth(1696n, 9n + months)), seconds);
}

/**
 * A total order that gives 0 only for equal durations. XSD has one duration before another if it ends earlier from
 * each of four starts, so going by the first of them agrees with it.
 */
export function compareDurations(a: Duration, b: Duration): number {
  return compareDecimals(endFromSeptember1696(a), endFromSeptember1696(b)) || Math.sign(Number(a.months - b.months));
}

function part(count: bigint, unit: string): string {
  return count ? String(count) + unit : '';
}

export function canonicalDuration(name: string, form: string): string {
  const sign = form.startsWith('-') ? '-' : '';
  const { months, seconds } = durationOf(form.slice(sign.length));
  const [whole, fraction] = wholeAndFraction(seconds);
  const date = part(months / 12n, 'Y') + part(months % 12n, 'M') + part(whole / 86_400n, 'D');
  const secondsPart = fraction ? `${String(whole % 60n)}${fraction}S` : part(whole % 60n, 'S');
  const time = part((whole / 3600n) % 24n, 'H') + part((whole / 60n) % 60n, 'M') + secondsPart;
  if (date || time) return `${sign}P${date}${time && `T${time}`}`;
  return name === 'yearMonthDuration' ? 'P0M' : 'PT0S';
}
