import { decode, type InputBuffer } from './buffer.js';
import { Byte, Class, CLASSES, firstLane, Lanes, lanesBelow, lanesEqual, lowLanes } from './bytes.js';
import { MAX_CACHED_BYTES } from './name-cache.js';
import type { Location } from './parse-error.js';
import { Token } from './token.js';

/** What a token holds besides plain ASCII. With none of these, its text is a slice of the input. */
export const enum Content {
  Plain = 0,
  NonAscii = 1,
  Escapes = 2,
  /** The closing quote or `>` is missing. */
  Unclosed = 4,
}

const HASH_FACTOR = 0x2c1b3c6d;
const KEYWORDS = /^(?:(true|false)|(a))(?![A-Za-z])/;
const DIRECTIVES = new Map([
  ['prefix', Token.Prefix],
  ['base', Token.Base],
  ['version', Token.Version],
  ['graph', Token.Graph],
]);

/**
 * Finds where tokens start and end, and hashes names on the way. It never fails and decodes next to nothing: what is
 * inside a token is checked when its term is first made, so a repeated name is never checked again.
 */
export class Lexer {
  readonly buffer: InputBuffer;
  /** Whether the buffer holds the end of the document. */
  isFinal = false;
  start = 0;
  end = 0;
  hash = 0;
  content: number = Content.Plain;
  /** The index of a prefixed name's first colon. */
  colon = 0;
  /** The index at which the token's line starts. It is negative once that has left the buffer. */
  lineStart = 0;
  /** Where the token before this one ended, comments aside; see `previousPlace`. */
  previousEnd = 0;
  #discardedPreviousEnd: Location | undefined;
  /** Where the scan of a long, incomplete token goes on; 0 to scan from its start. */
  #resumeAt = 0;
  readonly #isLineBased: boolean;

  constructor(buffer: InputBuffer, isLineBased: boolean) {
    this.buffer = buffer;
    this.#isLineBased = isLineBased;
  }

  append(chunk: Uint8Array): void {
    const consumed = this.end;
    if (this.previousEnd >= 0 && this.previousEnd < consumed)
      this.#discardedPreviousEnd = this.buffer.locate(this.previousEnd);
    this.buffer.append(chunk, consumed);
    this.previousEnd -= consumed;
    this.lineStart -= consumed;
    this.#resumeAt &&= this.#resumeAt - consumed;
    this.start = this.end = 0;
  }

