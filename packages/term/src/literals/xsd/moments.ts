// The values of dates and times. Each function takes a datatype's name and a form that is valid for it.
import { compareDecimals, type Decimal, decimalOf, sum, wholeAndFraction, wholeNumber } from './decimal.js';
import { fieldsOf } from './lexical.js';

// The calendar repeats every 400 years, so whole cycles are counted apart and a `Date` deals with the rest.
const CYCLE_MONTHS = 4800n;
const CYCLE_SECONDS = 12_622_780_800n;
const EPOCH_YEAR = 1970;
const WIDEST_ZONE_SECONDS = 50_400n;

/** Where a date or time starts on the time line. */
export interface Moment {
  /** Since 1970 began in UTC. Without a zone, the moment is placed as if it were in UTC. */
  readonly seconds: Decimal;
  readonly hasZone: boolean;
}

/** The seconds since 1970 at the start of a month. Months count from 1, and run over into other years. */
export function startOfMonth(year: bigint, month: bigint): bigint {
  const months = (year - BigInt(EPOCH_YEAR)) * 12n + month - 1n;
  const inCycle = Date.UTC(EPOCH_YEAR, Number(months % CYCLE_MONTHS)) / 1000;
  return (months / CYCLE_MONTHS) * CYCLE_SECONDS + BigInt(inCycle);
}

function minutesOf(clock: string): number {
  return Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));
}

function offsetMinutes(zone = 'Z'): number {
  return zone.startsWith('-') ? -minutesOf(zone.slice(1)) : minutesOf(zone.slice(1));
}

/** Fields that the datatype lacks are taken from the start of a leap year. */
export function momentOf(name: string, form: string): Moment {
  const { year = '1972', month = '01', day = '01', time = '00:00:00', zone } = fieldsOf(name, form);
  // 24:00:00 starts the next day, and a time by itself has none.
  const clock = name === 'time' ? minutesOf(time) % 1440 : minutesOf(time);
  const minutes = (Number(day) - 1) * 1440 + clock - offsetMinutes(zone);
  const start = startOfMonth(BigInt(year), BigInt(month)) + BigInt(minutes * 60);
  return { seconds: sum(wholeNumber(start), decimalOf(time.slice(6))), hasZone: zone !== undefined };
}

export function compareMoments(a: Moment, b: Moment): number {
  return compareDecimals(a.seconds, b.seconds);
}

/** `undefined` where it depends on which zone is meant by a moment that has none. */
export function equalMoments(a: Moment, b: Moment): boolean | undefined {
  if (a.hasZone === b.hasZone) return compareMoments(a, b) === 0;
  const isSurelyBefore = (first: Moment, second: Moment): boolean =>
    compareDecimals(sum(first.seconds, wholeNumber(WIDEST_ZONE_SECONDS)), second.seconds) < 0;
  return isSurelyBefore(a, b) || isSurelyBefore(b, a) ? false : undefined;
}

/** The moment to the millisecond; `undefined` without a zone, or beyond the range of a `Date`. */
export function toDate({ seconds, hasZone }: Moment): Date | undefined {
  const [whole, fraction] = wholeAndFraction(seconds);
  const date = new Date(Number(whole) * 1000 + Number(fraction.slice(1, 4).padEnd(3, '0')));
  return hasZone && !Number.isNaN(date.getTime()) ? date : undefined;
}

function utcForm({ seconds, hasZone }: Moment): string {
  const [whole, fraction] = wholeAndFraction(seconds);
  const inCycle = new Date(Number(whole % CYCLE_SECONDS) * 1000);
  const year = (whole / CYCLE_SECONDS) * 400n + BigInt(inCycle.getUTCFullYear());
  const yearForm = String(year).replace(/\d+/, (digits) => digits.padStart(4, '0'));
  return yearForm + inCycle.toISOString().slice(4, 19) + fraction + (hasZone ? 'Z' : '');
}

/** A date-time moves to UTC. The other types keep their zones, since they would move to another day. */
export function canonicalMoment(name: string, form: string): string {
  if (name === 'dateTime' || name === 'dateTimeStamp') return utcForm(momentOf(name, form));
  const { time, zone = '' } = fieldsOf(name, form);
  const local = time ? utcForm(momentOf(name, time)).split('T')[1] : form.slice(0, form.length - zone.length);
  return local.replace(/^-0000/, '0000') + (zone.endsWith('00:00') ? 'Z' : zone);
}
