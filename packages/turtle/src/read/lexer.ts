import { InputBuffer } from './buffer.js';
import { Byte, Class, CLASSES, firstLane, Lanes, linesEndedAt } from './bytes.js';
import { NameCache } from './name-cache.js';
import { ParseError, type ParseErrorCode, type SourceLocation } from './parse-error.js';
import { LONG_NAME } from './sizes.js';
import { PAIRS, Token } from './token.js';
import type { Chunk } from './transcoder.js';

/** What a token holds besides plain ASCII. With none of these, its text is a slice of the input. */
export const enum Content {
  Plain = 0,
  Unusual = Class.Unusual,
  Escapes = 2,
  /** The closing quote or `>` is missing. */
  Unclosed = 4,
}

/**
 * Finds where tokens start and end. It decodes next to nothing: what is inside a token is
 * checked when its term is first made, so a repeated name is never checked again.
 */
export abstract class Lexer extends InputBuffer {
  abstract readonly isLineBased: boolean;
  start = 1;
  end = 1;
  /** The last index that was looked at to find the end. The token is incomplete unless that is below `limit`. */
  reach = 0;
  /** The buffer's length, or more once it holds the end of the document. */
  limit = 0;
  /** Has to be replaced when a prefix or the base is declared. */
  names = new NameCache();
  content: number = Content.Plain;
  /** The line on which the token ends. */
  line = 1;
  /** The index at which the token's line starts. It is negative once that has left the buffer. */
  lineStart = 1;
  /** Where the token before this one ended, comments aside. */
  previousEnd = 1;
  previousLine = 1;
  #previousPlace: SourceLocation = { line: 1, column: 1, offset: 0 };
  /** The last error found in the document, which tells it from one that a callback threw. */
  fault: ParseError | undefined;
  /** Where the scan of an incomplete string, IRI or comment goes on. */
  protected resumeAt = 0;
  #contentSoFar = 0;

  protected append(chunk: Chunk): void {
    const dropped = this.end - 1;
    this.previousPlace();
    this.shift(dropped, chunk);
    this.previousEnd -= dropped;
    this.lineStart -= dropped;
    this.resumeAt -= dropped;
    this.start = this.end = 1;
    this.limit = this.length;
  }

  /** Has to be called before any later place is counted, since counting cannot go back. */
  previousPlace(): SourceLocation {
    if (this.previousEnd >= this.counted) this.#previousPlace = this.locateInLine(this.previousEnd, this.previousLine);
    return this.#previousPlace;
  }

  fail(code: ParseErrorCode, reason: string, at: number | SourceLocation = this.start): never {
    this.previousPlace();
    throw (this.fault = new ParseError(code, reason, typeof at === 'number' ? this.locate(at) : at));
  }

  /** The token, or a part of it, as it was typed. */
  text(start = this.start, end = this.end): string {
    return this.content ? this.utf8(start, end) : this.ascii(start, end);
  }

  /** Kept short, so that the compiler can put it into the reader's loop. */
  protected next(): Token {
    const { bytes } = this;
    let at = this.end;
    let byte: Byte;
    for (; (byte = bytes[at]) <= Byte.Space; at++) {
      if (byte === Byte.Space || byte === Byte.Tab) continue;
      if (byte !== Byte.LineFeed && byte !== Byte.Return) break;
      this.line += linesEndedAt(bytes, at);
      this.lineStart = at + 1;
      if (this.isLineBased) break;
    }
    this.start = at;
    this.content = Content.Plain;
    const second: Byte = bytes[at + 1];
    const classes = CLASSES[byte];
    // A third of all tokens are one byte: `;`, `,`, `.`, `a` or a bracket.
    if (classes & Class.Single && !(CLASSES[second] & Class.Local) && second !== Byte.Greater) {
      this.reach = this.end = at + 1;
      return byte === Byte.LowerA ? Token.A : byte | 0;
    }
    return (classes & Class.NameStart && this.names.find(this, byte === Byte.Less)) || this.#scan(byte, second);
  }

