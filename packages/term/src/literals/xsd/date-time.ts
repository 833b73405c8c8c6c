import type { Fields } from './lexical.js';

const DAY = 86_400_000;
const CYCLE_YEARS = 400n;
const CYCLE_MILLISECONDS = BigInt(146_097 * DAY);

/** A point in time, exact for any year and any number of decimals. */
export interface Instant {
  /** Whole 400-year cycles of the calendar, which keep `date` within the range of a `Date`. */
  readonly cycles: bigint;
  /** The rest, in whole seconds. */
  readonly date: Date;
  /** The decimals of the second, without trailing zeros. */
  readonly fraction: string;
}

/** Reads valid fields as UTC where they have no zone. A missing date is the reference day of XSD comparisons. */
export function instantOf({ year = '1972', month = '12', day = '31', time = '00:00:00', zone = 'Z' }: Fields): Instant {
  const [hours, minutes, seconds] = time.slice(0, 8).split(':').map(Number);
  const offset = zone === 'Z' ? 0 : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
  const sinceEpoch = BigInt(year) - 2000n;
  const yearInCycle = 2000 + Number(sinceEpoch % CYCLE_YEARS);
  let end = time.length;
  while (end > 9 && time[end - 1] === '0') end--;
  return {
    cycles: sinceEpoch / CYCLE_YEARS,
    date: new Date(Date.UTC(yearInCycle, Number(month) - 1, Number(day), hours, minutes - offset, seconds)),
    fraction: time.slice(9, end),
  };
}

export function wholeMilliseconds({ cycles, date }: Instant): bigint {
  return cycles * CYCLE_MILLISECONDS + BigInt(date.getTime());
}

/** The instant to the millisecond, or `undefined` beyond the range of a `Date`. */
export function toDate(instant: Instant): Date | undefined {
  const date = new Date(Number(wholeMilliseconds(instant)) + Number(instant.fraction.slice(0, 3).padEnd(3, '0')));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The instant as a date and time with no zone. */
export function formatInstant({ cycles, date, fraction }: Instant): string {
  const year = cycles * CYCLE_YEARS + BigInt(date.getUTCFullYear());
  const digits = String(year < 0 ? -year : year).padStart(4, '0');
  return `${year < 0 ? '-' : ''}${digits}${date.toISOString().slice(4, 19)}${fraction && `.${fraction}`}`;
}
