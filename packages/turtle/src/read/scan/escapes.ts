import { quote } from '../parse-error.js';
import { Byte } from './bytes.js';
import type { Lexeme } from './lexeme.js';
import { decode, encoder } from './utf8.js';

/** Serves all but long tokens, since allocating a typed array takes longer than unescaping a line. */
const scratch = new Uint8Array(4096);
const LAST_CODE_POINT = 0x10ffff;
const UNIT_ESCAPE_LENGTH = 6;

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function isCharacter(code: number): boolean {
  return code <= LAST_CODE_POINT && !isSurrogate(code);
}

/** The length of the escape whose backslash is at `at`. */
function escapeLength(bytes: Uint8Array, at: number): number {
  const letter = String.fromCharCode(bytes[at + 1]);
  if (letter === 'u') return UNIT_ESCAPE_LENGTH;
  return letter === 'U' ? 10 : 2;
}

/** What the escape from `at` to `end` stands for, or `NaN`. */
function escapedCode(bytes: Uint8Array, at: number, end: number, isString: boolean): number {
  if (end - at === 2) {
    const index = isString ? 'tbnrf"\'\\'.indexOf(String.fromCharCode(bytes[at + 1])) : -1;
    return '\t\b\n\r\f"\'\\'.charCodeAt(index);
  }
  let code = 0;
  // The closing quote or `>` is no digit, so this cannot run past the token unnoticed.
  for (let digit = at + 2; digit < end; digit++) code = code * 16 + parseInt(String.fromCharCode(bytes[digit]), 16);
  return code;
}

function failEscape(lexeme: Lexeme, start: number, end: number, code: number): never {
  const text = decode(lexeme.input.bytes.subarray(start, end));
  const cure = isSurrogate(code)
    ? 'write a surrogate pair as one \\UXXXXXXXX'
    : 'write \\uXXXX, or \\\\ for a backslash in a string';
  lexeme.fail('INVALID_ESCAPE', `Invalid escape ${quote(text)}: ${cure}`, start);
}

/** The character of a high surrogate and the `\u` escape at `at`, or `NaN` if that is not its other half. */
function pairedCode(bytes: Uint8Array, high: number, at: number): number {
  if (bytes[at] !== Byte.Backslash || escapeLength(bytes, at) !== UNIT_ESCAPE_LENGTH) return NaN;
  const pair = String.fromCharCode(high, escapedCode(bytes, at, at + UNIT_ESCAPE_LENGTH, false));
  return pair.isWellFormed() ? (pair.codePointAt(0) ?? NaN) : NaN;
}

/** Which escapes a token may have, besides `UCHAR`. */
export interface EscapeRules {
  /** Whether it may have an `ECHAR`. */
  readonly isString: boolean;
  /** Whether a backslash before anything but `u` and `U` stands for itself. */
  readonly keepsBackslashes?: boolean;
  /** If given, the escapes of a surrogate pair are joined, and this is called for each. */
  readonly onPair?: (() => void) | undefined;
}

/** The text of a string or IRI with its escapes undone. */
export function unescape(lexeme: Lexeme, start: number, end: number, rules: EscapeRules): string {
  const { bytes } = lexeme.input;
  // Every escape is longer than the bytes it stands for.
  const output = end - start > scratch.length ? new Uint8Array(end - start) : scratch;
  let length = 0;
  for (let at = start; at < end;) {
    const byte: Byte = bytes[at];
    if (byte !== Byte.Backslash || (rules.keepsBackslashes && escapeLength(bytes, at) === 2)) {
      output[length++] = byte;
      at++;
      continue;
    }
    let stop = at + escapeLength(bytes, at);
    let code = escapedCode(bytes, at, stop, rules.isString);
    const paired = rules.onPair && isSurrogate(code) && pairedCode(bytes, code, stop);
    if (paired) {
      rules.onPair();
      code = paired;
      stop += UNIT_ESCAPE_LENGTH;
    }
    if (!isCharacter(code)) failEscape(lexeme, at, Math.min(stop, end), code);
    if (code < 0x80) output[length++] = code;
    else length += encoder.encodeInto(String.fromCodePoint(code), output.subarray(length)).written;
    at = stop;
  }
  const text = decode(output.subarray(0, length));
  // Fails if the U+FFFD stands for bytes that are not UTF-8.
  if (text.includes('\ufffd')) lexeme.text(start, end);
  return text;
}
