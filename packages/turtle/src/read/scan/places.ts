import type { InputBytes } from './buffer.js';
import { isLineBreak, Lanes } from './bytes.js';
import { isContinuation, unitsOf } from './utf8.js';

/**
 * Works out columns and offsets when asked, so that reading need not count them. Each answer is counted from the one
 * before, which keeps the cost linear even on one endless line.
 */
export class Places {
  readonly #input: InputBytes;
  readonly #needsUnits: boolean;
  /** Whether offsets are to count the UTF-16 that the bytes came from. */
  #isUtf16 = false;
  /** The column at index 1. */
  #firstColumn = 1;
  #column = 1;
  #columnIndex = 1;
  #units = 0;
  #unitsIndex = 1;

  constructor(input: InputBytes, needsUnits: boolean) {
    this.#input = input;
    this.#needsUnits = needsUnits;
  }

  /** Takes a byte-order mark out of the columns. */
  skipMark(): void {
    this.#firstColumn = this.#column = 0;
  }

  /** Has to be called before the input drops `count` bytes. */
  drop(count: number, isUtf16: boolean): void {
    this.#isUtf16 = isUtf16;
    if (isUtf16 || this.#needsUnits) this.unitsBefore(count + 1);
    this.#firstColumn = this.columnAt(count + 1);
    this.#columnIndex = this.#unitsIndex = 1;
  }

  offsetAt(index: number): number {
    return this.#isUtf16 ? 2 * this.unitsBefore(index) : this.#input.dropped + index - 1;
  }

  columnAt(index: number): number {
    const { bytes } = this.#input;
    while (this.#columnIndex > index && !isLineBreak(bytes[this.#columnIndex - 1])) {
      if (!isContinuation(bytes[--this.#columnIndex])) this.#column--;
    }
    if (this.#columnIndex > index) {
      this.#columnIndex = 1;
      this.#column = this.#firstColumn;
    }
    let at = index;
    let characters = 0;
    while (at > this.#columnIndex && !isLineBreak(bytes[at - 1])) {
      if (!isContinuation(bytes[--at])) characters++;
    }
    this.#column = characters + (at > this.#columnIndex ? 1 : this.#column);
    this.#columnIndex = index;
    return this.#column;
  }

  /** The length of the document up to an index, as a JavaScript string. */
  unitsBefore(index: number): number {
    const { bytes, view } = this.#input;
    let at = this.#unitsIndex;
    let units = this.#units;
    while (at > index) units -= unitsOf(bytes[--at]);
    for (; at + 4 <= index && !(view.getInt32(at, true) & Lanes.HighBits); at += 4) units += 4;
    while (at < index) units += unitsOf(bytes[at++]);
    this.#unitsIndex = index;
    return (this.#units = units);
  }
}
