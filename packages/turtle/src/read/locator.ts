import { Byte, Lanes, lanesBelow } from './bytes.js';
import type { Location } from './parse-error.js';

/** Counts lines and columns apart from the lexer, and only when a place is asked for or bytes leave the buffer. */
export class Locator {
  /** The index in the buffer up to which it has counted. */
  index = 0;
  line = 1;
  column = 1;
  /** UTF-16 code units so far, which give the offset in UTF-16 input. */
  units = 0;
  #previous = 0;

  /** Counts on to `target`. */
  advance(view: DataView, target: number): void {
    let { index, line, column } = this;
    let units = this.units + target - index;
    const start = index;
    while (index < target) {
      // Four bytes of printable ASCII are four columns.
      for (; index + 4 <= target; index += 4, column += 4) {
        const word = view.getInt32(index, true);
        if (lanesBelow(word, (Byte.Return + 1) * Lanes.Ones) | (word & Lanes.HighBits)) break;
      }
      for (const stop = Math.min(index + 4, target); index < stop; index++) {
        const byte = view.getUint8(index);
        if (byte === Byte.LineFeed || byte === Byte.Return) {
          const previous = index > start ? view.getUint8(index - 1) : this.#previous;
          if (byte === Byte.Return || previous !== Byte.Return) line++;
          column = 1;
        } else if (byte >> 6 === 0b10) {
          units--;
        } else {
          column++;
          if (byte >= 0xf0) units++;
        }
      }
    }
    if (index > start) this.#previous = view.getUint8(index - 1);
    this.index = index;
    this.line = line;
    this.column = column;
    this.units = units;
  }

  location(offset: number): Location {
    return { line: this.line, column: this.column, offset };
  }
}
