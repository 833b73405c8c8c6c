import { hex } from '../parse-error.js';

/** The landmarks among the bytes of UTF-8. */
export const enum Utf8 {
  /** The bits that mark a byte that is not the first of its character, and those that have to be looked at for it. */
  Continuation = 0x80,
  ContinuationMask = 0xc0,
  /** A surrogate, which UTF-8 forbids, would start with this and a second byte from `FirstSurrogateSecond` on. */
  SurrogateLead = 0xed,
  FirstSurrogateSecond = 0xa0,
  FirstTwoByteLead = 0xc2,
  FirstThreeByteLead = 0xe0,
  FirstFourByteLead = 0xf0,
  FirstThreeBytePair = 0xe0a0,
  FirstFourBytePair = 0xf090,
  LastFourBytePair = 0xf48f,
  /** The three bytes of U+FFFD. */
  Replacement = 0xefbfbd,
  ByteOrderMarkLength = 3,
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
export const encoder = new TextEncoder();

export function decode(bytes: Uint8Array | DataView): string {
  return decoder.decode(bytes);
}

export function isContinuation(byte: number): boolean {
  return (byte & Utf8.ContinuationMask) === Utf8.Continuation;
}

/** How many UTF-16 code units the character that starts with this byte has: none if it starts no character. */
export function unitsOf(byte: number): number {
  if (isContinuation(byte)) return 0;
  return byte < Utf8.FirstFourByteLead ? 1 : 2;
}

/** The length of the character at `at`, which is not ASCII, or 0 if the bytes there are not UTF-8. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  const second = bytes[at + 1];
  if (first < Utf8.FirstTwoByteLead || !isContinuation(second)) return 0;
  if (first < Utf8.FirstThreeByteLead) return 2;
  if (!isContinuation(bytes[at + 2])) return 0;
  // The first two bytes rule out overlong forms, surrogates, and what lies past U+10FFFF.
  const pair = (first << 8) | second;
  if (first < Utf8.FirstFourByteLead) {
    const isSurrogate = first === Utf8.SurrogateLead && second >= Utf8.FirstSurrogateSecond;
    return pair >= Utf8.FirstThreeBytePair && !isSurrogate ? 3 : 0;
  }
  return pair >= Utf8.FirstFourBytePair && pair <= Utf8.LastFourBytePair && isContinuation(bytes[at + 3]) ? 4 : 0;
}

/** The index of the first byte that is not UTF-8, or -1. `text` is what the bytes from `start` were decoded as. */
export function findInvalid(view: DataView, start: number, text: string): number {
  // Each U+FFFD is either in the document, or the decoder's mark for a fault.
  for (let from = 0, at; (at = text.indexOf('\ufffd', from)) >= 0; from = at + 1, start += 3) {
    start += encoder.encode(text.slice(from, at)).length;
    if (view.getUint32(start) >>> 8 !== Utf8.Replacement) return start;
  }
  return -1;
}

/** What is wrong with two bytes that start no character. */
export function explainInvalid(first: number, second: number): string {
  return first === Utf8.SurrogateLead && isContinuation(second) && second >= Utf8.FirstSurrogateSecond
    ? 'Found a lone surrogate: the text is probably cut in the middle of a character'
    : `Byte 0x${hex(first)} is not UTF-8: the file is probably cut off, or in an encoding such as Windows-1252`;
}
