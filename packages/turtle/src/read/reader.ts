import { RdfxError } from '@rdfx/iri';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { invalidOption } from '../options.js';
import { Cues } from './diagnostics/cues.js';
import { isUndecided, otherFormat } from './diagnostics/other-formats.js';
import { Recovery } from './diagnostics/recovery.js';
import { type Runaway, Runaways } from './diagnostics/runaways.js';
import type { Scene } from './diagnostics/scene.js';
import { failUnexpected } from './diagnostics/unexpected.js';
import { Grammar, type GrammarView } from './grammar/grammar.js';
import type { Output, Parts } from './grammar/output.js';
import type { ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';
import type { Lexeme, Names } from './scan/lexeme.js';
import { Scanner } from './scan/scanner.js';
import { HEAD_BYTES } from './scan/sizes.js';
import { Token } from './scan/token.js';
import { checkChunk, type Chunk, transcoder } from './scan/transcoder.js';
import { decode } from './scan/utf8.js';
import { type Scope, Terms } from './terms/terms.js';

/** Hears of each token and comment. */
export interface Listener {
  beforeToken(token: Token): void;
  /** Is not called if the token was at fault, or skipped. */
  afterToken(grammar: GrammarView): void;
}

/** What a reading is for. */
export interface Purpose<P extends Parts, Name> {
  /** Makes what the grammar is to work for. */
  output(lexeme: Lexeme & Names<Name>, terms: Terms): Output<P>;
  /** Whether most terms will be kept, so that none should keep a stretch of the input alive. */
  readonly keepsTerms?: boolean;
  readonly listener?: Listener;
}

function limit(name: string, value: number): number {
  if (!(value >= 0)) throw invalidOption(name, value, 'a number from 0 up');
  return value;
}

function concernsOnlyGrammar(token: Token): boolean {
  return token !== Token.Incomplete && token !== Token.Comment && token !== Token.LongString && token !== Token.End;
}

/** The one core under every reading function: it feeds the scanner's tokens to the grammar, and deals with faults. */
export class Reader<P extends Parts, Name> {
  readonly scope: Scope;
  readonly #options: ReadOptions;
  readonly #format: Format;
  readonly #scanner: Scanner<Name>;
  readonly #grammar: Grammar<P>;
  readonly #scene: Scene;
  readonly #recovery: Recovery;
  readonly #runaways: Runaways;
  readonly #listener: Listener | undefined;
  /** The token that was last given to the grammar, or the last comment. */
  #token = Token.Incomplete;
  /** The start of the document, until the first fault. */
  #head: string | undefined;
  /** What any further call throws: set after the end, after an error, and while a callback runs. */
  #refusal: (() => unknown) | undefined;
  readonly #transcode = transcoder((piece, isUtf16) => {
    this.#scanner.append(piece, isUtf16, Math.min(this.#recovery.held, this.#runaways.held));
    this.#read();
  });

  constructor(options: ReadOptions, purpose: Purpose<P, Name>) {
    const format = coerceFormat(options.format ?? 'turtle');
    const lexeme = new Scanner<Name>({
      isLineBased: isLineBased(format),
      maxTokenBytes: limit('maxTokenBytes', options.maxTokenBytes ?? 2 ** 27),
      keepsTerms: purpose.keepsTerms ?? false,
      countsUnits: purpose.listener !== undefined,
    });
    const terms = new Terms(lexeme, options, isLineBased(format));
    const cues = new Cues(lexeme);
    const grammar = new Grammar({
      format,
      maxDepth: limit('maxDepth', options.maxDepth ?? 10_000),
      lexeme,
      output: purpose.output(lexeme, terms),
      directives: terms,
      landmarks: cues,
    });
    const scene = { lexeme, grammar, cues };
    this.scope = terms;
    this.#options = options;
    this.#format = format;
    this.#scanner = lexeme;
    this.#grammar = grammar;
    this.#scene = scene;
    this.#recovery = new Recovery(scene, terms, options);
    this.#runaways = new Runaways(lexeme);
    this.#listener = purpose.listener;
  }

  write(chunk: Chunk): void {
    checkChunk(chunk);
    this.#take(chunk);
    this.#refusal = undefined;
  }

  end(): void {
    this.#take();
  }

  #take(chunk?: Chunk): void {
    if (this.#refusal) throw this.#refusal();
    this.#refusal = () => new RdfxError('CLOSED', 'The parser has ended, or is in a callback');
    try {
      this.#transcode(chunk);
      if (chunk !== undefined) return;
      this.#scanner.input.end();
      this.#read();
    } catch (error) {
      this.#refusal = () => error;
      throw error;
    }
  }

  #read(): void {
    if (!this.#scanner.isReady || !this.#hasHead()) return;
    for (;;) {
      try {
        return this.#readTokens();
      } catch (error) {
        this.#recover(error);
      }
    }
  }

  #readTokens(): void {
    const scanner = this.#scanner;
    for (;;) {
      const token = this.#listener || this.#recovery.isUnderWay ? scanner.next() : this.#readUsualTokens();
      if (token === Token.Incomplete) return;
      this.#feed(token);
      if (token === Token.End) return;
    }
  }

  /** Reads the tokens that concern only the grammar, and gives the first other one. Nearly all time is spent here. */
  #readUsualTokens(): Token {
    const scanner = this.#scanner;
    const grammar = this.#grammar;
    for (;;) {
      const token = scanner.next();
      if (!concernsOnlyGrammar(token)) return token;
      this.#token = token;
      if (!grammar.accept(token)) failUnexpected(token, this.#scene);
      scanner.pass();
    }
  }

  /** Reading waits until the start of the document can be judged, so that no cut of the input changes the judgement. */
  #hasHead(): boolean {
    if (this.#head !== undefined) return true;
    const { bytes, length, hasEnded } = this.#scanner.input;
    const head = decode(bytes.subarray(1, Math.min(length, HEAD_BYTES)));
    if (!hasEnded && length < HEAD_BYTES && isUndecided(head)) return false;
    this.#head = head;
    if (head.startsWith('\ufeff')) this.#scanner.skipByteOrderMark();
    return true;
  }

  #feed(token: Token): void {
    const recovery = this.#recovery;
    this.#token = token;
    this.#listener?.beforeToken(token);
    if (token === Token.Comment) this.#comment();
    else if (recovery.skips(token)) return this.#skip(token);
    else this.#accept(token);
    this.#listener?.afterToken(this.#grammar);
    if (token !== Token.Comment) this.#scanner.pass();
  }

  #accept(token: Token): void {
    if (!this.#grammar.accept(token)) failUnexpected(token, this.#scene);
    if (token === Token.LongString) this.#runaways.noteLongString();
    if (this.#recovery.isUnderWay) this.#recovery.noteAccepted(token);
  }

  #skip(token: Token): void {
    const runaway = this.#runaways.at(token);
    if (runaway) this.#recovery.leave(runaway);
    this.#scanner.pass();
  }

  #comment(): void {
    // Decoding is also what checks it.
    const text = this.#scanner.text(this.#scanner.start + 1);
    if (!this.#recovery.isRereading) this.#options.onComment?.(text);
  }

  /** Readies the scanner and the grammar to go on after an error, or throws. */
  #recover(error: unknown): void {
    const token = this.#token;
    const { onError } = this.#options;
    if (!this.#scanner.isFault(error) || error.code === 'MAX_DEPTH') throw error;
    const runaway = this.#runawayBehind(error);
    const fault = this.#inOtherFormat(runaway?.error ?? error);
    if (!onError) throw fault;
    if (runaway) this.#recovery.leave({ ...runaway, error: fault });
    else if (token === Token.Comment) this.#recovery.noteBadComment(fault, token);
    else this.#recovery.begin(fault, token);
  }

  /** It throws the error if that is a limit which no runaway string explains. */
  #runawayBehind(error: ParseError): Runaway | undefined {
    if (error.code !== 'MAX_TOKEN_BYTES')
      return this.#token === Token.Comment ? undefined : this.#runaways.behindFault(this.#token);
    const runaway = this.#options.onError && this.#runaways.pastLimit();
    if (!runaway) throw error;
    return runaway;
  }

  /** The first fault is put down to the format, if the document starts as one in another does. */
  #inOtherFormat(error: ParseError): ParseError {
    const other = otherFormat(this.#head ?? '');
    this.#head = '';
    return other ? new ParseError('WRONG_FORMAT', `This looks like ${other}, not ${this.#format}`, error) : error;
  }
}
