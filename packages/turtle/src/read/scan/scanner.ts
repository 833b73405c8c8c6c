import { ParseError, type ParseErrorCode, type ParseErrorDetails, type SourceLocation } from '../parse-error.js';
import { InputBuffer } from './buffer.js';
import { Byte, Class, CLASSES, isLineBreak, linesEndedAt } from './bytes.js';
import { DelimitedScanner } from './delimited.js';
import { Content, type Extent, type Names, type Rewindable } from './lexeme.js';
import { NameCache } from './name-cache.js';
import { scanName } from './names.js';
import { scanNumber, startsNumber } from './numbers.js';
import { Places } from './places.js';
import { LONG_NAME, LOOKAHEAD, MAX_COPIED } from './sizes.js';
import { scanSymbol } from './symbols.js';
import { TextWindow } from './text-window.js';
import { Token } from './token.js';
import type { Chunk } from './transcoder.js';
import { decode, explainInvalid, findInvalid, Utf8 } from './utf8.js';

export interface ScannerSettings {
  readonly isLineBased: boolean;
  readonly maxTokenBytes: number;
  /** Whether long strings are decoded singly: slower to make than a slice of a window, but smaller to keep. */
  readonly keepsTerms: boolean;
  /** Whether `unitsBefore` will be called. */
  readonly countsUnits: boolean;
}

/**
 * Finds where tokens start and end. It decodes next to nothing: what is inside a token is checked when its term is
 * first made, so a repeated name is never checked again. Only the reader drives it. All others hold it as a `Lexeme`
 * or as `Names`, through which its fields are read-only.
 */
export class Scanner<Name> implements Rewindable, Names<Name>, Extent {
  readonly input = new InputBuffer();
  start = 1;
  end = 1;
  reach = 0;
  content: number = Content.Plain;
  line = 1;
  lineStart = 1;
  previousEnd = 1;
  known: Name | undefined = undefined;
  readonly #settings: ScannerSettings;
  readonly #places: Places;
  readonly #window = new TextWindow(this.input);
  readonly #delimited = new DelimitedScanner(this.input, this);
  #names = new NameCache<Name>();
  /** The place of `previousEnd`, once that has left the input. */
  #previousPlace: SourceLocation = { line: 1, column: 1, offset: 0 };
  /** How much has to follow `start` before an incomplete token is worth scanning again. */
  #wanted = 0;
  #fault: ParseError | undefined;

  constructor(settings: ScannerSettings) {
    this.#settings = settings;
    this.#places = new Places(this.input, settings.countsUnits);
  }

  /** Adds a piece of the document, and drops what has been read, but nothing from the index `held` on. */
  append(piece: Chunk, isUtf16: boolean, held: number): void {
    const dropped = Math.max(0, Math.min(held, this.end) - 1);
    if (this.previousEnd <= dropped) this.#previousPlace = this.locatePrevious();
    this.#places.drop(dropped, isUtf16);
    this.input.shift(dropped, piece);
    this.#window.clear();
    this.#delimited.drop(dropped);
    this.start = this.end -= dropped;
    this.previousEnd -= dropped;
    this.lineStart -= dropped;
  }

  skipByteOrderMark(): void {
    this.end = this.lineStart = this.previousEnd = 1 + Utf8.ByteOrderMarkLength;
    this.#places.skipMark();
  }

  repeat(): void {
    this.line = this.lineAt(this.start);
    this.end = this.start;
    this.#delimited.reset();
  }

  rewind(index: number): void {
    this.start = this.previousEnd = this.lineStart = index;
    this.#wanted = 0;
    this.repeat();
  }

  confineLongStrings(quote: number, index: number): void {
    this.#delimited.confine(quote, index);
  }

  /** Whether enough has come since the last incomplete token to try again. */
  get isReady(): boolean {
    return this.input.hasEnded || this.input.length - this.start >= this.#wanted;
  }

  /** Makes the token the previous one. */
  pass(): void {
    this.previousEnd = this.end;
  }

  /** Scans the next token. This is kept short, so that the compiler can put it into the reader's loop. */
  next(): Token {
    const { input } = this;
    const { bytes } = input;
    let at = this.end;
    let byte: Byte;
    for (; (byte = bytes[at]) <= Byte.Space; at = (at + 1) | 0) {
      if (byte === Byte.Space || byte === Byte.Tab) continue;
      if (!isLineBreak(byte)) break;
      this.line += linesEndedAt(bytes, at);
      this.lineStart = at + 1;
      if (this.#settings.isLineBased) break;
    }
    this.start = at;
    const classes = CLASSES[byte];
    // A third of all tokens are one byte: `;`, `,`, `.`, `a` or a bracket.
    if (classes & Class.Single && standsAlone(input, at)) {
      this.end = at + 1;
      return byte === Byte.LowerA ? Token.A : byte | 0;
    }
    const entry = classes & Class.NameStart && this.#names.find(input, at, byte === Byte.Less);
    return entry ? this.#takeKnown(entry) : this.#takeNew(byte);
  }

  #takeKnown(entry: number): Token {
    const names = this.#names;
    this.known = names.nameOf(entry);
    this.end = this.start + names.lengthOf(entry);
    // It was not looked at, so its text would have to be decoded with care.
    this.content = Content.Unusual;
    return names.tokenOf(entry);
  }

