import { isBetweenStatements, State, takesVerb } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import type { Directives } from '../grammar/output.js';
import type { ReadOptions } from '../options.js';
import type { ParseError } from '../parse-error.js';
import type { Rewindable } from '../scan/lexeme.js';
import { lineEnd, skipBlanks, skipSpaceBack, tailOf } from '../scan/lines.js';
import { LOOKBACK } from '../scan/sizes.js';
import { startsForeignComment } from '../scan/symbols.js';
import { mayStartStatement, Token } from '../scan/token.js';
import { endOfLoneName, wayBackToGraph } from './graph-edges.js';
import { LostDeclarations } from './lost-declarations.js';
import { endsLikeStatement, type Runaway } from './runaways.js';
import type { Scene } from './scene.js';
import { SkippedStretch } from './skipped-text.js';
import { Skipper, Verdict } from './skipper.js';

/** From this many bare words on, skipped text is taken for the prose of a broken string. */
const PROSE_WORDS = 3;

/** Takes the reader from a fault to the next statement, and tells a new fault from a mere consequence of the last. */
export class Recovery {
  readonly #scene: Scene<Restartable, Rewindable>;
  readonly #options: Pick<ReadOptions, 'onError' | 'onSkip'>;
  readonly #declarations: LostDeclarations;
  #skipper: Skipper | undefined;
  /** How sure the start of the statement is. */
  #start = Verdict.Next;
  /** Whether the text may be the inside of a long string, until a triple shows otherwise. */
  #mayBeInString = false;
  /** How many bare words the last error has cost. */
  #words = 0;
  /** What the last error has cost, until a statement is sure to follow it. */
  #stretch: SkippedStretch | undefined;

  /** Whether the rest of the line is a `//` comment or a conflict marker. */
  #isInForeignLine = false;
  /** Undoes the start of a graph that was taken to follow a missing `}`. */
  #wayBack: (() => void) | undefined;
  /** The position after what may be the name of a graph without its `{`. */
  #loneName: number | undefined;
  /** The position up to which the input has been read before. */
  #reread = 0;

  constructor(
    scene: Scene<Restartable, Rewindable>,
    directives: Directives,
    options: Pick<ReadOptions, 'onError' | 'onSkip'>,
  ) {
    this.#scene = scene;
    this.#options = options;
    this.#declarations = new LostDeclarations(scene, directives);
  }

  /** Whether the reader has to call `skips` and `noteAccepted` for each token. */
  get isUnderWay(): boolean {
    return this.#stretch !== undefined;
  }

  /** Whether the token has been seen before. */
  get isRereading(): boolean {
    const { input, start } = this.#scene.lexeme;
    return input.dropped + start < this.#reread;
  }

