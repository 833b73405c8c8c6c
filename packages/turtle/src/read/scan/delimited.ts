import type { InputBuffer } from './buffer.js';
import { Byte, firstLane, isLineBreak, Lanes, lanesBelow, linesEndedAt } from './bytes.js';
import { Content, type Extent } from './lexeme.js';

/** Scans IRIs, strings and comments. These may be long, so a scan that runs out of input goes on where it stopped. */
export class DelimitedScanner {
  readonly #input: InputBuffer;
  readonly #extent: Extent;
  /** Where the last scan stopped. */
  #stop = 0;
  /** What the token holds up to there. */
  #content: number = Content.Plain;

  /** By quote, the position before which no long string may pass the end of its line. */
  readonly #confinedBefore = new Map<Byte, number>();

  constructor(input: InputBuffer, extent: Extent) {
    this.#input = input;
    this.#extent = extent;
  }

  get stop(): number {
    return this.#stop;
  }

  /** Has to be called when the input drops `count` bytes. */
  drop(count: number): void {
    this.#stop = Math.max(0, this.#stop - count);
  }

  /** Has to be called when the scanner goes back. */
  reset(): void {
    this.#stop = 0;
  }

  confine(quote: Byte, index: number): void {
    this.#confinedBefore.set(quote, Math.max(this.#confinedBefore.get(quote) ?? 0, this.#input.dropped + index));
  }

  /** A token that cannot pass a line break, between delimiters that are `width` bytes each. */
  scanInLine(closer: Byte, width: 0 | 1): void {
    const { bytes, length, limit } = this.#input;
    const extent = this.#extent;
    for (let at = this.#begin(width); ; at = this.#pass(at)) {
      at = this.#skipText(at, closer);
      const byte: Byte = bytes[at];
      // Two quotes may yet turn out to be three.
      extent.reach = byte === Byte.Backslash || at === extent.start + 1 ? at + 1 : at;
      if (byte === closer) return this.#finish(at, width, true);
      if (isLineBreak(byte) || at === length || extent.reach >= limit) return this.#finish(at, width, false);
    }
  }

  /** A string between three quotes. It gives the number of lines that this part of the scan has passed. */
  scanLong(quote: Byte): number {
    const { bytes, length, limit, dropped } = this.#input;
    const isConfined = dropped + this.#extent.start < (this.#confinedBefore.get(quote) ?? 0);
    let lines = 0;
    for (let at = this.#begin(3); ; at = this.#pass(at)) {
      at = this.#skipText(at, quote);
      this.#extent.reach = at + 2;
      const isClosed = bytes[at] === quote && bytes[at + 1] === quote && bytes[at + 2] === quote;
      if (isClosed || at === length || at + 2 >= limit || (isConfined && isLineBreak(bytes[at]))) {
        this.#finish(at, 3, isClosed);
        return lines;
      }
      lines += linesEndedAt(bytes, at);
    }
  }

  #begin(width: number): number {
    const { start } = this.#extent;
    if (this.#stop <= start) this.#content = Content.Plain;
    return Math.max(this.#stop, start + width);
  }

  /** The index of the next closer, backslash or control character up to the line breaks, found four bytes at a time. */
  #skipText(at: number, closer: Byte): number {
    const { view } = this.#input;
    const closers = closer * Lanes.Ones;
    for (let seen = 0; ; at = (at + 4) | 0) {
      // Subtracting sets a lane's high bit where the lane is below the subtrahend. The lowest such mark is exact.
      const word = view.getInt32(at, true);
      const stops =
        (((word ^ closers) - Lanes.Ones) | ((word ^ Lanes.Backslashes) - Lanes.Ones) | (word - Lanes.Printable)) &
        ~word &
        Lanes.HighBits;
      if (stops) {
        if ((seen | (word & lanesBelow(stops))) & Lanes.HighBits) this.#content |= Content.Unusual;
        return at + firstLane(stops);
      }
      seen |= word;
    }
  }

  /** Steps over a byte that does not end the token, and over what it escapes. */
  #pass(at: number): number {
    const { bytes } = this.#input;
    if (bytes[at] !== Byte.Backslash) return at + 1;
    this.#content |= Content.Escapes;
    return bytes[at + 1] >= Byte.Space ? at + 2 : at + 1;
  }

  #finish(at: number, width: number, isClosed: boolean): void {
    const extent = this.#extent;
    this.#stop = at;
    extent.end = isClosed ? at + width : at;
    extent.content = isClosed || !width ? this.#content : this.#content | Content.Unclosed;
  }
}
