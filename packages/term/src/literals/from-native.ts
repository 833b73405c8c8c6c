import { xsd, XSD_BOOLEAN, XSD_DATE_TIME, XSD_DOUBLE, XSD_INTEGER, XSD_STRING } from '../terms/datatypes.js';
import { Literal } from '../terms/classes.js';

/** The JavaScript values that have a literal. */
export type NativeValue = string | boolean | number | bigint | Date | Uint8Array;

/** The canonical form of an `xsd:double`, which Turtle can also write bare. */
export function doubleForm(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  const [mantissa, exponent] = value.toExponential().split('e');
  return `${Object.is(value, -0) ? '-' : ''}${mantissa}${mantissa.includes('.') ? '' : '.0'}E${Number(exponent)}`;
}

function dateTimeForm(date: Date): string {
  // JavaScript writes years outside 0 to 9999 with a sign and six digits, which XSD does not allow.
  return date.toISOString().replace(/^(?:\+|(-))0{0,2}/, '$1');
}

function base64Form(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

// The tags below recognize values from other realms too, which `instanceof` would not.
function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isValidDate(value: unknown): value is Date {
  return hasTag(value, 'Date') && !Number.isNaN(Number(value));
}

export function isBytes(value: unknown): value is Uint8Array {
  return hasTag(value, 'Uint8Array');
}

export function literalFromNative(value: unknown): Literal | undefined {
  if (typeof value === 'string') return new Literal(value, XSD_STRING);
  if (typeof value === 'boolean') return new Literal(String(value), XSD_BOOLEAN);
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new Literal(String(value), XSD_INTEGER);
  if (typeof value === 'number') return new Literal(doubleForm(value), XSD_DOUBLE);
  if (isValidDate(value)) return new Literal(dateTimeForm(value), XSD_DATE_TIME);
  return isBytes(value) ? new Literal(base64Form(value), xsd('base64Binary')) : undefined;
}
