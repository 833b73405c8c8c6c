import { isValidIriRef } from '@rdfx/prefixmap';

/** The ASCII codes that the scanner names. */
export const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Apostrophe = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Greater = 0x3e,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerE = 0x65,
  OpenBrace = 0x7b,
  Bar = 0x7c,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  /** The bit that makes a letter lower case. */
  LowerCase = 0x20,
  NonAscii = 0x80,
}

/** The bits of `CLASSES`. */
export const enum Class {
  Digit = 1,
  /** May be part of a language tag. */
  Tag = 2,
  /** May be part of a prefix or a blank node label. All non-ASCII bytes count, and are checked once decoded. */
  Label = 4,
  /** May be part of a local name. */
  Local = 8,
  /** Makes a name need more than the table to be checked. */
  Unusual = 16,
  /** ASCII that may stand in an IRI as it is. */
  PlainIri = 32,
}

export const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte >= Byte.NonAscii) return Class.Label | Class.Local | Class.Unusual;
  const character = String.fromCharCode(byte);
  return (
    (/\d/.test(character) ? Class.Digit : 0) |
    (/[a-z\d-]/i.test(character) ? Class.Tag : 0) |
    (/[\w.-]/.test(character) ? Class.Label | Class.Local : 0) |
    (byte === Byte.Colon ? Class.Local : 0) |
    (character === '%' ? Class.Local | Class.Unusual : 0) |
    (isValidIriRef(character) ? Class.PlainIri : 0)
  );
});

/** Whether bytes are an IRI that needs neither decoding nor unescaping. */
export function isPlainIri(bytes: Uint8Array, start: number, end: number): boolean {
  let common: number = Class.PlainIri;
  for (let at = start; at < end; at++) common &= CLASSES[bytes[at]];
  return common !== 0;
}

/**
 * Long tokens are scanned four bytes at a time. A byte times `Ones` is that byte in each lane of a 32-bit word, and a
 * test leaves its answers in the lanes' `HighBits`.
 */
export const enum Lanes {
  Ones = 0x01010101,
  HighBits = 0x80808080 | 0,
}

/** Marks the lanes of `word` below `limit`, which is given in every lane. Only the lowest mark is exact. */
export function lanesBelow(word: number, limit: number): number {
  return (word - limit) & ~word & Lanes.HighBits;
}

export function lanesEqual(word: number, lanes: number): number {
  return lanesBelow(word ^ lanes, Lanes.Ones);
}

/** The index of the lowest marked lane. */
export function firstLane(marks: number): number {
  return (31 - Math.clz32(marks & -marks)) >> 3;
}

/** The mask of the first `count` lanes, for fewer than four. */
export function lowLanes(count: number): number {
  return (1 << (count << 3)) - 1;
}
