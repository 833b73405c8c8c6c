// The XSD datatypes go by their local names here: https://www.w3.org/TR/xmlschema11-2/#built-in-datatypes

type Range = readonly [least: number | bigint, greatest: number | bigint];

/** The integer types, with their bounds. */
export const INTEGER_RANGES: ReadonlyMap<string, Range> = new Map<string, Range>([
  ['integer', [-Infinity, Infinity]],
  ['negativeInteger', [-Infinity, -1]],
  ['nonPositiveInteger', [-Infinity, 0]],
  ['nonNegativeInteger', [0, Infinity]],
  ['positiveInteger', [1, Infinity]],
  ['byte', [-0x80, 0x7f]],
  ['short', [-0x8000, 0x7fff]],
  ['int', [-(2 ** 31), 2 ** 31 - 1]],
  ['long', [-(2 ** 63), 2n ** 63n - 1n]],
  ['unsignedByte', [0, 0xff]],
  ['unsignedShort', [0, 0xffff]],
  ['unsignedInt', [0, 2 ** 32 - 1]],
  ['unsignedLong', [0, 2n ** 64n - 1n]],
]);

export function isIntegerType(name: string): boolean {
  return INTEGER_RANGES.has(name);
}

/** Whether the datatype's values are decimal numbers, which are never rounded. */
export function isExactType(name: string): boolean {
  return name === 'decimal' || isIntegerType(name);
}

export function isNumericType(name: string): boolean {
  return name === 'double' || name === 'float' || isExactType(name);
}

export function isBinaryType(name: string): boolean {
  return name === 'hexBinary' || name === 'base64Binary';
}

/** The dates and times. Each has a time line of its own. */
export const MOMENT_TYPES = ['dateTime', 'date', 'time', 'gYearMonth', 'gYear', 'gMonthDay', 'gMonth', 'gDay'];

/** A name shared by the datatypes whose values can be compared with one another. */
export function familyOf(name: string): string {
  switch (name) {
    case 'dateTimeStamp':
      return 'dateTime';
    case 'dayTimeDuration':
    case 'yearMonthDuration':
      return 'duration';
    case 'normalizedString':
    case 'token':
    case 'language':
    case 'NMTOKEN':
    case 'Name':
    case 'NCName':
      return 'string';
    default:
      return isNumericType(name) ? 'number' : name;
  }
}
