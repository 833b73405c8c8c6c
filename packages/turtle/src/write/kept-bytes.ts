import type { Resource } from '@rdfx/term';
import { ByteBuffer, codeAt } from './byte-output.js';

const SLOT_BYTES = 128;

/**
 * What was recently written for some terms, to be copied the next time. A key is recognized by identity, and found by a
 * few characters of its text. Each hash has two slots, as two frequent names may well share those characters.
 */
export class KeptBytes {
  readonly #output: ByteBuffer;
  readonly #kept = new ByteBuffer();
  readonly #keys: (Resource | undefined)[];
  readonly #lengths: Uint8Array;
  /** The first slot of the last key that was missed. */
  #slot = 0;

  /** `slots` is a power of two. */
  constructor(output: ByteBuffer, slots: number) {
    this.#output = output;
    this.#keys = new Array<undefined>(slots).fill(undefined);
    this.#lengths = new Uint8Array(slots);
  }

  /** Writes the bytes of `key` again, and says whether it had them. */
  tryWrite(key: Resource): boolean {
    const text = key.value;
    const keys = this.#keys;
    const { length } = text;
    // Names differ most at their ends.
    const end = length < 2 ? 0 : codeAt(text, length - 1) + (codeAt(text, length - 2) << 7);
    const sample = length < 7 ? end : end + (codeAt(text, length - 4) << 13) + (codeAt(text, length - 7) << 19);
    let slot = (this.#slot = (Math.imul(sample ^ (length << 25), 0x9e3779b1) >>> 16) & (keys.length - 1));
    if (keys[slot] !== key && keys[(slot ^= 1)] !== key) return false;
    this.#output.copy(this.#kept, slot * SLOT_BYTES, this.#lengths[slot]);
    return true;
  }

  /** Keeps what was written from `start` on, for the key that `tryWrite` has just missed. */
  keep(key: Resource, start: number): void {
    const length = this.#output.length - start;
    if (length > SLOT_BYTES) return;
    // By chance, since any fixed order lets two keys push each other out for ever.
    const slot = this.#slot ^ Number(Math.random() < 0.5);
    this.#kept.length = slot * SLOT_BYTES;
    this.#kept.copy(this.#output, start, length);
    this.#keys[slot] = key;
    this.#lengths[slot] = length;
  }
}