  #takeNew(byte: Byte): Token {
    this.known = undefined;
    this.content = Content.Plain;
    const token = this.#scan(byte);
    const { maxTokenBytes } = this.#settings;
    if (Math.max(this.end, this.reach - LOOKAHEAD) - this.start > maxTokenBytes)
      this.fail('MAX_TOKEN_BYTES', `This token is longer than maxTokenBytes, ${maxTokenBytes}`);
    return this.reach < this.input.limit ? token : this.#wait();
  }

  #wait(): Token {
    this.end = this.start;
    // A name or number is scanned again from its start, so a long one waits until it may have doubled.
    const pending = this.input.length - this.start;
    const isRescanned = pending > LONG_NAME && this.#delimited.stop <= this.start;
    this.#wanted = isRescanned ? Math.min(2 * pending, this.#settings.maxTokenBytes - 1) : 0;
    return Token.Incomplete;
  }

  #scan(byte: Byte): Token {
    const { bytes } = this.input;
    const second: Byte = bytes[this.start + 1];
    if (byte === Byte.Less) return second === byte ? scanSymbol(this.input, this) : this.#iri();
    if (CLASSES[byte] & Class.NameStart) return scanName(bytes, this);
    if (byte === Byte.Quote || byte === Byte.Apostrophe) return this.#string(byte);
    if (byte <= Byte.Space) return this.#control(byte);
    if (byte === Byte.Hash) return this.#comment();
    return startsNumber(byte, second) ? scanNumber(bytes, this) : scanSymbol(this.input, this);
  }

  #iri(): Token {
    this.#delimited.scanInLine(Byte.Greater, 1);
    return Token.Iri;
  }

  #comment(): Token {
    this.#delimited.scanInLine(Byte.LineFeed, 0);
    return Token.Comment;
  }

  #string(quote: Byte): Token {
    const { bytes } = this.input;
    if (bytes[this.start + 1] === quote && bytes[this.start + 2] === quote && !this.#settings.isLineBased) {
      this.line += this.#delimited.scanLong(quote);
      return Token.LongString;
    }
    this.#delimited.scanInLine(quote, 1);
    return quote === Byte.Quote ? Token.String : Token.SingleQuotedString;
  }

  /** A line break, the zero after the input's last byte, or a control character. */
  #control(byte: Byte): Token {
    const { start } = this;
    const isAtEnd = start === this.input.length;
    this.reach = start;
    this.end = isAtEnd ? start : start + 1;
    if (isAtEnd) return Token.End;
    return isLineBreak(byte) ? Token.LineBreak : Token.Word;
  }

  remember<Made extends Name>(token: Token, name: Made): Made {
    this.#names = this.#names.keep(this.input, this, token, name);
    return name;
  }

  neverRemember(): void {
    this.#names.pass();
  }

  forgetAll(): void {
    this.#names.clear();
  }

  text(start = this.start, end = this.end): string {
    const isSliced = this.content === Content.Plain && (end - start <= MAX_COPIED || !this.#settings.keepsTerms);
    return isSliced ? this.#window.slice(start, end) : this.#decode(start, end);
  }

  #decode(start: number, end: number): string {
    const { bytes, view } = this.input;
    // `subarray` takes longer, and a graph comes here for most of its terms.
    const text = decode(new Uint8Array(view.buffer, start, end - start));
    const at = findInvalid(view, start, text);
    return at < 0 ? text : this.fail('INVALID_ENCODING', explainInvalid(bytes[at], bytes[at + 1]), at);
  }

  lineAt(index: number): number {
    let { line } = this;
    const counted = Math.max(this.end, this.#delimited.stop);
    for (let at = index; at < counted; at++) line -= linesEndedAt(this.input.bytes, at);
    return line;
  }

  locate(index: number): SourceLocation {
    return { line: this.lineAt(index), column: this.#places.columnAt(index), offset: this.#places.offsetAt(index) };
  }

  locatePrevious(): SourceLocation {
    return this.previousEnd > 0 ? this.locate(this.previousEnd) : this.#previousPlace;
  }

  unitsBefore(index: number): number {
    return this.#places.unitsBefore(index);
  }

  fail(
    code: ParseErrorCode,
    reason: string,
    at: number | SourceLocation = this.start,
    details?: ParseErrorDetails,
  ): never {
    this.#fault = new ParseError(code, reason, typeof at === 'number' ? this.locate(at) : at, details);
    throw this.#fault;
  }

  isFault(error: unknown): error is ParseError {
    return error !== undefined && error === this.#fault;
  }
}

/** Whether the byte after `at` is known, and makes no name, number or longer symbol of the one at `at`. */
function standsAlone({ bytes, limit }: InputBuffer, at: number): boolean {
  const second: Byte = bytes[at + 1];
  return !(CLASSES[second] & Class.Local) && second !== Byte.Greater && at + 1 < limit;
}
