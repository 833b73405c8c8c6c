// The lexical spaces of the XSD datatypes: https://www.w3.org/TR/xmlschema11-2/#built-in-datatypes
// No pattern here repeats a group, so a form of any length is checked without a backtracking stack.
import { isIntegerType } from './number-types.js';

/** Each has twice the bits of the one before, from eight. */
const SIZED_INTEGERS = ['byte', 'short', 'int', 'long'];

function isIntegerOf(name: string, form: string): boolean {
  if (!/^[+-]?\d+$/.test(form)) return false;
  const size = SIZED_INTEGERS.indexOf(name.replace('unsigned', '').toLowerCase());
  const rough = Number(form);
  if (size >= 0) {
    const count = 2 ** (8 << size);
    const least = name[0] === 'u' ? 0 : -count / 2;
    return Math.abs(rough) < 1e20 && BigInt(form) >= least && BigInt(form) < least + count;
  }
  const hasSign = /ositive/.test(name) ? rough > 0 : rough < 0;
  return name === 'integer' || hasSign !== name.startsWith('non');
}

const YEAR = '(?<year>-?(?:[1-9]\\d{4}\\d*|\\d{4}))';
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = '(?<day>0[1-9]|[12]\\d|3[01])';
const DATE = `${YEAR}-${MONTH}-${DAY}`;
const TIME = '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)';
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))';
const DECIMAL = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const DOUBLE = `${DECIMAL}(?:[eE][+-]?\\d+)?|[+-]?INF|NaN`;
const YEARS_MONTHS = '(?:\\d+Y)?(?:\\d+M)?';
const DAYS_TIME = '(?:\\d+D)?(?:T(?=.)(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?)?';

const PATTERNS = new Map(
  Object.entries({
    boolean: 'true|false|0|1',
    decimal: DECIMAL,
    double: DOUBLE,
    float: DOUBLE,
    dateTime: `${DATE}T${TIME}${ZONE}?`,
    dateTimeStamp: `${DATE}T${TIME}${ZONE}`,
    date: `${DATE}${ZONE}?`,
    time: `${TIME}${ZONE}?`,
    gYear: `${YEAR}${ZONE}?`,
    gYearMonth: `${YEAR}-${MONTH}${ZONE}?`,
    gMonth: `--${MONTH}${ZONE}?`,
    gMonthDay: `--${MONTH}-${DAY}${ZONE}?`,
    gDay: `---${DAY}${ZONE}?`,
    duration: `-?P(?=.)${YEARS_MONTHS}${DAYS_TIME}`,
    yearMonthDuration: `-?P(?=.)${YEARS_MONTHS}`,
    dayTimeDuration: `-?P(?=.)${DAYS_TIME}`,
    hexBinary: '[\\dA-Fa-f]*',
    base64Binary: '(?! |.*(?:  | $))[A-Za-z\\d+/ ]*(?:[AEIMQUYcgkosw048] ?=|[AQgw] ?= ?=)?',
  }).map(([name, pattern]) => [name, new RegExp(`^(?:${pattern})$`)]),
);

/** The parts of a date or time, as far as its datatype has them. */
export type Fields = Partial<Record<'year' | 'month' | 'day' | 'time' | 'zone', string>>;

export function fieldsOf(name: string, form: string): Fields {
  return PATTERNS.get(name)?.exec(form)?.groups ?? {};
}

/** Whether `form` is in the lexical space of the XSD datatype `name`. Datatypes with no rule here take any form. */
export function isLexicalForm(name: string, form: string): boolean {
  const pattern = PATTERNS.get(name);
  if (!pattern) return !isIntegerType(name) || isIntegerOf(name, form);
  const match = pattern.exec(form);
  if (!match) return false;
  if (name.endsWith('Binary')) return form.replaceAll(' ', '').length % (name === 'hexBinary' ? 2 : 4) === 0;
  const { year = '0', month = '1', day = '1' }: Fields = match.groups ?? {};
  // The calendar repeats every 400 years, so the last four digits decide on February 29. Day 0 is the last of the month before.
  return Number(day) <= new Date(Date.UTC(2000 + Math.abs(Number(year.slice(-4))), Number(month), 0)).getUTCDate();
}
