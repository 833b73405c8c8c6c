import type { Landmarks } from '../grammar/output.js';
import type { Lexeme } from '../scan/lexeme.js';
import { LOOKBACK } from '../scan/sizes.js';
import { Token } from '../scan/token.js';

/** Notes how the author laid a statement out, by which messages and recovery guess what was meant. */
export class Cues implements Landmarks {
  readonly #lexeme: Lexeme;
  #statementStart = 0;
  #statementIndent = 0;
  #blockIndent = 0;
  #blockLine = 0;
  #blockEndLine = 0;
  #doubtfulMark: Token.Comma | Token.Semicolon | undefined;
  #firstToken = Token.End;
  #firstLine = 0;
  /** The token of the statement's first predicate: `End` before it, and a separator once that triple is over. */
  #onlyVerb = Token.End;
  #followsKeyword = false;
  #mayContinue = false;

  constructor(lexeme: Lexeme) {
    this.#lexeme = lexeme;
  }

  atStatementStart(token: Token): void {
    const indent = this.#indent;
    this.#followsKeyword = this.#firstToken === Token.Word;
    this.#mayContinue = this.#onlyVerb !== Token.End && indent > this.#statementIndent;
    this.#statementStart = this.tokenStart;
    this.#statementIndent = indent;
    this.#firstToken = token;
    this.#firstLine = token === Token.LongString ? this.#lexeme.lineAt(this.#lexeme.start) : this.#lexeme.line;
    this.#onlyVerb = Token.End;
    this.#doubtfulMark = undefined;
  }

  atBlockStart(): void {
    this.#blockIndent = this.#statementIndent;
    this.#blockLine = this.#lexeme.line;
  }

  atBlockEnd(): void {
    this.#blockEndLine = this.#lexeme.line;
  }

  /** Gives a way to make the block that started last the current one again. */
  rememberBlock(): () => void {
    const [indent, line] = [this.#blockIndent, this.#blockLine];
    return () => {
      this.#blockIndent = indent;
      this.#blockLine = line;
    };
  }

  atVerb(token: Token, followsSemicolon: boolean): void {
    this.#doubtfulMark = followsSemicolon && this.isOutdented ? Token.Semicolon : undefined;
    this.#onlyVerb = this.#onlyVerb === Token.End ? token : Token.Semicolon;
  }

  atSeparator(token: Token.Comma | Token.Semicolon): void {
    this.#doubtfulMark = token;
    this.#onlyVerb = token;
  }

  /** The position of the token, or of its indent if it starts a line. */
  get tokenStart(): number {
    const { input, start, lineStart, previousEnd } = this.#lexeme;
    return input.dropped + (lineStart >= previousEnd && start - lineStart < LOOKBACK ? lineStart : start);
  }

  /** The `tokenStart` of the statement's first token. */
  get statementStart(): number {
    return this.#statementStart;
  }

  /** Whether a line with this indent, on which the token stands, may have been meant as a statement of its own. */
  mayStartAnew(indent = this.#indent): boolean {
    const { input, lineStart } = this.#lexeme;
    return indent <= this.#statementIndent && input.dropped + lineStart > this.#statementStart;
  }

  /** Whether the statement stands on the line of its graph's `{`, and the token starts a line level with that graph. */
  get leavesOneLineBlock(): boolean {
    return this.#firstLine === this.#blockLine && this.startsLine && this.#indent <= this.#blockIndent;
  }

  /** Whether the statement follows a directive that takes no dot. */
  get followsKeyword(): boolean {
    return this.#followsKeyword;
  }

  /** Whether the statement is indented as if it went on with the triples before, and has not passed its first triple. */
  get mayContinue(): boolean {
    return this.#mayContinue && !this.hasSeparator;
  }

  /** Whether the statement has passed its first triple. */
  get hasSeparator(): boolean {
    return this.#onlyVerb === Token.Semicolon || this.#onlyVerb === Token.Comma;
  }

  /** Whether the statement is on one line so far, and has one subject and predicate as N-Quads would write them. */
  get isLikeQuad(): boolean {
    const hasPlainSubject = this.#firstToken === Token.Iri || this.#firstToken === Token.BlankNode;
    return hasPlainSubject && this.#onlyVerb === Token.Iri && this.#firstLine === this.#lexeme.line;
  }

  get #indent(): number {
    return this.#lexeme.start - this.#lexeme.lineStart;
  }

  /** What came before the last predicate or object, if it may have been meant as another mark. */
  get doubtfulMark(): Token.Comma | Token.Semicolon | undefined {
    return this.#doubtfulMark;
  }

  /** Whether the token is the first on its line. */
  get startsLine(): boolean {
    return this.#lexeme.lineStart > this.#lexeme.previousEnd;
  }

  /** Whether the token starts a line, and is indented no deeper than the statement under way. */
  get isOutdented(): boolean {
    return this.#indent <= this.#statementIndent && this.startsLine;
  }

  /** The line of the last `}` that closed a graph, or 0. */
  get blockEndLine(): number {
    return this.#blockEndLine;
  }

  /** Whether the token is on the line of the last graph's `{`. */
  get isOnBlockLine(): boolean {
    return this.#lexeme.line === this.#blockLine;
  }

  /** Whether the token is indented deeper than the last graph. */
  get isDeeperThanBlock(): boolean {
    return this.#indent > this.#blockIndent;
  }

  /** Whether the statement is indented no deeper than the graph block that it is in. */
  get isLevelWithBlock(): boolean {
    return this.#statementIndent <= this.#blockIndent;
  }
}
