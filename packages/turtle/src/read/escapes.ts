import { decode, encoder, type InputBuffer } from './buffer.js';
import { Byte } from './bytes.js';
import { quote } from './parse-error.js';

/** Serves all but long tokens, since allocating a typed array takes longer than unescaping a line. */
const scratch = new Uint8Array(4096);

/** The text of a string or IRI with its `UCHAR`s and, for a string, its `ECHAR`s undone. */
export function unescape(buffer: InputBuffer, start: number, end: number, isString: boolean): string {
  const { bytes } = buffer;
  // Every escape is longer than the bytes it stands for.
  const output = end - start > scratch.length ? new Uint8Array(end - start) : scratch;
  let length = 0;
  for (let at = start; at < end;) {
    if ((output[length++] = bytes[at++]) !== Byte.Backslash) continue;
    const letter = String.fromCharCode(bytes[at]);
    const stop = at + (letter === 'u' ? 5 : letter === 'U' ? 9 : 1);
    let code = stop > at + 1 ? 0 : isString ? '\t\b\n\r\f"\'\\'.charCodeAt('tbnrf"\'\\'.indexOf(letter)) : NaN;
    // The closing quote or `>` is no digit, so this cannot run past the token unnoticed.
    for (let digit = at + 1; digit < stop; digit++) code = code * 16 + parseInt(String.fromCharCode(bytes[digit]), 16);
    const isSurrogate = code >> 11 === 0xd800 >> 11;
    if (!(code <= 0x10ffff) || isSurrogate) {
      const cure = isSurrogate
        ? 'write a surrogate pair as one \\UXXXXXXXX'
        : 'write \\uXXXX, or \\\\ for a backslash in a string';
      buffer.fail(
        'INVALID_ESCAPE',
        `Invalid escape ${quote(decode(bytes.subarray(at - 1, Math.min(stop, end))))}: ${cure}`,
        at - 1,
      );
    }
    if (code < 0x80) output[length - 1] = code;
    else length += encoder.encodeInto(String.fromCodePoint(code), output.subarray(length - 1)).written - 1;
    at = stop;
  }
  const text = decode(output.subarray(0, length));
  // Throws if the U+FFFD stands for bytes that are not UTF-8.
  if (text.includes('\ufffd')) buffer.utf8(start, end);
  return text;
}
