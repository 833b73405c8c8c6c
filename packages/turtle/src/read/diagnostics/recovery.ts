import { isBetweenStatements, State, takesVerb } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import type { ReadOptions } from '../options.js';
import type { ParseError } from '../parse-error.js';
import type { Rewindable } from '../scan/lexeme.js';
import { lineEnd, skipBlanks, skipSpaceBack } from '../scan/lines.js';
import { LOOKBACK } from '../scan/sizes.js';
import { mayStartStatement, Token } from '../scan/token.js';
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
  #skipper: Skipper | undefined;
  /** How sure the start of the statement is. */
  #start = Verdict.Next;
  /** Whether the text may be the inside of a long string, until a triple shows otherwise. */
  #mayBeInString = false;
  /** How many bare words the last error has cost. */
  #words = 0;
  /** What the last error has cost, until a statement is sure to follow it. */
  #stretch: SkippedStretch | undefined;

  constructor(scene: Scene<Restartable, Rewindable>, options: Pick<ReadOptions, 'onError' | 'onSkip'>) {
    this.#scene = scene;
    this.#options = options;
  }

  /** Whether the reader has to call `skips` and `noteAccepted` for each token. */
  get isUnderWay(): boolean {
    return this.#stretch !== undefined;
  }

  /** The index from which the input may still be needed: the line for reading again, the statement for `onSkip`. */
  get held(): number {
    const { lexeme, grammar, cues } = this.#scene;
    if (!this.#options.onError) return Infinity;
    const line = lexeme.end - lexeme.lineStart < LOOKBACK ? lexeme.lineStart - 1 : Infinity;
    if (!this.#options.onSkip) return line;
    const statement = this.#stretch?.start ?? (isBetweenStatements(grammar.position) ? Infinity : cues.statementStart);
    return Math.min(line, statement - lexeme.input.dropped);
  }

  /** Reports a fault and starts to skip its statement, from the token or from the start of its line. */
  begin(error: ParseError, token: Token): void {
    this.#report(error, this.#excuses(error, token));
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
    this.#report(error, this.#skipper !== undefined || this.#start === Verdict.NextOrMore || mayBeClosing);
    this.#skipper ??= new Skipper(this.#scene);
    this.#skipper.passLine(isWhole);
    this.#mayBeInString = !isWhole;
    lexeme.confineLongStrings(lexeme.input.bytes[start], end);
    lexeme.rewind(lineEnd);
  }

  /** A fault in a comment costs no statement. */
  noteBadComment(error: ParseError, token: Token): void {
    if (!this.#skipper && !this.#excuses(error, token)) this.#options.onError?.(error);
  }

  /** Whether the token belongs to a bad statement. */
  skips(token: Token): boolean {
    if (!this.#skipper) return false;
    const verdict = this.#skipper.judge(token, this.#mayBeInString);
    if (token === Token.Word) this.#words++;
    if (verdict === Verdict.Skipped) return true;
    this.#skipper = undefined;
    // The name of a graph is read after all, so no more is lost than was before it.
    if (verdict === Verdict.Resumed) return false;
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

  #isInProse(token: Token): boolean {
    const { grammar, cues } = this.#scene;
    const isLikelySubject = token !== Token.Word && mayStartStatement(token) && cues.isOutdented;
    return this.#words >= PROSE_WORDS && !grammar.isLineBased && !isLikelySubject;
  }

  #isStartInDoubt(): boolean {
    const { position } = this.#scene.grammar;
    const { state } = position;
    if (this.#start === Verdict.Next || isBetweenStatements(position)) return false;
    if (this.#start === Verdict.NextOrMore) return state !== State.NextVerb || position.depth > 0;
    return state === State.Subject || takesVerb(state) || state === State.Object;
  }

  /** Whether a fault may only come of the one before. */
  #excuses({ code }: ParseError, token: Token): boolean {
    if (this.#start === Verdict.NextOrMore) return true;
    if (this.#start === Verdict.NextOrAnyText) return code.startsWith('UNEXPECTED');
    return this.#start === Verdict.NextOrGoodTokens && code === 'UNEXPECTED_TOKEN' && token !== Token.Word;
  }

  #report(error: ParseError, isExcused: boolean): void {
    const { lexeme, grammar, cues } = this.#scene;
    this.#start = Verdict.Next;
    if (isExcused) return;
    this.#settle();
    this.#options.onError?.(error);
    const start = isBetweenStatements(grammar.position) ? cues.tokenStart : cues.statementStart;
    this.#stretch = new SkippedStretch(lexeme, start);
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
