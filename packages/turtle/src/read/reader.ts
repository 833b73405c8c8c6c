import { RdfxError } from '@rdfx/iri';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { invalidOption } from '../options.js';
import { decode } from './buffer.js';
import { isBetweenStatements, State } from './frame.js';
import { Grammar } from './grammar.js';
import type { ParserOptions } from './options.js';
import { isUndecided, otherFormat } from './other-formats.js';
import { ParseError } from './parse-error.js';
import { type Excuse, type Skipper, skipper } from './recovery.js';
import { HEAD_BYTES, LONG_NAME, LOOKAHEAD } from './sizes.js';
import { Token } from './token.js';
import { checkChunk, type Chunk, transcoder } from './transcoder.js';
import { failUnexpected } from './unexpected.js';

function limit(name: string, value: number): number {
  if (!(value >= 0)) throw invalidOption(name, value, 'a number from 0 up');
  return value;
}

/**
 * The one core under every reading function: it feeds tokens to the grammar, and deals with faults. Its layers extend
 * one another, from the buffer up, so that the hot paths work on a single object.
 */
export class Reader extends Grammar {
  declare readonly format: Format;
  declare readonly isLineBased: boolean;
  declare protected readonly maxDepth: number;
  /** Called for each comment, and for each token once the grammar has taken it. */
  onToken: ((token: Token) => void) | undefined;
  readonly #maxTokenBytes: number;
  /** The length that the buffer has to reach before it is worth scanning again. */
  #wanted = 0;
  #head: string | undefined;
  #skipper: Skipper | undefined;
  /** Set while the statement may be the tail of a bad one, which is until it has an object. */
  #excuse: Excuse | undefined;
  /** What any further call throws: set after the end, after an error, and while a callback runs. */
  #refusal: (() => unknown) | undefined;
  readonly #transcode = transcoder((piece, isUtf16) => {
    this.isUtf16 = isUtf16;
    this.append(piece);
    this.#read();
  });

  constructor(options: ParserOptions) {
    super(options);
    this.format = coerceFormat(options.format ?? 'turtle');
    this.isLineBased = isLineBased(this.format);
    this.maxDepth = limit('maxDepth', options.maxDepth ?? 10_000);
    this.#maxTokenBytes = limit('maxTokenBytes', options.maxTokenBytes ?? 2 ** 27);
  }

  write(chunk: Chunk): void {
    checkChunk(chunk);
    this.#take(chunk);
    this.#refusal = undefined;
  }

  finish(): void {
    this.#take();
  }

  #take(chunk?: Chunk): void {
    if (this.#refusal) throw this.#refusal();
    this.#refusal = () => new RdfxError('CLOSED', 'The parser has ended, or is in a callback');
    try {
      this.#transcode(chunk);
      if (chunk !== undefined) return;
      this.limit = this.length + LOOKAHEAD;
      this.#read();
    } catch (error) {
      this.#refusal = () => error;
      throw error;
    }
  }

  #read(): void {
    const isOpen = this.limit === this.length;
    if (isOpen && this.length < this.#wanted) return;
    if (this.#head === undefined) {
      // Waits until the start of the document can be judged, so that no cut of the input changes the judgement.
      const head = decode(this.bytes.subarray(1, Math.min(this.length, HEAD_BYTES)));
      if (isOpen && this.length < HEAD_BYTES && isUndecided(head)) return;
      this.#head = head;
      if (head.startsWith('\ufeff')) {
        this.end = this.lineStart = this.previousEnd = 4;
        this.skipMark();
      }
    }
    this.#readTokens();
    this.end = this.start;
    // A name or number is scanned again from its start, so a long one waits until it may have doubled.
    const pending = this.length - this.start;
    this.#wanted = pending > LONG_NAME && this.resumeAt <= this.start ? Math.min(2 * pending, this.#maxTokenBytes) : 0;
  }

  #readTokens(): void {
    for (;;) {
      const token = this.next();
      if (Math.max(this.end, this.reach - LOOKAHEAD) - this.start > this.#maxTokenBytes) {
        this.fail('MAX_TOKEN_BYTES', `This token is longer than maxTokenBytes, ${this.#maxTokenBytes}`);
      }
      if (this.reach >= this.limit) return;
      this.#feed(token);
      if (token === Token.End) return;
      if (token === Token.Comment) continue;
      this.previousEnd = this.end;
      this.previousLine = this.line;
    }
  }

  #feed(token: Token): void {
    try {
      if (token === Token.Comment) {
        // Decoding is also what checks it.
        const text = this.text(this.start + 1);
        this.options.onComment?.(text);
      } else {
        if (this.#skipper?.(token)) return;
        this.#skipper = undefined;
        if (!this.accept(token)) failUnexpected(token, this);
        if (this.#excuse !== undefined && (this.frame.state > State.Object || isBetweenStatements(this.frame)))
          this.#excuse = undefined;
      }
      this.onToken?.(token);
    } catch (error) {
      this.#recover(error, token);
    }
  }

  #recover(error: unknown, token: Token): void {
    const { fault } = this;
    if (!fault || error !== fault || fault.code === 'MAX_DEPTH') throw error;
    const { onError } = this.options;
    const other = otherFormat(this.#head ?? '');
    const reported = other
      ? new ParseError('WRONG_FORMAT', `This looks like ${other}, not ${this.format}`, fault)
      : fault;
    this.#head = '';
    if (!onError) throw reported;
    if (!this.#skipper && !this.#excuse?.(fault.code, token)) onError(reported);
    if (token === Token.Comment) return;
    this.#excuse = undefined;
    this.#skipper = skipper(this, (excuse) => (this.#excuse = excuse));
    this.#feed(token);
  }
}