  get previousPlace(): number | Location {
    return (this.previousEnd < 0 && this.#discardedPreviousEnd) || this.previousEnd;
  }

  /** Whether the token is the first of its line. */
  get startsLine(): boolean {
    return this.lineStart > this.previousEnd;
  }

  get indent(): number {
    return this.start - this.lineStart;
  }

  next(): Token {
    const { bytes } = this.buffer;
    let at = this.end;
    let byte = bytes[at];
    for (; byte <= Byte.Space; byte = bytes[++at]) {
      if (byte === Byte.Space || byte === Byte.Tab) continue;
      if (byte !== Byte.LineFeed && byte !== Byte.Return) break;
      this.lineStart = at + 1;
      if (this.#isLineBased) return this.#take(Token.LineBreak, (this.start = at) + 1);
    }
    this.start = at;

    switch (byte) {
      case Byte.Less:
        if (bytes[at + 1] !== Byte.Less) return this.#iri();
        return bytes[at + 2] === Byte.OpenParen
          ? this.#take(Token.OpenTripleTerm, at + 3)
          : this.#finish(Token.OpenReified, at + 2);
      case Byte.Quote:
      case Byte.Apostrophe:
        return this.#string(byte);
      case Byte.Semicolon:
        return this.#take(Token.Semicolon, at + 1);
      case Byte.Comma:
        return this.#take(Token.Comma, at + 1);
      case Byte.Dot:
        if (this.#isLineBased) return this.#take(Token.Dot, at + 1);
        return CLASSES[bytes[at + 1]] & Class.Digit ? this.#number() : this.#finish(Token.Dot, at + 1);
      case Byte.OpenBracket:
        return this.#take(Token.OpenBracket, at + 1);
      case Byte.CloseBracket:
        return this.#take(Token.CloseBracket, at + 1);
      case Byte.At:
        return this.#run(Token.AtWord, at + 1, Class.Tag);
      case Byte.Plus:
      case Byte.Minus:
        return this.#number();
      default:
        if (CLASSES[byte] & Class.Digit) return this.#number();
        if (byte === Byte.Underscore && bytes[at + 1] === Byte.Colon)
          return this.#run(Token.BlankNode, at + 2, Class.Label);
        return CLASSES[byte] & Class.Label || byte === Byte.Colon ? this.#name() : this.#rareToken(byte);
    }
  }

  #rareToken(byte: Byte): Token {
    const at = this.start;
    const { bytes, length } = this.buffer;
    const pair = (second: Byte, token: Token, alone: Token): Token =>
      bytes[at + 1] === second ? this.#take(token, at + 2) : this.#finish(alone, at + 1);
    switch (byte) {
      case Byte.Caret:
        return pair(Byte.Caret, Token.DatatypeMark, Token.Unknown);
      case Byte.Hash:
        return this.#comment();
      case Byte.OpenParen:
        return this.#take(Token.OpenParen, at + 1);
      case Byte.CloseParen:
        if (bytes[at + 1] !== Byte.Greater) return this.#finish(Token.CloseParen, at + 1);
        return bytes[at + 2] === Byte.Greater
          ? this.#take(Token.CloseTripleTerm, at + 3)
          : this.#finish(Token.CloseParen, at + 1, at + 2);
      case Byte.Greater:
        return pair(Byte.Greater, Token.CloseReified, Token.Unknown);
      case Byte.OpenBrace:
        return pair(Byte.Bar, Token.OpenAnnotation, Token.OpenBrace);
      case Byte.Bar:
        return pair(Byte.CloseBrace, Token.CloseAnnotation, Token.Unknown);
      case Byte.CloseBrace:
        return this.#take(Token.CloseBrace, at + 1);
      case Byte.Tilde:
        return this.#take(Token.Tilde, at + 1);
      default:
        return at < length ? this.#take(Token.Unknown, at + 1) : this.#finish(Token.End, at);
    }
  }

  #take(token: Token, end: number): Token {
    this.end = end;
    return token;
  }

  /** Takes the token if the byte at `decidedAt`, which showed that it ends, is really there. */
  #finish(token: Token, end: number, decidedAt = end): Token {
    if (decidedAt >= this.buffer.length && !this.isFinal) return this.#suspend(end);
    this.#resumeAt = 0;
    return this.#take(token, end);
  }

