import type { InputBytes } from './buffer.js';
import { Byte } from './bytes.js';
import type { Extent } from './lexeme.js';
import { isClosing, isOpening, Token } from './token.js';

const MARKS = [Token.DatatypeMark, Token.Dot, Token.Comma, Token.Semicolon, Token.Tilde];

/** The longest symbol that there is. */
export function scanSymbol({ bytes, view }: InputBytes, extent: Extent): Token {
  const { start } = extent;
  const second: Byte = bytes[start + 1];
  const mayBeThreeLong = second === Byte.Less || second === Byte.Greater;
  extent.reach = start + (mayBeThreeLong ? 2 : 1);
  for (let length = mayBeThreeLong ? 3 : 2; length > 0; length--) {
    const symbol: Token = view.getUint32(start) >>> (8 * (4 - length));
    extent.end = start + length;
    if (MARKS.includes(symbol) || isOpening(symbol) || isClosing(symbol)) return symbol;
  }
  return Token.Stray;
}