  /** The index from which the input may still be needed: to be read again, or for `onSkip`. */
  get held(): number {
    const { lexeme, grammar, cues } = this.#scene;
    if (!this.#options.onError) return Infinity;
    const line = lexeme.end - lexeme.lineStart < LOOKBACK ? lexeme.lineStart - 1 : Infinity;
    const statement = this.#stretch?.start ?? (isBetweenStatements(grammar.position) ? Infinity : cues.statementStart);
    const index = statement - lexeme.input.dropped;
    return this.#options.onSkip || lexeme.end - index < LOOKBACK ? Math.min(line, index) : line;
  }

  /** Reports a fault and starts to skip its statement, from the token or from the start of its line. */
  begin(error: ParseError, token: Token): void {
    const scene = this.#scene;
    const { lexeme, grammar, cues } = scene;
    const isStrayBrace = this.#start === Verdict.Resumed && cues.isOnBlockLine && error.code === 'UNEXPECTED_TOKEN';
    const isExcused = isStrayBrace || this.#excuses(error, token);
    if (isStrayBrace) this.#wayBack?.();
    if (!isExcused && this.#isAtForeignLine(token)) {
      this.#report(error, false, cues.tokenStart);
      this.#isInForeignLine = true;
      return lexeme.rewind(lexeme.end);
    }
    this.#report(error, isExcused);
    this.#declarations.noteFault();
    this.#loneName = !isExcused && error.code === 'UNEXPECTED_TOKEN' ? endOfLoneName(token, scene) : undefined;
    if (this.#loneName !== undefined && grammar.position.state === State.GraphOpening) {
      grammar.abandonStatement();
      return this.#openGraphAfter(this.#loneName);
    }
    const resumesAt = error.code === 'UNEXPECTED_TOKEN' ? this.#beforeDoubtfulLine() : undefined;
    this.#skipper = new Skipper(this.#scene, resumesAt === undefined ? undefined : Token.Semicolon);
    if (resumesAt === undefined) this.#scene.lexeme.repeat();
    else this.#scene.lexeme.rewind(resumesAt);
  }

  /** Reports a runaway string, unless it is in text that is skipped already, and goes on after its first line. */
  leave({ start, lineEnd, end, error }: Runaway): void {
    const { lexeme, grammar } = this.#scene;
    const isWhole = endsLikeStatement(lexeme, start, lineEnd);
    // In the tail of a broken string, quotes that stand where no object can are its closing ones.
    const mayBeClosing = this.#start === Verdict.NextOrAnyText && grammar.position.state !== State.Object;
    this.#report(error, this.#isSkipping || this.#start === Verdict.NextOrMore || mayBeClosing);
    if (!this.#skipper) this.#declarations.noteFault();
    this.#loneName = undefined;
    this.#isInForeignLine = false;
    this.#skipper ??= new Skipper(this.#scene);
    this.#skipper.passLine(isWhole);
    this.#mayBeInString = !isWhole;
    lexeme.confineLongStrings(lexeme.input.bytes[start], end);
    lexeme.rewind(lineEnd);
  }

  /** A fault in a comment costs no statement. */
  noteBadComment(error: ParseError, token: Token): void {
    if (!this.#isSkipping && !this.#excuses(error, token)) this.#options.onError?.(error);
  }

  /** Whether the token belongs to a bad statement. */
  skips(token: Token): boolean {
    if (this.#isInForeignLine) return this.#skipsInForeignLine(token);
    if (!this.#skipper) return false;
    this.#declarations.noteSkipped();
    const verdict = this.#skipper.judge(token, this.#mayBeInString);
    if (token === Token.Word) this.#words++;
    if (verdict === Verdict.Skipped) return true;
    this.#skipper = undefined;
    if (verdict === Verdict.Resumed) {
      // The name of a graph is read after all, so no more is lost than was before it.
      this.#start = verdict;
      this.#wayBack = wayBackToGraph(this.#scene);
      return false;
    }
    if (verdict === Verdict.Next && this.#goesOnBelowLoneName(token)) return true;
    this.#start = this.#mayBeInString || this.#isInProse(token) ? Verdict.NextOrMore : verdict;
    this.#stretch?.endBeforeToken(token !== Token.LineBreak);
    return false;
  }

  noteAccepted(token: Token): void {
    // The line break may be the first half of one.
    if (this.#isStartInDoubt() || token === Token.LineBreak) return;
    this.#mayBeInString = false;
    this.#settle();
  }

  get #isSkipping(): boolean {
    return this.#skipper !== undefined || this.#isInForeignLine;
  }

  /** Such a line is no part of a statement, so the one around it can go on. */
  #isAtForeignLine(token: Token): boolean {
    const { lexeme, grammar, cues } = this.#scene;
    const { input, start } = lexeme;
    if (grammar.isLineBased) return false;
    const isComment = startsForeignComment(input, start) && tailOf(input, start, start + 2) === '//';
    const isAtRest =
      cues.startsLine || isBetweenStatements(grammar.position) || grammar.position.state === State.NextVerb;
    return token === Token.ConflictMarker || (isComment && isAtRest);
  }

  #skipsInForeignLine(token: Token): boolean {
    if (token !== Token.End && !this.#scene.cues.startsLine) return true;
    this.#isInForeignLine = false;
    this.#stretch?.endBeforeToken(true);
    return false;
  }

  /** A second statement indented below a lone name shows it to be that of a graph. The first is then read again. */
  #goesOnBelowLoneName(token: Token): boolean {
    const { lexeme, cues } = this.#scene;
    const isNear = lexeme.input.dropped + lexeme.end - cues.statementStart < LOOKBACK;
    const isInBlock = cues.startsLine && token !== Token.End && (token === Token.CloseBrace || !cues.isOutdented);
    if (this.#loneName === undefined || !isNear || !isInBlock) return false;
    this.#openGraphAfter(this.#loneName);
    return true;
  }

  #openGraphAfter(position: number): void {
    const { lexeme, grammar } = this.#scene;
    this.#reread = lexeme.input.dropped + lexeme.start;
    this.#stretch = undefined;
    lexeme.rewind(position - lexeme.input.dropped);
    grammar.openAbandonedGraph();
  }

  #isInProse(token: Token): boolean {
    const { grammar, cues } = this.#scene;
    const isLikelySubject = token !== Token.Word && mayStartStatement(token) && cues.isOutdented;
    return this.#words >= PROSE_WORDS && !grammar.isLineBased && !isLikelySubject;
  }

  #isStartInDoubt(): boolean {
    const { grammar, cues } = this.#scene;
    const { position } = grammar;
    const { state } = position;
    const isBeforeObject = state === State.Subject || takesVerb(state) || state === State.Object;
    if (this.#start === Verdict.Resumed) return isBeforeObject && cues.isOnBlockLine && grammar.isInBlock;
    if (this.#start === Verdict.Next || isBetweenStatements(position)) return false;
    if (this.#start === Verdict.NextOrMore) return state !== State.NextVerb || position.depth > 0;
    return isBeforeObject;
  }

  /** Whether a fault may only come of the one before. */
  #excuses({ code }: ParseError, token: Token): boolean {
    if (this.#start === Verdict.NextOrMore) return true;
    if (this.#start === Verdict.NextOrAnyText) return code.startsWith('UNEXPECTED');
    return this.#start === Verdict.NextOrGoodTokens && code === 'UNEXPECTED_TOKEN' && token !== Token.Word;
  }

  #report(error: ParseError, isExcused: boolean, from?: number): void {
    const { lexeme, grammar, cues } = this.#scene;
    this.#start = Verdict.Next;
    if (isExcused) return;
    this.#settle();
    this.#options.onError?.(error);
    const start = isBetweenStatements(grammar.position) ? cues.tokenStart : cues.statementStart;
    this.#stretch = new SkippedStretch(lexeme, from ?? start);
  }

  #settle(): void {
    const skipped = this.#options.onSkip && this.#stretch?.text();
    this.#stretch = undefined;
    this.#words = 0;
    this.#start = Verdict.Next;
    if (skipped) this.#options.onSkip(skipped);
  }

  /**
   * A statement that is cut short takes the start of the next line for its own, and fails only further on. This gives
   * the end of the text before that line, if the line is indented as a statement would be.
   */
  #beforeDoubtfulLine(): number | undefined {
    const { lexeme, grammar, cues } = this.#scene;
    const { input, start, lineStart } = lexeme;
    if (grammar.isLineBased || cues.startsLine || start - lineStart >= LOOKBACK) return undefined;
    const first = skipBlanks(input, lineStart);
    const isOneLine = lineEnd(input, first, start) === start;
    return isOneLine && cues.mayStartAnew(first - lineStart) ? skipSpaceBack(input, lineStart, 1) : undefined;
  }
}