  /** Short tokens are scanned again, which keeps their hash whole. Long ones go on from `safeIndex`. */
  #suspend(safeIndex: number): Token {
    this.#resumeAt = safeIndex - this.start > MAX_CACHED_BYTES ? safeIndex : 0;
    return this.#take(Token.Incomplete, this.start);
  }

  /** Whether a long name, tag or number is still not over. Once it is, it is scanned whole, once. */
  #goesOn(kind: Class): boolean {
    const { bytes, length } = this.buffer;
    let at = this.#resumeAt;
    while (CLASSES[bytes[at]] & kind || (kind === Class.Local && bytes[at] === Byte.Backslash && at + 1 < length)) {
      at += bytes[at] === Byte.Backslash ? 2 : 1;
    }
    this.#resumeAt = at;
    return at + Number(bytes[at] === Byte.Backslash) >= length && !this.isFinal;
  }

  /** `IRIREF`: up to `>`, or to a control character, which shows that the `>` is missing. */
  #iri(): Token {
    const { view, bytes } = this.buffer;
    let at = this.#resumeAt || this.start;
    let hash = 0;
    for (; ; at += 4) {
      const word = view.getInt32(at, true);
      const stops = lanesEqual(word, Byte.Greater * Lanes.Ones) | lanesBelow(word, Byte.Space * Lanes.Ones);
      if (stops) {
        const count = firstLane(stops);
        this.hash = hash ^ (word & lowLanes(count));
        at += count;
        break;
      }
      hash = Math.imul(hash ^ word, HASH_FACTOR);
      hash ^= hash >>> 15;
    }
    return bytes[at] === Byte.Greater ? this.#finish(Token.Iri, at + 1, at) : this.#finish(Token.Iri, at);
  }

  /** All four kinds of string. A short one that meets a line break ends there, unclosed. */
  #string(quote: Byte): Token {
    const { view, bytes, length } = this.buffer;
    const { start } = this;
    const isLong = bytes[start + 1] === quote && bytes[start + 2] === quote && !this.#isLineBased;
    const token = isLong ? Token.LongString : quote === Byte.Quote ? Token.String : Token.SingleQuotedString;
    const quotes = Math.imul(quote, Lanes.Ones);
    let at = this.#resumeAt || start + (isLong ? 3 : 1);
    let content = this.#resumeAt ? this.content : Content.Plain;
    for (;;) {
      const word = view.getInt32(at, true);
      const stops =
        lanesEqual(word, quotes) |
        lanesEqual(word, Byte.Backslash * Lanes.Ones) |
        lanesBelow(word, (Byte.Return + 1) * Lanes.Ones);
      // This may see a byte past the string, which only costs the slower way of decoding.
      if (word & Lanes.HighBits) content |= Content.NonAscii;
      if (!stops) {
        at += 4;
        continue;
      }
      at += firstLane(stops);
      const byte = bytes[at];
      this.content = content;
      if (byte === quote) {
        // Two quotes may yet turn out to be three.
        if (!isLong) return this.#finish(token, at + 1, at === start + 1 ? at + 1 : at);
        if (bytes[at + 1] === quote && bytes[at + 2] === quote) return this.#finish(token, at + 3, at);
        if (at + 2 >= length && !this.isFinal) return this.#suspend(at);
      } else if (byte === Byte.Backslash) {
        if (at + 1 >= length && !this.isFinal) return this.#suspend(at);
        content |= Content.Escapes;
        if (bytes[at + 1] >= Byte.Space) at++;
      } else if (at >= length || (!isLong && (byte === Byte.LineFeed || byte === Byte.Return))) {
        if (at < length || this.isFinal) this.content |= Content.Unclosed;
        return this.#finish(token, at);
      }
      at++;
    }
  }

  #comment(): Token {
    const { bytes, length } = this.buffer;
    let at = this.#resumeAt || this.start;
    let seen = this.#resumeAt ? Byte.NonAscii : 0;
    for (; at < length && bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return; at++) seen |= bytes[at];
    this.content = seen & Byte.NonAscii ? Content.NonAscii : Content.Plain;
    return this.#finish(Token.Comment, at);
  }

  /** A blank node label or a word after `@`: bytes of one class, less the dots at the end. */
  #run(token: Token, from: number, kind: Class): Token {
    if (this.#resumeAt && this.#goesOn(kind)) return this.#suspend(this.#resumeAt);
    const { bytes } = this.buffer;
    let at = from;
    let hash = 0;
    let seen = 0;
    for (let byte, bits; (bits = CLASSES[(byte = bytes[at])]) & kind; at++) {
      hash = (Math.imul(hash, 31) + byte) | 0;
      seen |= bits;
    }
    return this.#finishName(token, at, hash, seen);
  }

  /** `PNAME_NS` and `PNAME_LN`, or a keyword where no colon follows. */
  #name(): Token {
    if (this.#resumeAt && this.#goesOn(Class.Local)) return this.#suspend(this.#resumeAt);
    const { bytes, length } = this.buffer;
    let at = this.start;
    let hash = 0;
    let seen = 0;
    let byte, bits;
    for (; (bits = CLASSES[(byte = bytes[at])]) & Class.Label; at++) {
      hash = (Math.imul(hash, 31) + byte) | 0;
      seen |= bits;
    }
    if (byte !== Byte.Colon || (at > this.start && bytes[at - 1] === Byte.Dot)) return this.#word(at);
    this.colon = at++;
    // No local name starts with one of these, so they start the next token.
    if (bytes[at] === Byte.Dot || bytes[at] === Byte.Minus) return this.#finishName(Token.PrefixedName, at, hash, seen);
    for (;;) {
      for (; (bits = CLASSES[(byte = bytes[at])]) & Class.Local; at++) {
        hash = (Math.imul(hash, 31) + byte) | 0;
        seen |= bits;
      }
      if (byte !== Byte.Backslash) break;
      if (at + 1 >= length && !this.isFinal) return this.#suspend(at);
      if (bytes[at + 1] <= Byte.Space) break;
      seen |= Class.Unusual;
      at += 2;
    }
    return this.#finishName(Token.PrefixedName, at, hash, seen);
  }

  #finishName(token: Token, runEnd: number, hash: number, seen: number): Token {
    const { bytes, length } = this.buffer;
    if (runEnd >= length && !this.isFinal) return this.#suspend(runEnd);
    let end = runEnd;
    while (bytes[end - 1] === Byte.Dot && bytes[end - 2] !== Byte.Backslash) end--;
    this.hash = hash;
    this.content = seen & Class.Unusual ? Content.NonAscii : Content.Plain;
    return this.#finish(token, end);
  }

  #word(runEnd: number): Token {
    const { start, buffer } = this;
    if (runEnd === start + 1 && buffer.bytes[start] === Byte.LowerA) return this.#finish(Token.A, runEnd);
    // A keyword needs no space before a dot or a number. In a long run that is not looked for, as it would be quadratic.
    const word = runEnd - start > MAX_CACHED_BYTES ? '' : decode(buffer.bytes.subarray(start, runEnd));
    const keyword = KEYWORDS.exec(word);
    if (keyword) return this.#finish(keyword[1] ? Token.Boolean : Token.A, start + keyword[0].length, runEnd);
    const directive = DIRECTIVES.get(word.toLowerCase());
    return directive ? this.#finish(directive, runEnd) : this.#finishName(Token.Unknown, runEnd, 0, 0);
  }

  /** `INTEGER`, `DECIMAL` and `DOUBLE`. */
  #number(): Token {
    if (this.#resumeAt && this.#goesOn(Class.Digit)) return this.#suspend(this.#resumeAt);
    const { bytes } = this.buffer;
    const first = this.#afterSign(this.start);
    let end = this.#afterDigits(first);
    let token = end > first ? Token.Integer : Token.Unknown;
    let ahead = end;
    if (bytes[end] === Byte.Dot) {
      ahead = this.#afterDigits(end + 1);
      if (ahead > end + 1) {
        token = Token.Decimal;
        end = ahead;
      }
    }
    if (token !== Token.Unknown && (bytes[ahead] | Byte.LowerCase) === Byte.LowerE) {
      const exponent = this.#afterSign(ahead + 1);
      ahead = this.#afterDigits(exponent);
      if (ahead > exponent) {
        token = Token.Double;
        end = ahead;
      }
    }
    return this.#finish(token, end, ahead);
  }

  #afterSign(at: number): number {
    const byte = this.buffer.bytes[at];
    return byte === Byte.Plus || byte === Byte.Minus ? at + 1 : at;
  }

  #afterDigits(at: number): number {
    const { bytes } = this.buffer;
    while (CLASSES[bytes[at]] & Class.Digit) at++;
    return at;
  }
}
