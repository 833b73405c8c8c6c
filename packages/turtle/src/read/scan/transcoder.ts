import { invalidOption } from '../../options.js';
import { PIECE } from './sizes.js';
import { Utf8 } from './utf8.js';

/** A piece of a document: text, or bytes in UTF-8 or in UTF-16 with a byte-order mark. */
export type Chunk = string | Uint8Array;

/** Stands for bytes that are not UTF-16. The zero keeps the surrogate from finding a partner. */
const NOT_TEXT = '\ud800\0';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** UTF-8 never has 0xFE or 0xFF, and a UTF-16 mark starts with one. */
function encodingByFirstByte(byte: number): Encoding {
  if (byte === 0xfe) return 'utf-16be';
  return byte === 0xff ? 'utf-16le' : 'utf-8';
}

export function checkChunk(chunk: Chunk): void {
  if (typeof chunk !== 'string' && !(ArrayBuffer.isView(chunk) && chunk.BYTES_PER_ELEMENT === 1)) {
    throw invalidOption('input', chunk, 'a string or a Uint8Array');
  }
}

/**
 * Turns chunks of any kind into pieces of UTF-8 or of well-formed text. What is not text goes on as invalid UTF-8, for
 * the reader to report in its place. Call the result with no chunk at the end.
 */
export function transcoder(onPiece: (piece: Chunk, isUtf16: boolean) => void): (chunk?: Chunk) => void {
  /** How the document's bytes are encoded, which its first chunk decides. */
  let encoding: Encoding | undefined;
  let heldByte = -1;
  let heldSurrogate = '';
  let hasMark = false;

  const send = (piece: Chunk): void => onPiece(piece, encoding === 'utf-16le' || encoding === 'utf-16be');

  /** A high surrogate at the end waits for its other half, until an empty piece says that none will come. */
  const sendText = (piece: string): void => {
    const whole = heldSurrogate + piece;
    const cut = /[\ud800-\udbff]/.test(piece.slice(-1)) ? -1 : whole.length;
    const text = whole.slice(0, cut);
    heldSurrogate = whole.slice(cut);
    (text.isWellFormed() ? [text] : text.split(/\p{Cs}/u)).forEach((part, index) => {
      // These are the bytes that a surrogate would have, if UTF-8 allowed it.
      if (index) send(Uint8Array.of(Utf8.SurrogateLead, Utf8.FirstSurrogateSecond, Utf8.Continuation));
      send(part);
    });
  };

  const sendBytes = (piece: Uint8Array): void => {
    encoding ??= encodingByFirstByte(piece[0]);
    if (encoding === 'utf-8') {
      if (heldSurrogate) sendText('');
      return send(piece);
    }
    // Not through TextDecoder, which would turn a lone surrogate into U+FFFD.
    let text = '';
    for (const byte of piece) {
      if (heldByte >= 0) {
        const unit = encoding === 'utf-16be' ? (heldByte << 8) | byte : (byte << 8) | heldByte;
        hasMark ||= unit === 0xfeff;
        text += hasMark ? String.fromCharCode(unit) : NOT_TEXT;
      }
      heldByte = heldByte < 0 ? byte : -1;
    }
    if (text) sendText(text);
  };

  return (chunk) => {
    if (chunk === undefined) return sendText(heldByte < 0 ? '' : NOT_TEXT);
    for (let start = 0; start < chunk.length; start += PIECE) {
      if (typeof chunk !== 'string') sendBytes(chunk.subarray(start, start + PIECE));
      else sendText(chunk.slice(start, start + PIECE));
      encoding ??= 'utf-8';
    }
  };
}
