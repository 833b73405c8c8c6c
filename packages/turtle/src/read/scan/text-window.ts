import type { InputBytes } from './buffer.js';
import { Lanes } from './bytes.js';
import { WINDOW } from './sizes.js';
import { decode } from './utf8.js';

const scratch = new DataView(new ArrayBuffer(WINDOW));
/** How many windows have to be all ASCII, after one that was not, before the next is decoded as it is. */
const WINDOWS_IN_DOUBT = 6;

/** Gives the text of ASCII bytes as slices of a decoded stretch, since a call to the decoder costs as much as ten slices. */
export class TextWindow {
  readonly #input: InputBytes;
  #text = '';
  #start = 0;
  #doubt = 0;

  constructor(input: InputBytes) {
    this.#input = input;
  }

  /** Has to be called when the input's bytes have moved. */
  clear(): void {
    this.#text = '';
  }

  slice(start: number, end: number): string {
    const from = start - this.#start;
    const to = end - this.#start;
    return from >= 0 && to <= this.#text.length ? this.#text.slice(from, to) : this.#moveTo(start, end);
  }

  #moveTo(start: number, end: number): string {
    const { bytes } = this.#input;
    if (end - start > WINDOW / 2 || start + WINDOW > bytes.length) return decode(bytes.subarray(start, end));
    this.#text = this.#doubt ? '' : decode(bytes.subarray(start, start + WINDOW));
    if (this.#text.length < WINDOW) this.#text = this.#decodeAsAscii(start);
    this.#start = start;
    return this.#text.slice(0, end - start);
  }

  /** With the high bits cleared, one byte is one character, and the decoder stays on its fast path. */
  #decodeAsAscii(start: number): string {
    const { view } = this.#input;
    let seen = 0;
    for (let at = 0; at < WINDOW / 4; at++) {
      const word = view.getInt32(start + 4 * at, true);
      seen |= word;
      scratch.setInt32(4 * at, word & Lanes.LowBits, true);
    }
    this.#doubt = seen & Lanes.HighBits ? WINDOWS_IN_DOUBT : this.#doubt - 1;
    return decode(scratch);
  }
}
