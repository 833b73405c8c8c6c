import type { Literal, Resource } from '@rdfx/term';
import { Byte, Class, firstLane, Lanes } from './bytes.js';
import type { Lexer } from './lexer.js';
import { MAX_CACHE_WORDS, MAX_KEY_BYTES, MAX_TRIES } from './sizes.js';
import { Token } from './token.js';

/** The term of an IRI, a prefixed name or a label. A language tag is an empty literal that has it. */
type Named = Resource | Literal;

/** The 32-bit words of an entry, which starts at an even word. */
const enum Entry {
  /** The entry that had the slot before, or 0. */
  Older,
  Hash,
  /** The key's last bytes, short of a word. */
  Tail,
  /** From the lowest bit: the key's length, the token's length and its kind. */
  Shape,
  TermIndex,
  /** The key's bytes follow, eight to a double, as far as they fill one. */
  Key = 6,
}

/**
 * A bounded cache from the bytes of a name to its token and term, so that a repeated name is neither lexed nor allocated.
 * A key runs to an IRI's `>`, or else to the next space, `,`, `;` or the like, all of which can be found four bytes at a
 * time. So it may hold more than its token, as `ex:a.` does. A cache starts small, as most documents are, and a new
 * one takes its place when it is full.
 */
export class NameCache {
  /** What the last `find` found. */
  term: Named | undefined;
  readonly #terms: Named[] = [];
  readonly #entries: Int32Array;
  readonly #doubles: Float64Array;
  /** The newest entry of each slot. */
  readonly #newest: Uint16Array;
  /** The next entry. A miss leaves its hash and tail there. */
  #free = 2;
  #slot = 0;
  /** The index of the byte that ended the key of the last miss, or 0 if there is nothing to keep. */
  #keyEnd = 0;

  constructor(words = 256) {
    this.#entries = new Int32Array(words);
    this.#doubles = new Float64Array(this.#entries.buffer);
    this.#newest = new Uint16Array(words / 4);
  }

  /** Ends the lexer's token and gives its kind if it is known, and otherwise `Token.End`. */
  find(lexer: Lexer, isIri: boolean): Token {
    const { view, start } = lexer;
    const entries = this.#entries;
    const doubles = this.#doubles;
    const below = isIri ? Lanes.Printable : Lanes.Minuses;
    const closers = isIri ? Lanes.Greaters : Lanes.Semicolons;
    let end = start;
    let hash = 0;
    let tail, stops;
    this.term = undefined;
    this.#keyEnd = 0;
    for (; ; end += 4) {
      tail = view.getInt32(end, true);
      stops = ((tail - below) | ((tail ^ closers) - Lanes.Ones)) & ~tail & Lanes.HighBits;
      if (stops) break;
      if (end >= start + MAX_KEY_BYTES) return Token.End;
      hash = Math.imul(hash ^ tail, 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    tail &= ((stops & -stops) >>> 7) - 1;
    end += firstLane(stops);
    const stop: Byte = lexer.bytes[end];
    if (end >= lexer.limit || (isIri ? stop !== Byte.Greater : stop === Byte.Percent)) return Token.End;

    const slot = (Math.imul(hash ^ tail, 0x2c1b3c6d) >>> 17) & (this.#newest.length - 1);
    for (let entry = this.#newest[slot], tries = 0; entry && tries < MAX_TRIES; tries++, entry = entries[entry]) {
      const shape = entries[entry + Entry.Shape];
      if (
        entries[entry + Entry.Hash] !== hash ||
        entries[entry + Entry.Tail] !== tail ||
        (shape & 0xff) !== end - start
      )
        continue;
      // Equal doubles have equal bytes, as no key has a zero byte. One word may lie between the last double and the
      // tail. It is equal too, since the hashes are, and each step of a hash can be undone.
      let at = start;
      for (let key = (entry + Entry.Key) >> 1; at + 8 <= end && doubles[key++] === view.getFloat64(at, true);) at += 8;
      if (at + 8 <= end) continue;
      this.term = this.#terms[entries[entry + Entry.TermIndex]];
      lexer.reach = (lexer.end = start + ((shape >> 8) & 0xff)) - 1;
      // It was not looked at, so its text would have to be decoded with care.
      lexer.content = Class.Unusual;
      return shape >> 16;
    }
    entries[this.#free + Entry.Hash] = hash;
    entries[this.#free + Entry.Tail] = tail;
    this.#slot = slot;
    this.#keyEnd = end;
    return Token.End;
  }

  /** Remembers the token that `find` has just missed, if its key alone decides it. */
  keep<Term extends Named>(lexer: Lexer, token: Token, term: Term): Term {
    const { start } = lexer;
    const entries = this.#entries;
    const keyEnd = this.#keyEnd;
    let entry = this.#free;
    // After a backslash, the byte that ended the key may belong to the name.
    if (lexer.reach > keyEnd || lexer.bytes[keyEnd - 1] === Byte.Backslash) return term;
    entries[entry] = this.#newest[this.#slot];
    entries[entry + Entry.Shape] = (keyEnd - start) | ((lexer.end - start) << 8) | (token << 16);
    entries[entry + Entry.TermIndex] = this.#terms.push(term) - 1;
    this.#newest[this.#slot] = entry;
    entry += Entry.Key;
    for (let at = start; at + 8 <= keyEnd; at += 8, entry += 2)
      this.#doubles[entry >> 1] = lexer.view.getFloat64(at, true);
    this.#free = entry;
    this.#keyEnd = 0;
    if (entry + Entry.Key + MAX_KEY_BYTES / 4 > entries.length)
      lexer.names = new NameCache(Math.min(16 * entries.length, MAX_CACHE_WORDS));
    return term;
  }
}
