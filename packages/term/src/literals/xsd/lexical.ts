// The lexical spaces of the XSD datatypes: https://www.w3.org/TR/xmlschema11-2/#built-in-datatypes
// No pattern here repeats a group, so a form of any length is checked without a backtracking stack.
import { INTEGER_RANGES } from './families.js';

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
const NO_SPARE_SPACE = '(?! |[^]*(?:  | $))';
// XML's names, in UTF-16 code units: https://www.w3.org/TR/xml/#NT-NameStartChar
const NAME_START =
  ':A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\udb7f\uf900-\ufdcf\ufdf0-\ufffd';
const NAME_TOKEN = `[${NAME_START}\udc00-\udfff\\d.\xb7\u0300-\u036f\u203f\u2040-]+`;
const NAME = `(?=[${NAME_START}])${NAME_TOKEN}`;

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
    base64Binary: `${NO_SPARE_SPACE}[A-Za-z\\d+/ ]*(?:[AEIMQUYcgkosw048] ?=|[AQgw] ?= ?=)?`,
    normalizedString: '[^\t\n\r]*',
    token: `${NO_SPARE_SPACE}[^\t\n\r]*`,
    language: '(?=[A-Za-z]+(?:-|$))(?!.*(?:[^-]{9}|--|-$))[A-Za-z\\d-]+',
    NMTOKEN: NAME_TOKEN,
    Name: NAME,
    NCName: `(?!.*:)${NAME}`,
  }).map(([name, pattern]) => [name, new RegExp(`^(?:${pattern})$`)]),
);

/** The parts of a date or time, as far as its datatype has them. */
export type Fields = Partial<Record<'year' | 'month' | 'day' | 'time' | 'zone', string>>;

export function fieldsOf(name: string, form: string): Fields {
  return PATTERNS.get(name)?.exec(form)?.groups ?? {};
}

function isIntegerBetween(form: string, least: number | bigint, greatest: number | bigint): boolean {
  if (!/^[+-]?\d+$/.test(form)) return false;
  const rounded = Number(form);
  // Rounding matters only near the bounds of the 64-bit types.
  const value = Number.isSafeInteger(rounded) || Math.abs(rounded) > 1e20 ? rounded : BigInt(form);
  return value >= least && value <= greatest;
}

function hasSuchDay({ year = '0', month = '1', day = '1' }: Fields): boolean {
  // The calendar repeats every 400 years, so the last four digits decide on February 29.
  const likeYear = 2000 + Math.abs(Number(year.slice(-4)));
  // Day 0 is the last of the month before.
  return Number(day) <= new Date(Date.UTC(likeYear, Number(month), 0)).getUTCDate();
}

/** Whether `form` is in the lexical space of the XSD datatype `name`. Datatypes with no rule here take any form. */
export function isLexicalForm(name: string, form: string): boolean {
  const range = INTEGER_RANGES.get(name);
  if (range) return isIntegerBetween(form, range[0], range[1]);
  const pattern = PATTERNS.get(name);
  if (!pattern) return true;
  const match = pattern.exec(form);
  if (!match) return false;
  if (name === 'hexBinary') return form.length % 2 === 0;
  if (name === 'base64Binary') return form.replaceAll(' ', '').length % 4 === 0;
  return !match.groups || hasSuchDay(match.groups);
}
