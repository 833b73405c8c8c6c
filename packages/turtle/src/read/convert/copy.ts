// Copies the usual IRIs and strings from the input while checking them. Each gives up with -1 at anything else, be it
// wrong or only rare, and the token then goes the way that makes its term.
import { isValidIriRef } from '@rdfx/prefixmap';
import { escapeString } from '@rdfx/term';
import type { InputBytes } from '../scan/buffer.js';
import { Byte, Class, CLASSES, firstLane, Lanes } from '../scan/bytes.js';
import { sequenceLength } from '../scan/utf8.js';
import type { Slab } from './spans.js';

/** The first two bytes of U+FFC0 to U+FFFF, two of which are escaped. */
const LAST_BLOCK = 0xefbf;

function asciiTable(value: (character: string) => number): Uint8Array {
  return new Uint8Array(256).map((_, byte) => (byte < 0x80 ? value(String.fromCharCode(byte)) : 0));
}

/** The rules of the terms and of the writer, as tables by byte. */
export class Copier {
  readonly #isInIri = asciiTable((character) => Number(isValidIriRef(character)));
  readonly #isInScheme = asciiTable((character) => Number(/[a-z\d+.-]/i.test(character)));
  /** The letter of the short escape that a character is written with, or 0. */
  readonly #escapeLetter = asciiTable((character) => {
    const escaped = escapeString(character);
    return escaped.length === 2 ? escaped.charCodeAt(1) : 0;
  });
  readonly #isEscapeLetter = asciiTable((letter) =>
    Number(letter !== '\0' && this.#escapeLetter.includes(letter.charCodeAt(0))),
  );

  /** An absolute IRI without escapes, from the byte after its `<` up to its `>`. */
  iri({ bytes, view }: InputBytes, from: number, end: number, to: Slab, at: number): number {
    if (!this.#hasScheme(bytes, from)) return -1;
    const isInIri = this.#isInIri;
    while (from < end) {
      const word = view.getInt32(from, true);
      to.view.setInt32(at, word, true);
      let step = 4;
      if (!(isInIri[word & 0xff] & isInIri[(word >> 8) & 0xff] & isInIri[(word >> 16) & 0xff] & isInIri[word >>> 24])) {
        step = isInIri[word & 0xff] || sequenceLength(bytes, from);
        if (!step) return -1;
      }
      from += step;
      at += step;
    }
    return at;
  }

  #hasScheme(bytes: Uint8Array, at: number): boolean {
    if (!(CLASSES[bytes[at]] & Class.Letter)) return false;
    while (this.#isInScheme[bytes[at]]) at++;
    return bytes[at] === Byte.Colon;
  }

  /** What is between the quotes of a string. It may take twice the room. */
  string({ bytes, view }: InputBytes, from: number, end: number, to: Slab, at: number): number {
    const target = to.view;
    while (from < end) {
      const word = view.getInt32(from, true);
      target.setInt32(at, word, true);
      // Marks control characters, quotes and backslashes; adding one also marks DEL. The lowest mark is exact.
      const low =
        (word - Lanes.Spaces) | ((word ^ Lanes.Quotes) - Lanes.Ones) | ((word ^ Lanes.Backslashes) - Lanes.Ones);
      const stops = (low | word | (word + Lanes.Ones)) & Lanes.HighBits;
      if (!stops) {
        from = (from + 4) | 0;
        at = (at + 4) | 0;
        continue;
      }
      from += firstLane(stops);
      at += firstLane(stops);
      if (from >= end) break;
      const byte = bytes[from];
      const letter = byte === Byte.Backslash ? 0 : this.#escapeLetter[byte];
      const step = letter ? 1 : this.#keptLength(bytes, from);
      if (!step) return -1;
      target.setInt32(at, letter ? Byte.Backslash | (letter << 8) : view.getInt32(from, true), true);
      from += step;
      at += letter ? 2 : step;
    }
    // The last word may have run past the end.
    return at - (from - end);
  }

  /** The length of an escape or a character past ASCII that is written as it was read, or 0. */
  #keptLength(bytes: Uint8Array, at: number): number {
    if (bytes[at] === Byte.Backslash) return 2 * this.#isEscapeLetter[bytes[at + 1]];
    return ((bytes[at] << 8) | bytes[at + 1]) === LAST_BLOCK ? 0 : sequenceLength(bytes, at);
  }
}
