import { decode, type InputBuffer } from './buffer.js';
import { Byte } from './bytes.js';
import { Fault, quote } from './parse-error.js';

const encoder = new TextEncoder();
/** Serves all but long tokens, since allocating a typed array takes longer than unescaping a line. */
const scratch = new Uint8Array(4096);

/** The text of a string or IRI with its `UCHAR`s and, for a string, its `ECHAR`s undone. */
export function unescape(buffer: InputBuffer, start: number, end: number, isString: boolean): string {
  const { bytes } = buffer;
  // Every escape is longer than the bytes it stands for.
  const output = end - start > scratch.length ? new Uint8Array(end - start) : scratch;
  let length = 0;
  for (let at = start; at < end;) {
    if (bytes[at] !== Byte.Backslash) {
      output[length++] = bytes[at++];
      continue;
    }
    const letter = String.fromCharCode(bytes[at + 1]);
    const short = isString ? 'tbnrf"\'\\'.indexOf(letter) : -1;
    if (short >= 0) {
      output[length++] = '\t\b\n\r\f"\'\\'.charCodeAt(short);
      at += 2;
      continue;
    }
    const stop = at + (letter === 'u' ? 6 : letter === 'U' ? 10 : 2);
    let code = stop > end || stop === at + 2 ? NaN : 0;
    for (let digit = at + 2; digit < stop; digit++) code = code * 16 + parseInt(String.fromCharCode(bytes[digit]), 16);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (!(code <= 0x10ffff) || isSurrogate) {
      const cure = isSurrogate
        ? 'a surrogate is no character, so write a pair as one \\UXXXXXXXX'
        : `expected \\uXXXX${isString ? ', \\UXXXXXXXX or one of \\t \\b \\n \\r \\f \\" \\\' \\\\' : ' or \\UXXXXXXXX'}`;
      throw new Fault(
        'INVALID_ESCAPE',
        `Invalid escape ${quote(decode(bytes.subarray(at, Math.min(stop, end))))}: ${cure}`,
        at,
      );
    }
    if (code < Byte.NonAscii) output[length++] = code;
    else length += encoder.encodeInto(String.fromCodePoint(code), output.subarray(length)).written;
    at = stop;
  }
  const text = decode(output.subarray(0, length));
  // Throws if the U+FFFD stands for bytes that are not UTF-8.
  if (text.includes('\ufffd')) buffer.text(start, end);
  return text;
}
