/** The length from which text is handed on. Much longer pieces take longer to join, as V8 maps new memory for each. */
const PIECE_LENGTH = 1 << 13;

/** Gathers short texts, and hands them on joined. */
export class Pieces {
  readonly #onText: (text: string) => void;
  /** Never empty: V8 takes an empty array for one of numbers, and adding to it is then slower. */
  #parts = [''];
  #length = 0;

  constructor(onText: (text: string) => void) {
    this.#onText = onText;
  }

  add(text: string): void {
    this.#parts.push(text);
    this.#length += text.length;
    if (this.#length >= PIECE_LENGTH) this.flush();
  }

  flush(): void {
    const text = this.#parts.join('');
    this.#parts = [''];
    this.#length = 0;
    if (text) this.#onText(text);
  }
}
