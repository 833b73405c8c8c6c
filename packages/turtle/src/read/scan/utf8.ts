import { hex } from '../parse-error.js';

/** The landmarks among the bytes of UTF-8. */
export const enum Utf8 {
  /** The bits that mark a byte that is not the first of its character, and those that have to be looked at for it. */
  Continuation = 0x80,
  ContinuationMask = 0xc0,
  /** A surrogate, which UTF-8 forbids, would start with this and a second byte from `FirstSurrogateSecond` on. */
  SurrogateLead = 0xed,
  FirstSurrogateSecond = 0xa0,
  FirstFourByteLead = 0xf0,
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