  #scan(byte: Byte, second: Byte): Token {
    const { bytes, start: at } = this;
    if (byte === Byte.Less)
      return second === byte ? this.#symbol(byte, second) : this.#delimited(Token.Iri, Byte.Greater, 1);
    if (CLASSES[byte] & Class.NameStart) return this.#name(byte, second);
    if (byte === Byte.Quote || byte === Byte.Apostrophe) {
      const isLong = second === byte && bytes[at + 2] === byte && !this.isLineBased;
      const token = isLong ? Token.LongString : byte === Byte.Quote ? Token.String : Token.SingleQuotedString;
      return this.#delimited(token, byte, isLong ? 3 : 1);
    }
    if (byte === Byte.Hash) return this.#delimited(Token.Comment, Byte.LineFeed, 0);
    return CLASSES[byte === Byte.Dot ? second : byte] & (byte === Byte.Dot ? Class.Digit : Class.Digit | Class.Sign)
      ? this.#number()
      : this.#symbol(byte, second);
  }

  #symbol(byte: Byte, second: Byte): Token {
    const { start } = this;
    const three: Token = this.view.getInt32(start) >>> 8;
    const length =
      byte <= Byte.Space
        ? 1
        : three === Token.OpenTripleTerm || three === Token.CloseTripleTerm
          ? 3
          : PAIRS.includes(three >> 8)
            ? 2
            : 1;
    this.end = start + length;
    this.reach =
      start +
      (byte === Byte.LineFeed || byte === Byte.Return ? 0 : second === Byte.Less || second === Byte.Greater ? 2 : 1);
    if (byte > Byte.Space) return three >> (24 - 8 * length);
    this.end = Math.min(start + 1, this.length);
    return start === this.length ? Token.End : this.reach === start ? Token.LineBreak : Token.Word;
  }

  /** `IRIREF`, a string or a comment. All but a long string end at a line break, unclosed. */
  #delimited(token: Token, closer: Byte, width: number): Token {
    const { view, bytes, start } = this;
    const closers = closer * Lanes.Ones;
    let at = Math.max(this.resumeAt, start + width);
    let content = this.resumeAt > start ? this.#contentSoFar : Content.Plain;
    let seen = 0;
    for (;;) {
      let word, stops;
      for (; ; at += 4) {
        // Subtracting sets a lane's high bit where the lane is below the subtrahend. The lowest such mark is exact.
        word = view.getInt32(at, true);
        stops =
          (((word ^ closers) - Lanes.Ones) | ((word ^ Lanes.Backslashes) - Lanes.Ones) | (word - Lanes.Printable)) &
          ~word &
          Lanes.HighBits;
        if (stops) break;
        seen |= word;
      }
      seen |= word & (stops ^ (stops - 1));
      at += firstLane(stops);
      const byte: Byte = bytes[at];
      const second: Byte = bytes[at + 1];
      const isEscape = byte === Byte.Backslash;
      // Two quotes may yet turn out to be three.
      this.reach = at + (width > 1 ? 2 : isEscape || at === start + 1 ? 1 : 0);
      const isClosed = byte === closer && (width < 3 || (second === closer && bytes[at + 2] === closer));
      const isBreak = byte === Byte.LineFeed || byte === Byte.Return;
      if (isClosed || this.reach >= this.limit || at === this.length || (isBreak && width < 3)) {
        this.resumeAt = at;
        this.end = isClosed ? at + width : at;
        if (!isClosed && width && this.reach < this.limit) content |= Content.Unclosed;
        this.content = this.#contentSoFar = content | (seen & Lanes.HighBits ? Content.Unusual : 0);
        return token;
      }
      this.line += linesEndedAt(bytes, at);
      if (isEscape) content |= Content.Escapes;
      at += isEscape && second >= Byte.Space ? 2 : 1;
    }
  }

  /** `PNAME_NS`, `PNAME_LN`, `BLANK_NODE_LABEL`, `LANG_DIR` or a keyword: bytes of one class, less the dots at the end. */
  #name(first: Byte, second: Byte): Token {
    const { bytes, start } = this;
    let token =
      first === Byte.At
        ? Token.AtWord
        : first === Byte.Underscore && second === Byte.Colon
          ? Token.BlankNode
          : Token.Word;
    let kind = token === Token.AtWord ? Class.Tag : Class.Label;
    let at = start + (token === Token.Word ? 0 : token === Token.AtWord ? 1 : 2);
    let seen = 0;
    let byte: Byte;
    for (;;) {
      for (let bits; (bits = CLASSES[(byte = bytes[at])]) & kind; at++) seen |= bits;
      const following: Byte = bytes[at + 1];
      if (byte === Byte.Colon && token === Token.Word && (at === start || !this.#isDot(at - 1))) {
        token = Token.PrefixedName;
        // No local name starts with one of these, so they start the next token.
        kind = following === Byte.Dot || following === Byte.Minus ? Class.Exponent : Class.Local;
        at++;
      } else if (byte === Byte.Backslash && kind === Class.Local && following > Byte.Space) {
        seen |= Class.Unusual;
        at += 2;
      } else break;
    }
    this.reach = byte === Byte.Backslash ? at + 1 : at;
    this.content = seen & Class.Unusual;
    while (this.#isDot(at - 1) && bytes[at - 2] !== Byte.Backslash) at--;
    this.end = at;
    if (token !== Token.Word) return token;
    // A keyword needs no space before a dot or a number. In a long run that is not looked for, as it would be quadratic.
    const keyword =
      this.reach - start < LONG_NAME && !this.content && /^(?:true|false|a)(?![A-Za-z])/.exec(this.text());
    if (!keyword) return token;
    this.end = start + keyword[0].length;
    return first === Byte.LowerA ? Token.A : Token.Boolean;
  }

  #isDot(at: number): boolean {
    return this.bytes[at] === Byte.Dot;
  }

  /** `INTEGER`, `DECIMAL` and `DOUBLE`. A sign alone is a word. */
  #number(): Token {
    const { bytes } = this;
    let token = Token.Word;
    let at = this.start;
    this.end = at + 1;
    for (let part = Token.Integer; part <= Token.Double; part++) {
      if (
        part === Token.Decimal
          ? !this.#isDot(at)
          : part === Token.Double && (token === Token.Word || !(CLASSES[bytes[at]] & Class.Exponent))
      )
        continue;
      if (part !== Token.Integer) at++;
      if (part !== Token.Decimal && CLASSES[bytes[at]] & Class.Sign) at++;
      while (CLASSES[bytes[at]] & Class.Digit) {
        this.end = ++at;
        token = part;
      }
    }
    this.reach = at;
    return token;
  }
}
