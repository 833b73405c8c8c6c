import type { Lexer } from './lexer.js';

/** The numbers of a slot: a stamp, the token's last two 32-bit words, and then all of it, eight bytes to a number. */
const SLOT_SIZE = 16;
/** Longer tokens are rarely repeated, and are not cached. */
export const MAX_CACHED_BYTES = 111;
const MAX_BITS = 13;

/**
 * A bounded cache from the bytes of a token to its finished term, so that a repeated name allocates nothing. Each hash
 * has one slot, so no input can make a look-up slow. It starts small, since most documents are.
 */
export class NameCache<Term> {
  #bits = 1;
  #keys = new Float64Array(2 * SLOT_SIZE);
  #terms = new Array<Term | undefined>(2);
  #misses = 0;
  /** Added to a token's length to give its slot's stamp. Raising it forgets every name in constant time. */
  #era = 0;

  /** Names differ most at their ends, so a few words make as good a hash as all of them. */
  #slot(view: DataView, start: number, end: number): number {
    const middle = wordAt(view, start, (start + end) >> 1, end);
    const hash = Math.imul(Math.imul(middle + end - start, 0x2c1b3c6d) ^ wordAt(view, start, end - 8, end), 0x297a2d39);
    return Math.imul(hash ^ wordAt(view, start, end, end), 0x9e3779b1) >>> -this.#bits;
  }

  get({ view, start, end }: Lexer): Term | undefined {
    const keys = this.#keys;
    const slot = this.#slot(view, start, end);
    let index = slot * SLOT_SIZE;
    if (end - start > MAX_CACHED_BYTES || keys[index++] !== this.#era + end - start) return undefined;
    if (keys[index++] !== wordAt(view, start, end, end) || keys[index++] !== wordAt(view, start, end - 8, end))
      return undefined;
    // Equal doubles have equal bytes, but for the two zeros, and no name has a zero byte.
    for (let at = start; at + 8 < end; at += 8) if (keys[index++] !== view.getFloat64(at, true)) return undefined;
    return this.#terms[slot];
  }

  set({ view, start, end }: Lexer, term: Term): Term {
    if (end - start > MAX_CACHED_BYTES) return term;
    if (this.#bits < MAX_BITS && ++this.#misses >> (this.#bits - 1)) {
      this.#keys = new Float64Array(SLOT_SIZE << (this.#bits += 4));
      this.#terms = new Array<undefined>(1 << this.#bits);
    }
    const keys = this.#keys;
    const slot = this.#slot(view, start, end);
    let index = slot * SLOT_SIZE;
    keys[index++] = this.#era + end - start;
    keys[index++] = wordAt(view, start, end, end);
    keys[index++] = wordAt(view, start, end - 8, end);
    for (let at = start; at + 8 < end; at += 8) keys[index++] = view.getFloat64(at, true);
    return (this.#terms[slot] = term);
  }

  forget(): void {
    this.#era += MAX_CACHED_BYTES;
  }
}

/** The word of a token that is nearest to `at`. In a token of under four bytes, it takes in those that follow. */
function wordAt(view: DataView, start: number, at: number, end: number): number {
  return view.getInt32(Math.max(start, Math.min(at, end - 4)), true);
}
