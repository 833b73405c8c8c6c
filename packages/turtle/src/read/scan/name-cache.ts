import { Byte, firstLane, Lanes, lanesBelow } from './bytes.js';
import type { InputBuffer } from './buffer.js';
import type { Extent } from './lexeme.js';
import { MAX_CACHE_WORDS, MAX_KEY_BYTES, MAX_TRIES } from './sizes.js';
import type { Token } from './token.js';

/** The 32-bit words of an entry, which starts at an even word. */
const enum Entry {
  /** The entry that had the slot before, or 0. */
  Older,
  Hash,
  /** The key's last bytes, short of a word. */
  Tail,
  KeyLength,
  /** The token's length in the low byte, and its kind above. */
  Token,
  NameIndex,
  /** The key's bytes follow, eight to a double, as far as they fill one. */
  Key,
}

/** Entry 0 stands for none. */
const FIRST_ENTRY = 2;
const HASH_FACTOR = 0x2c1b3c6d;

/**
 * A bounded cache from the bytes of a name to its token and to what was made of it, so that a repeated name is neither
 * scanned nor allocated. A key runs to an IRI's `>`, or else to the next space, `,`, `;` or the like, all of which can be
 * found four bytes at a time. So it may hold more than its token, as `ex:a.` does. A cache starts small, as most
 * documents are, and a larger one takes its place when it is full. The largest is emptied instead.
 */
export class NameCache<Name> {
  readonly #names: Name[] = [];
  readonly #entries: Int32Array;
  readonly #doubles: Float64Array;
  /** The newest entry of each slot. */
  readonly #newest: Uint16Array;
  /** The next entry. A miss leaves its hash and tail there. */
  #free = FIRST_ENTRY;
  #slot = 0;
  /** The index of the byte that ended the key of the last miss, or 0 if there is nothing to keep. */
  #keyEnd = 0;

  constructor(words = 256) {
    this.#entries = new Int32Array(words);
    this.#doubles = new Float64Array(this.#entries.buffer);
    this.#newest = new Uint16Array(words / 4);
  }

  /** The entry of the name at `start`, or 0. */
  find(input: InputBuffer, start: number, isIri: boolean): number {
    const { view } = input;
    const below = isIri ? Lanes.Printable : Lanes.Minuses;
    const closers = isIri ? Lanes.Greaters : Lanes.Semicolons;
    let end = start;
    let hash = 0;
    let tail, stops;
    const farthest = start + MAX_KEY_BYTES;
    for (; ; end = (end + 4) | 0) {
      tail = view.getInt32(end, true);
      stops = ((tail - below) | ((tail ^ closers) - Lanes.Ones)) & ~tail & Lanes.HighBits;
      if (stops) break;
      if (end >= farthest) return this.pass();
      hash = Math.imul(hash ^ tail, HASH_FACTOR);
      hash ^= hash >>> 15;
    }
    tail &= lanesBelow(stops);
    end += firstLane(stops);
    const stop: Byte = input.bytes[end];
    if (end >= input.limit || (isIri ? stop !== Byte.Greater : stop === Byte.Percent)) return this.pass();
    return this.#findKey(view, start, end, hash, tail);
  }

  #findKey(view: DataView, start: number, end: number, hash: number, tail: number): number {
    const entries = this.#entries;
    const doubles = this.#doubles;
    const slot = (Math.imul(hash ^ tail, HASH_FACTOR) >>> 17) & (this.#newest.length - 1);
    for (let entry = this.#newest[slot], tries = 0; entry && tries < MAX_TRIES; tries++, entry = entries[entry]) {
      if (
        entries[entry + Entry.Hash] !== hash ||
        entries[entry + Entry.Tail] !== tail ||
        entries[entry + Entry.KeyLength] !== end - start
      )
        continue;
      // Equal doubles have equal bytes, as no key has a zero byte. One word may lie between the last double and the
      // tail. It is equal too, since the hashes are, and each step of a hash can be undone.
      const last = end - 8;
      let at = start;
      let key = (entry + Entry.Key) >> 1;
      for (; at <= last && doubles[key] === view.getFloat64(at, true); at = (at + 8) | 0) key = (key + 1) | 0;
      if (at > last) return entry;
    }
    entries[this.#free + Entry.Hash] = hash;
    entries[this.#free + Entry.Tail] = tail;
    this.#slot = slot;
    this.#keyEnd = end;
    return 0;
  }

  nameOf(entry: number): Name {
    return this.#names[this.#entries[entry + Entry.NameIndex]];
  }

  tokenOf(entry: number): Token {
    return this.#entries[entry + Entry.Token] >> 8;
  }

  lengthOf(entry: number): number {
    return this.#entries[entry + Entry.Token] & 0xff;
  }

  /** Makes sure that the name that was just missed is not kept. */
  pass(): 0 {
    return (this.#keyEnd = 0);
  }

  /** Keeps the name that was just missed, if its key alone decides its token. It gives the cache to go on with. */
  keep({ bytes, view }: InputBuffer, { start, end, reach }: Extent, token: Token, name: Name): NameCache<Name> {
    const entries = this.#entries;
    const keyEnd = this.#keyEnd;
    let entry = this.#free;
    // After a backslash, the byte that ended the key may belong to the name.
    if (reach > keyEnd || bytes[keyEnd - 1] === Byte.Backslash) return this;
    entries[entry + Entry.Older] = this.#newest[this.#slot];
    entries[entry + Entry.KeyLength] = keyEnd - start;
    entries[entry + Entry.Token] = (token << 8) | (end - start);
    entries[entry + Entry.NameIndex] = this.#names.push(name) - 1;
    this.#newest[this.#slot] = entry;
    entry += Entry.Key;
    for (let at = start; at + 8 <= keyEnd; at += 8, entry += 2) this.#doubles[entry >> 1] = view.getFloat64(at, true);
    this.#free = entry;
    this.#keyEnd = 0;
    const isFull = entry + Entry.Key + MAX_KEY_BYTES / 4 > entries.length;
    if (isFull && entries.length < MAX_CACHE_WORDS) return new NameCache(16 * entries.length);
    if (isFull) this.clear();
    return this;
  }

  clear(): void {
    this.#keyEnd = 0;
    if (!this.#names.length) return;
    this.#names.length = 0;
    this.#newest.fill(0);
    this.#free = FIRST_ENTRY;
  }
}
