import type { InputBytes } from './buffer.js';
import { Byte, Class, CLASSES, isLineBreak } from './bytes.js';
import type { Extent } from './lexeme.js';
import { isClosing, isOpening, Token } from './token.js';

const MARKS = [Token.DatatypeMark, Token.Dot, Token.Comma, Token.Semicolon, Token.Tilde];
const CONFLICT_BYTES = [Byte.Less, Byte.Bar, Byte.Equals, Byte.Greater];
const CONFLICT_LENGTH = 7;

/** The longest symbol that there is. */
export function scanSymbol({ bytes, view }: InputBytes, extent: Extent): Token {
  const { start } = extent;
  const second: Byte = bytes[start + 1];
  const mayBeThreeLong = second === Byte.Less || second === Byte.Greater;
  extent.reach = start + (mayBeThreeLong ? 2 : 1);
  if (second === bytes[start] && scanConflictMarker(bytes, extent)) return Token.ConflictMarker;
  for (let length = mayBeThreeLong ? 3 : 2; length > 0; length--) {
    const symbol: Token = view.getUint32(start) >>> (8 * (4 - length));
    extent.end = start + length;
    if (MARKS.includes(symbol) || isOpening(symbol) || isClosing(symbol)) return symbol;
  }
  return Token.Stray;
}

/** Seven of a kind, at the start of a line and before white space. No good document has that. */
function scanConflictMarker(bytes: Uint8Array, extent: Extent): boolean {
  const { start } = extent;
  const before = bytes[start - 1];
  // A zero stands before the first byte of a document.
  if ((before && !isLineBreak(before)) || !CONFLICT_BYTES.includes(bytes[start])) return false;
  let end = start;
  while (end < start + CONFLICT_LENGTH && bytes[end] === bytes[start]) end++;
  extent.end = end;
  extent.reach = Math.max(extent.reach, end);
  return end === start + CONFLICT_LENGTH && bytes[end] <= Byte.Space;
}

/** Whether a comment of C or JavaScript starts at the symbol. A slash that touches a name is rather a part of it. */
export function startsForeignComment({ bytes }: InputBytes, start: number): boolean {
  const [before, first, second] = bytes.subarray(start - 1, start + 2);
  const touchesName = CLASSES[before] & Class.Local && before !== Byte.Dot;
  return first === Byte.Slash && (second === Byte.Slash || second === Byte.Star) && !touchesName;
}
