import { Byte, Lanes, linesEndedAt } from './bytes.js';
import { hex, type SourceLocation, type ParseErrorCode } from './parse-error.js';
import { MAX_COPIED, PADDING, WINDOW } from './sizes.js';
import type { Chunk } from './transcoder.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
export const encoder = new TextEncoder();
const scratch = new DataView(new ArrayBuffer(WINDOW));

export function decode(bytes: Uint8Array | DataView): string {
  return decoder.decode(bytes);
}

/**
 * The part of a document that is not yet consumed, as UTF-8, and its places. It owns its bytes, so callers may reuse
 * theirs. Index 0 holds the last consumed byte, so that looking one byte back is always safe.
 */
export abstract class InputBuffer {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  length = 1;
  /** Whether offsets are to count the UTF-16 that the bytes came from. */
  isUtf16 = false;
  /** Whether strings past `MAX_COPIED` are decoded singly: slower to make than a slice of a window, but smaller to keep. */
  keepsTerms = false;
  /** The index up to which places have been counted, and the place there. */
  protected counted = 1;
  #place = { line: 1, column: 1, offset: 0 };
  #window = '';
  #windowStart = 0;
  /** How many more windows have to be all ASCII before the next is decoded as it is, which is slow if it is not. */
  #doubt = 0;

  /** Drops the first `dropped` bytes, and adds a chunk. */
  protected shift(dropped: number, chunk: Chunk): void {
    this.locate(dropped + 1);
    this.counted -= dropped;
    const kept = this.bytes.subarray(dropped, this.length);
    const needed = kept.length + 3 * chunk.length + PADDING;
    const grows = needed > this.bytes.length;
    if (grows) {
      this.bytes = new Uint8Array(2 * needed);
      this.view = new DataView(this.bytes.buffer);
    }
    // A long token stays where it is, or it would be copied once for each chunk.
    if (dropped || grows) this.bytes.set(kept);
    const free = this.bytes.subarray(kept.length);
    if (typeof chunk !== 'string') free.set(chunk);
    this.length = kept.length + (typeof chunk === 'string' ? encoder.encodeInto(chunk, free).written : chunk.length);
    this.view.setInt32(this.length, 0);
    this.#window = '';
  }

  /** The place of an index. Places must be asked for in the order of the document. */
  locate(index: number): SourceLocation {
    const place = this.#place;
    for (; this.counted < index; this.counted++) {
      const byte = this.bytes[this.counted];
      const columns = byte >> 6 === 0b10 ? 0 : 1;
      place.offset += this.isUtf16 ? (byte < 0xf0 ? 2 * columns : 4) : 1;
      place.column = byte === Byte.LineFeed || byte === Byte.Return ? 1 : place.column + columns;
      place.line += linesEndedAt(this.bytes, this.counted);
    }
    return { ...place };
  }

  /** As `locate` where the line is known, so that only that line has to be counted. */
  protected locateInLine(index: number, line: number): SourceLocation {
    const skipped = this.bytes.subarray(this.counted, index).lastIndexOf(Byte.LineFeed);
    if (skipped > 0 && !this.isUtf16) {
      this.counted += skipped;
      this.#place.offset += skipped;
      this.locate(index);
      this.#place.line = line;
    }
    return this.locate(index);
  }

  /** Takes a byte-order mark out of the columns. */
  protected skipMark(): void {
    this.#place.column--;
  }

  abstract fail(code: ParseErrorCode, reason: string, at?: number | SourceLocation): never;

  /** The text of bytes that are known to be ASCII. A call to the decoder costs as much as ten slices. */
  ascii(start: number, end: number): string {
    const from = start - this.#windowStart;
    if (this.keepsTerms && end - start > MAX_COPIED) return this.utf8(start, end);
    return from >= 0 && from + end - start <= this.#window.length
      ? this.#window.slice(from, from + end - start)
      : this.#beyondWindow(start, end);
  }

  #beyondWindow(start: number, end: number): string {
    const { view } = this;
    if (end - start > WINDOW / 2 || start + WINDOW > this.bytes.length) return this.utf8(start, end);
    this.#window = this.#doubt ? '' : decode(this.bytes.subarray(start, start + WINDOW));
    if (this.#window.length < WINDOW) {
      // With the high bits cleared, one byte is one character, and the decoder stays on its fast path.
      let seen = 0;
      for (let at = 0; at < WINDOW / 4; at++) {
        const word = view.getInt32(start + 4 * at, true);
        seen |= word;
        scratch.setInt32(4 * at, word & Lanes.LowBits, true);
      }
      this.#window = decode(scratch);
      this.#doubt = seen & Lanes.HighBits ? 6 : this.#doubt - 1;
    }
    this.#windowStart = start;
    return this.#window.slice(0, end - start);
  }

  /** The text of any bytes. It throws at the first that is not UTF-8. */
  utf8(start: number, end: number): string {
    // `subarray` takes longer, and a graph comes here for most of its terms.
    const text = decode(new Uint8Array(this.view.buffer, start, end - start));
    // Each U+FFFD is either in the document, or the decoder's mark for a fault.
    for (let from = 0, at; (at = text.indexOf('\ufffd', from)) >= 0; from = at + 1, start += 3) {
      start += encoder.encode(text.slice(from, at)).length;
      const found = this.view.getUint32(start) >>> 8;
      if (found === 0xefbfbd) continue;
      this.fail(
        'INVALID_ENCODING',
        found >> 13 === 0xeda080 >> 13
          ? 'Found a lone surrogate: the text is probably cut in the middle of a character'
          : `Byte 0x${hex(found >> 16)} is not UTF-8: the file is probably cut off, or in an encoding such as Windows-1252`,
        start,
      );
    }
    return text;
  }
}
