import { Lanes } from './bytes.js';
import { Locator } from './locator.js';
import { Fault, type Location } from './parse-error.js';

/** Room after the last byte, for the zero that stops every scan and for reads of a whole word. */
const PADDING = 8;
/** Small, since a slice of a window keeps all of it alive. */
const WINDOW = 2048;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const scratch = new DataView(new ArrayBuffer(WINDOW + PADDING));

export function decode(bytes: Uint8Array | DataView): string {
  return decoder.decode(bytes);
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** The part of a document that is not yet consumed, as UTF-8. It owns its bytes, so callers may reuse theirs. */
export class InputBuffer {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  length = 0;
  /** The number of bytes that have left the buffer. */
  discarded = 0;
  /** Whether offsets are to count the UTF-16 that the bytes came from. */
  isUtf16 = false;
  readonly locator = new Locator();
  readonly #sharesText: boolean;
  #window = '';
  #windowStart = 0;

  /** With `sharesText`, strings are slices of a decoded window: quicker to make, but larger to keep. */
  constructor(sharesText: boolean) {
    this.#sharesText = sharesText;
  }

  /** Drops the bytes before `consumed`, and adds a chunk. */
  append(chunk: Uint8Array, consumed: number): void {
    this.locator.advance(this.view, consumed);
    this.locator.index -= consumed;
    const old = this.bytes;
    const kept = this.length - consumed;
    const needed = kept + chunk.length + PADDING;
    // It also shrinks again after a huge token.
    if (needed > old.length || old.length > 8 * needed + 2 ** 20) {
      this.bytes = new Uint8Array(2 * needed);
      this.view = new DataView(this.bytes.buffer);
      this.bytes.set(old.subarray(consumed, this.length));
    } else if (consumed) {
      old.copyWithin(0, consumed, this.length);
    }
    this.bytes.set(chunk, kept);
    this.length = kept + chunk.length;
    this.view.setInt32(this.length, 0);
    this.discarded += consumed;
    this.#window = '';
  }

  /** The place of an index. Places must be asked for in the order of the document. */
  locate(index: number): Location {
    const { locator } = this;
    locator.advance(this.view, Math.max(index, locator.index));
    return locator.location(this.isUtf16 ? 2 * locator.units : this.discarded + locator.index);
  }

  /** The text of bytes that are known to be ASCII. A call to the decoder costs as much as ten slices. */
  ascii(start: number, end: number): string {
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      if (!this.#sharesText || end - start > WINDOW / 2) return decode(this.bytes.subarray(start, end));
      // With the high bits cleared, one byte is one character, and the decoder stays on its fast path.
      const size = Math.min(WINDOW, this.length - start);
      for (let at = 0; at < size; at += 4)
        scratch.setInt32(at, this.view.getInt32(start + at, true) & ~Lanes.HighBits, true);
      this.#window = decode(new Uint8Array(scratch.buffer, 0, size));
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** The text of any bytes. It throws at the first that is not UTF-8. */
  text(start: number, end: number): string {
    const text = decode(this.bytes.subarray(start, end));
    // Each U+FFFD is either in the document, or the decoder's mark for a fault.
    for (let from = 0, at; (at = text.indexOf('\ufffd', from)) >= 0; from = at + 1, start += 3) {
      start += byteLength(text.slice(from, at));
      if (this.view.getUint32(start) >>> 8 !== 0xefbfbd) throw this.#encodingFault(start);
    }
    return text;
  }

  #encodingFault(index: number): Fault {
    const byte = this.bytes[index];
    const isSurrogate = this.view.getUint16(index) >> 5 === 0xeda0 >> 5;
    const reason =
      isSurrogate || this.isUtf16
        ? 'Found a lone surrogate or half a character: the text was probably cut in the middle of one'
        : `Byte 0x${byte.toString(16).toUpperCase()} is not valid UTF-8: the file is probably cut off, or in another encoding such as Windows-1252`;
    return new Fault('INVALID_ENCODING', reason, index);
  }
}
