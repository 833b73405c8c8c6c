import { lowLanes } from './bytes.js';
import type { Lexer } from './lexer.js';

/** Longer tokens are rarely repeated, and are not cached. */
export const MAX_CACHED_BYTES = 256;

const FIRST_BITS = 5;
const MAX_BITS = 14;
const BYTES_PER_SLOT = 32;

/**
 * A bounded cache from the bytes of a token to its finished term, so that a repeated name allocates nothing. Each hash
 * has one slot, so no input can make a look-up slow. When its bytes run out it starts again, larger up to a limit.
 */
export class NameCache<Term> {
  #bits = 0;
  /** For each slot, where its bytes start in `#store`, and their number. */
  #spans = new Int32Array(0);
  #terms: (Term | undefined)[] = [];
  #store = new DataView(new ArrayBuffer(0));
  #used = 0;
  #validFrom = 0;

  #slot(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> (32 - this.#bits);
  }

  get({ buffer, start, end, hash }: Lexer): Term | undefined {
    if (!this.#bits) return undefined;
    const slot = this.#slot(hash);
    const stored = this.#spans[2 * slot];
    const length = end - start;
    if (this.#spans[2 * slot + 1] !== length || stored < this.#validFrom) return undefined;
    const { view } = buffer;
    const store = this.#store;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      if (view.getInt32(start + at, true) !== store.getInt32(stored + at, true)) return undefined;
    }
    const rest = view.getInt32(start + at, true) ^ store.getInt32(stored + at, true);
    return rest & lowLanes(length - at) ? undefined : this.#terms[slot];
  }

  set({ buffer, start, end, hash }: Lexer, term: Term): Term {
    const length = end - start;
    if (length > MAX_CACHED_BYTES) return term;
    if (this.#used + length + 4 > this.#store.byteLength) this.#restart();
    const slot = this.#slot(hash);
    for (let at = 0; at < length; at += 4)
      this.#store.setInt32(this.#used + at, buffer.view.getInt32(start + at, true), true);
    this.#spans[2 * slot] = this.#used;
    this.#spans[2 * slot + 1] = length;
    this.#terms[slot] = term;
    this.#used += length;
    return term;
  }

  /** Forgets every name, in constant time, since a document may change its base on every line. */
  forget(): void {
    this.#validFrom = this.#used;
  }

  #restart(): void {
    if (this.#bits < MAX_BITS) {
      this.#bits = this.#bits ? this.#bits + 3 : FIRST_BITS;
      this.#spans = new Int32Array(2 << this.#bits);
      this.#terms = new Array<undefined>(1 << this.#bits);
      this.#store = new DataView(new ArrayBuffer(BYTES_PER_SLOT << this.#bits));
    } else {
      this.#spans.fill(0);
      this.#terms.fill(undefined);
    }
    this.#used = this.#validFrom = 0;
  }
}
