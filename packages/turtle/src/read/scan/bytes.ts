/** The ASCII codes that the scanner names. */
export const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Apostrophe = 0x27,
  Star = 0x2a,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  At = 0x40,
  Backslash = 0x5c,
  Caret = 0x5e,
  Underscore = 0x5f,
  LowerA = 0x61,
  Bar = 0x7c,
  Delete = 0x7f,
}

/** The bits of `CLASSES`, in the order of their patterns. */
export const enum Class {
  /** Makes a name need more than this table to be checked. */
  Unusual = 1,
  Digit = 2,
  Sign = 4,
  Exponent = 8,
  /** May be part of a language tag. */
  Tag = 16,
  /** May be part of a prefix or a blank node label. All non-ASCII bytes count, and are checked once decoded. */
  Label = 32,
  /** May be part of a local name. */
  Local = 64,
  /** Starts an IRI, a name of any kind, a language tag or a keyword. */
  NameStart = 128,
  /** Is a whole token unless a name, a number or `>` follows. */
  Single = 256,
  Letter = 512,
}

const PATTERNS = [
  /[%\x80-\xff]/,
  /\d/,
  /[+-]/,
  /e/i,
  /[a-z\d-]/i,
  /[\w.\x80-\xff-]/,
  /[\w.:%\x80-\xff-]/,
  /[A-Za-z_:@<\x80-\xff]/,
  /[a,.;[\]()]/,
  /[A-Za-z]/,
];

export const CLASSES = new Uint16Array(256).map((_, byte) =>
  PATTERNS.reduce((bits, pattern, bit) => bits | (Number(pattern.test(String.fromCharCode(byte))) << bit), 0),
);

/**
 * Long tokens are scanned four bytes at a time. A byte times `Ones` is that byte in each lane of a 32-bit word, and a
 * test leaves its answers in the lanes' `HighBits`. The hottest loops step with `| 0`, which spares each step a check for
 * overflow, a twentieth of a conversion's time.
 */
export const enum Lanes {
  Ones = 0x01010101,
  HighBits = 0x80808080 | 0,
  LowBits = 0x7f7f7f7f,
  Minuses = Byte.Minus * Ones,
  Semicolons = Byte.Semicolon * Ones,
  Greaters = Byte.Greater * Ones,
  Quotes = Byte.Quote * Ones,
  Spaces = Byte.Space * Ones,
  Backslashes = Byte.Backslash * Ones,
  /** Above the line breaks, and the zero at the end of the buffer. */
  Printable = (Byte.Return + 1) * Ones,
}

/** The index of the lowest marked lane. */
export function firstLane(marks: number): number {
  return (31 - Math.clz32(marks & -marks)) >> 3;
}

/** All bits of the lanes below the lowest marked one. */
export function lanesBelow(marks: number): number {
  return ((marks & -marks) >>> 7) - 1;
}

export function isLineBreak(byte: Byte): boolean {
  return byte === Byte.LineFeed || byte === Byte.Return;
}

export function isBlank(byte: Byte): boolean {
  return byte === Byte.Space || byte === Byte.Tab;
}

/** 1 for a line break, and 0 for any other byte and for the second half of CRLF. */
export function linesEndedAt(bytes: Uint8Array, index: number): number {
  const byte = bytes[index];
  return byte === Byte.Return || (byte === Byte.LineFeed && bytes[index - 1] !== Byte.Return) ? 1 : 0;
}
