import type { Lexer } from './lexer.js';

/** The 32-bit words of a slot: a stamp, then the token. Longer tokens are rarely repeated, and are not cached. */
const SLOT_WORDS = 32;
const MAX_BYTES = 4 * (SLOT_WORDS - 1);
const MAX_BITS = 13;

/**
 * A bounded cache from the bytes of a token to its finished term, so that a repeated name allocates nothing. Each hash
 * has one slot, so no input can make a look-up slow. It starts small, since most documents are.
 */
export class NameCache<Term> {
  #bits = 1;
  #words = new Int32Array(2 * SLOT_WORDS);
  #terms = new Array<Term | undefined>(2);
  #misses = 0;
  /** Added to a token's length to give its slot's stamp. Raising it forgets every name in constant time. */
  #era = 0;

  get({ view, start, end, hash }: Lexer): Term | undefined {
    const words = this.#words;
    const slot = Math.imul(hash, 0x9e3779b1) >>> -this.#bits;
    let index = slot * SLOT_WORDS;
    if (words[index] !== this.#era + end - start || end - start >= MAX_BYTES) return undefined;
    for (let at = start; at < end; at += 4) {
      // The last word may reach past the token, and is shifted to lose those bytes.
      if ((view.getInt32(at, true) ^ words[++index]) << (8 * Math.max(0, at + 4 - end))) return undefined;
    }
    return this.#terms[slot];
  }

  set({ view, start, end, hash }: Lexer, term: Term): Term {
    if (end - start >= MAX_BYTES) return term;
    if (this.#bits < MAX_BITS && ++this.#misses >> (this.#bits - 1)) {
      this.#words = new Int32Array(SLOT_WORDS << (this.#bits += 4));
      this.#terms = new Array<undefined>(1 << this.#bits);
    }
    const slot = Math.imul(hash, 0x9e3779b1) >>> -this.#bits;
    let index = slot * SLOT_WORDS;
    this.#terms[slot] = term;
    this.#words[index] = this.#era + end - start;
    for (let at = start; at < end; at += 4) this.#words[++index] = view.getInt32(at, true);
    return term;
  }

  forget(): void {
    this.#era = (this.#era + 4 * SLOT_WORDS) % 2 ** 30;
    if (!this.#era) this.#words.fill(0);
  }
}
