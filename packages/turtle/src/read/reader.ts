import { RdfxError } from '@rdfx/iri';
import { coerceFormat, isLineBased } from '../format.js';
import { invalidOption } from '../options.js';
import { decode, InputBuffer } from './buffer.js';
import { State } from './frame.js';
import { Grammar } from './grammar.js';
import { isUndecided, otherFormat } from './hints.js';
import { Lexer } from './lexer.js';
import type { ParserOptions } from './options.js';
import { Fault, ParseError } from './parse-error.js';
import { Recovery } from './recovery.js';
import { Terms } from './terms.js';
import { Token } from './token.js';
import { type Chunk, Transcoder } from './transcoder.js';
import { unexpected } from './unexpected.js';

/** What the entry points ask of the reader besides the user's options. */
export interface ReaderMode {
  /** The terms will be kept for long, so each gets a string of its own instead of a slice of its surroundings. */
  readonly keepsTerms?: boolean;
  readonly refusesNamedGraphs?: boolean;
  /** Called for each comment, and for each token once the grammar has taken it. */
  readonly onToken?: (token: Token) => void;
}

/** How much of the start is looked at for a byte-order mark and for signs of another format. */
const HEAD_BYTES = 256;
/** How far past a token the lexer may have to look. */
const LOOKAHEAD = 3;

function limit(name: string, value: number): number {
  if (!(value >= 0)) throw invalidOption(name, value, 'a number from 0 up');
  return value;
}

/** The one core under every reading function: it drives the lexer and the grammar, and deals with their faults. */
export class Reader {
  readonly lexer: Lexer;
  readonly terms: Terms;
  readonly grammar: Grammar;
  readonly #recovery: Recovery;
  readonly #transcoder: Transcoder;
  readonly #options: ParserOptions;
  readonly #onToken: ReaderMode['onToken'];
  readonly #maxTokenBytes: number;
  #head: string | undefined;
  /** What any further call throws: set after the end, after an error, and while a callback runs. */
  #refusal: (() => unknown) | undefined;

  constructor(options: ParserOptions, mode: ReaderMode = {}) {
    const format = coerceFormat(options.format ?? 'turtle');
    const buffer = new InputBuffer(!mode.keepsTerms);
    this.#options = options;
    this.#onToken = mode.onToken;
    this.#maxTokenBytes = limit('maxTokenBytes', options.maxTokenBytes ?? 2 ** 27);
    this.lexer = new Lexer(buffer, isLineBased(format));
    this.terms = new Terms(this.lexer, options, isLineBased(format));
    this.grammar = new Grammar(this.lexer, this.terms, options, {
      format,
      maxDepth: limit('maxDepth', options.maxDepth ?? 10_000),
      refusesNamedGraphs: !!mode.refusesNamedGraphs,
    });
    this.#recovery = new Recovery(this.grammar, this.lexer);
    this.#transcoder = new Transcoder((bytes, isUtf16) => {
      buffer.isUtf16 = isUtf16;
      this.lexer.append(bytes);
      this.#read();
    });
  }

  write(chunk: Chunk): void {
    this.#exclusively(() => this.#transcoder.write(chunk));
    this.#refusal = undefined;
  }

  end(): void {
    this.#exclusively(() => {
      this.#transcoder.end();
      this.lexer.isFinal = true;
      this.#read();
    });
  }

  #exclusively(work: () => void): void {
    if (this.#refusal) throw this.#refusal();
    this.#refusal = () => new RdfxError('CLOSED', 'The parser has ended, or was called from its own callback');
    try {
      work();
    } catch (error) {
      this.#refusal = () => error;
      throw error;
    }
  }

  #read(): void {
    if (this.#head === undefined && !this.#readHead()) return;
    const { lexer, grammar } = this;
    const maxTokenBytes = this.#maxTokenBytes;
    const isObserved = !!(this.#onToken ?? this.#options.onError);
    for (let token; (token = lexer.next()) !== Token.Incomplete;) {
      if (lexer.end - lexer.start > maxTokenBytes) throw this.#tooLong();
      try {
        if (token === Token.Comment) this.#comment();
        else if (isObserved) this.#observe(token);
        else if (!grammar.accept(token)) throw unexpected(token, grammar, lexer, this.terms);
      } catch (error) {
        this.#recover(error, token);
      }
      if (token === Token.End) return;
      if (token !== Token.Comment) lexer.previousEnd = lexer.end;
    }
    if (lexer.buffer.length - lexer.start > maxTokenBytes + LOOKAHEAD) throw this.#tooLong();
  }

  /** Waits until the start of the document can be judged, so that no cut of the input changes the judgement. */
  #readHead(): boolean {
    const { lexer } = this;
    const { bytes, length, locator } = lexer.buffer;
    const head = decode(bytes.subarray(0, Math.min(length, HEAD_BYTES)));
    if (length < HEAD_BYTES && !lexer.isFinal && isUndecided(head)) return false;
    this.#head = head;
    if (head.startsWith('\ufeff')) {
      lexer.end = lexer.previousEnd = lexer.lineStart = locator.index = 3;
      locator.units = 1;
    }
    return true;
  }

  #comment(): void {
    const { onComment } = this.#options;
    // Decoding is also what checks it.
    const text = onComment || this.lexer.content ? this.terms.text() : '';
    onComment?.(text.slice(1));
    this.#onToken?.(Token.Comment);
  }

  /** The slower way to take a token, for recovery and for the formatter. */
  #observe(token: Token): void {
    const { grammar } = this;
    const recovery = this.#recovery;
    if (recovery.isSkipping && recovery.skips(token)) return;
    if (!grammar.accept(token)) throw unexpected(token, grammar, this.lexer, this.terms);
    if (recovery.isGuessing && (grammar.frame.state > State.Object || grammar.isBetweenStatements))
      recovery.isGuessing = false;
    this.#onToken?.(token);
  }

  #recover(fault: unknown, token: Token): void {
    if (!(fault instanceof Fault)) throw fault;
    const { onError } = this.#options;
    const recovery = this.#recovery;
    if (!onError || fault.code === 'MAX_DEPTH') throw this.#toError(fault);
    const isEcho = recovery.isSkipping || (recovery.isGuessing && fault.code.startsWith('UNEXPECTED'));
    if (!isEcho) onError(this.#toError(fault));
    if (token === Token.Comment) return;
    recovery.begin();
    try {
      this.#observe(token);
    } catch (error) {
      // The failed token was tried as the start of the next statement, and is no good there either.
      this.#recover(error, token);
    }
  }

  #tooLong(): ParseError {
    return this.#toError(
      new Fault('MAX_TOKEN_BYTES', `This token is longer than maxTokenBytes, ${this.#maxTokenBytes}`, this.lexer.start),
    );
  }

  #toError({ code, message, at }: Fault): ParseError {
    const location = typeof at === 'number' ? this.lexer.buffer.locate(at) : at;
    const other =
      this.grammar.hasFinishedStatement || code.startsWith('MAX') ? undefined : otherFormat(this.#head ?? '');
    if (!other) return new ParseError(code, message, location);
    return new ParseError(
      'WRONG_FORMAT',
      `This looks like ${other}, not ${this.grammar.format}: read it with a parser for ${other}`,
      location,
    );
  }
}
