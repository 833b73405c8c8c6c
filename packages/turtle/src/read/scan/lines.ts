// Moves about the lines of the input, for those who look at more than one token.
import type { InputBytes } from './buffer.js';
import { Byte, isBlank, isLineBreak } from './bytes.js';
import { TAIL_BYTES } from './sizes.js';
import { decode } from './utf8.js';

/** The first index from `at` on that is no space or tab. */
export function skipBlanks({ bytes }: InputBytes, at: number): number {
  while (isBlank(bytes[at])) at++;
  return at;
}

/** The index after the last byte before `at` that is no white space. */
export function skipSpaceBack({ bytes }: InputBytes, at: number, floor: number): number {
  while (at > floor && (isBlank(bytes[at - 1]) || isLineBreak(bytes[at - 1]))) at--;
  return at;
}

/** The index of the next line break, or `limit`. */
export function lineEnd({ bytes }: InputBytes, at: number, limit: number): number {
  while (at < limit && !isLineBreak(bytes[at])) at++;
  return at;
}

/** The start of the next line, or `limit`. */
export function nextLine(input: InputBytes, at: number, limit: number): number {
  const end = lineEnd(input, at, limit);
  const isTwoBytes = input.bytes[end] === Byte.Return && input.bytes[end + 1] === Byte.LineFeed;
  return Math.min(end + (isTwoBytes ? 2 : 1), limit);
}

/** Enough of the end of a stretch to guess by. It is not checked. */
export function tailOf({ bytes }: InputBytes, start: number, end: number): string {
  return decode(bytes.subarray(Math.max(start, end - TAIL_BYTES), end));
}
