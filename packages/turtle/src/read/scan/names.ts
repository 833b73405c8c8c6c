import { Byte, Class, CLASSES } from './bytes.js';
import { Content, type Extent } from './lexeme.js';
import { LONG_NAME } from './sizes.js';
import { Token } from './token.js';

/** `PNAME_NS`, `PNAME_LN`, `BLANK_NODE_LABEL`, `LANG_DIR` or a keyword. */
export function scanName(bytes: Uint8Array, extent: Extent): Token {
  const { start } = extent;
  const first: Byte = bytes[start];
  if (first === Byte.At) {
    endName(bytes, extent, skipClass(bytes, extent, start + 1, Class.Tag));
    return Token.AtWord;
  }
  if (first === Byte.Underscore && bytes[start + 1] === Byte.Colon) {
    endName(bytes, extent, skipClass(bytes, extent, start + 2, Class.Label));
    return Token.BlankNode;
  }
  const at = skipClass(bytes, extent, start, Class.Label);
  if (bytes[at] === Byte.Colon && (at === start || bytes[at - 1] !== Byte.Dot)) {
    endName(bytes, extent, skipLocalName(bytes, extent, at + 1));
    return Token.PrefixedName;
  }
  endName(bytes, extent, at);
  return keywordOrWord(bytes, extent);
}

function skipClass(bytes: Uint8Array, extent: Extent, at: number, kind: Class): number {
  let seen = 0;
  for (let classes; (classes = CLASSES[bytes[at]]) & kind; at = (at + 1) | 0) seen |= classes;
  extent.content |= seen & Content.Unusual;
  return at;
}

function skipLocalName(bytes: Uint8Array, extent: Extent, at: number): number {
  // No local name starts with one of these, so they start the next token.
  if (bytes[at] === Byte.Dot || bytes[at] === Byte.Minus) return at;
  for (;;) {
    at = skipClass(bytes, extent, at, Class.Local);
    if (bytes[at] !== Byte.Backslash || bytes[at + 1] <= Byte.Space) return at;
    extent.content |= Content.Unusual;
    at += 2;
  }
}

/** Ends a name at `at`, less the dots before that. */
function endName(bytes: Uint8Array, extent: Extent, at: number): void {
  extent.reach = bytes[at] === Byte.Backslash ? at + 1 : at;
  while (bytes[at - 1] === Byte.Dot && bytes[at - 2] !== Byte.Backslash) at--;
  extent.end = at;
}

/** A keyword needs no space before a dot or a number. In a long run that is not looked for, as it would be quadratic. */
function keywordOrWord(bytes: Uint8Array, extent: Extent): Token {
  const { start } = extent;
  if (extent.content || extent.reach - start >= LONG_NAME) return Token.Word;
  const keyword = ['a', 'true', 'false'].find((word) => hasWord(bytes, start, word));
  if (!keyword) return Token.Word;
  extent.end = start + keyword.length;
  return keyword === 'a' ? Token.A : Token.Boolean;
}

function hasWord(bytes: Uint8Array, start: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) if (bytes[start + index] !== word.charCodeAt(index)) return false;
  return !(CLASSES[bytes[start + word.length]] & Class.Letter);
}
