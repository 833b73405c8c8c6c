import { invalidOption } from '../options.js';

/** A piece of a document: text, or bytes in UTF-8 or in UTF-16 with a byte-order mark. */
export type Chunk = string | Uint8Array;

/** Large chunks are taken in pieces, which keeps the reader's buffer small and in the processor's cache. */
export const PIECE = 1 << 16;

const encoder = new TextEncoder();

export function checkChunk(chunk: Chunk): void {
  if (typeof chunk !== 'string' && !(ArrayBuffer.isView(chunk) && chunk.BYTES_PER_ELEMENT === 1)) {
    throw invalidOption('input', chunk, 'a string or a Uint8Array');
  }
}

/** Turns chunks of any kind into pieces of UTF-8. What is not text stays invalid, for the reader to report in place. */
export class Transcoder {
  readonly #onBytes: (bytes: Uint8Array, isUtf16: boolean) => void;
  /** For UTF-16, the index of the high byte in each unit; -1 for UTF-8; `undefined` until the first bytes tell. */
  #highByte: number | undefined;
  #heldBytes: number[] = [];
  #heldSurrogate = '';
  #encoded = new Uint8Array(0);

  constructor(onBytes: (bytes: Uint8Array, isUtf16: boolean) => void) {
    this.#onBytes = onBytes;
  }

  write(chunk: Chunk): void {
    checkChunk(chunk);
    for (let start = 0; start < chunk.length; start += PIECE) {
      if (typeof chunk === 'string') {
        this.#flushBytes();
        this.#writeText(chunk.slice(start, start + PIECE));
      } else {
        this.#writeBytes(chunk.subarray(start, start + PIECE));
      }
    }
  }

  end(): void {
    this.#writeText('');
    this.#flushBytes();
  }

  #send(bytes: Uint8Array): void {
    this.#onBytes(bytes, (this.#highByte ??= -1) >= 0);
  }

  #flushBytes(): void {
    // The last byte of cut-off UTF-16 goes on as one that UTF-8 never has.
    if (this.#heldBytes.splice(0).length) this.#send(Uint8Array.of(0xff));
  }

  #writeBytes(piece: Uint8Array): void {
    if (this.#highByte === -1 || (this.#highByte === undefined && !this.#heldBytes.length && piece[0] < 0xfe)) {
      if (this.#heldSurrogate) this.#writeText('');
      this.#send(piece);
      return;
    }
    const bytes = [...this.#heldBytes, ...piece];
    if (bytes.length > 1) this.#highByte ??= bytes[0] + bytes[1] === 0xfe + 0xff ? bytes[0] - 0xfe : -1;
    const high = this.#highByte ?? 0;
    this.#heldBytes = high < 0 ? [] : bytes.splice(bytes.length & ~1);
    if (high < 0) {
      this.#send(Uint8Array.from(bytes));
      return;
    }
    // Not through TextDecoder, which would turn a lone surrogate into U+FFFD.
    let text = '';
    for (let at = 0; at < bytes.length; at += 2)
      text += String.fromCharCode((bytes[at + high] << 8) | bytes[at + 1 - high]);
    if (text) this.#writeText(text);
  }

  /** A high surrogate at the end waits for its other half, until an empty piece says that none will come. */
  #writeText(piece: string): void {
    let text = this.#heldSurrogate + piece;
    this.#heldSurrogate = /[\ud800-\udbff]/.test(piece.slice(-1)) ? piece.slice(-1) : '';
    if (this.#heldSurrogate) text = text.slice(0, -1);
    if (this.#encoded.length < 3 * text.length) this.#encoded = new Uint8Array(3 * text.length);
    (text.isWellFormed() ? [text] : text.split(/\p{Cs}/u)).forEach((part, index) => {
      // These are the bytes that a surrogate would have, if UTF-8 allowed it.
      if (index) this.#send(Uint8Array.of(0xed, 0xa0, 0x80));
      if (part) this.#send(this.#encoded.subarray(0, encoder.encodeInto(part, this.#encoded).written));
    });
  }
}
