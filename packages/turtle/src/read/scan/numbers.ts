import { Byte, Class, CLASSES } from './bytes.js';
import type { Extent } from './lexeme.js';
import { Token } from './token.js';

export function startsNumber(first: Byte, second: Byte): boolean {
  return Boolean(first === Byte.Dot ? CLASSES[second] & Class.Digit : CLASSES[first] & (Class.Digit | Class.Sign));
}

/** `INTEGER`, `DECIMAL` or `DOUBLE`: the longest that there is. A sign alone is a word. */
export function scanNumber(bytes: Uint8Array, extent: Extent): Token {
  let token = Token.Word;
  extent.end = extent.start + 1;
  if (scanDigits(bytes, extent, skipSign(bytes, extent.start))) token = Token.Integer;
  if (bytes[extent.reach] === Byte.Dot && scanDigits(bytes, extent, extent.reach + 1)) token = Token.Decimal;
  const hasExponent = token !== Token.Word && CLASSES[bytes[extent.reach]] & Class.Exponent;
  if (hasExponent && scanDigits(bytes, extent, skipSign(bytes, extent.reach + 1))) token = Token.Double;
  return token;
}

function skipSign(bytes: Uint8Array, at: number): number {
  return CLASSES[bytes[at]] & Class.Sign ? at + 1 : at;
}

/** Takes the digits at `from` into the token, and says whether there were any. */
function scanDigits(bytes: Uint8Array, extent: Extent, from: number): boolean {
  let at = from;
  while (CLASSES[bytes[at]] & Class.Digit) at++;
  extent.reach = at;
  if (at > from) extent.end = at;
  return at > from;
}
