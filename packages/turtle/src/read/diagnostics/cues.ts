import type { Landmarks } from '../grammar/output.js';
import type { Lexeme } from '../scan/lexeme.js';
import { Token } from '../scan/token.js';

/** Notes how the author laid a statement out, by which messages and recovery guess what was meant. */
export class Cues implements Landmarks {
  readonly #lexeme: Lexeme;
  #statementIndent = 0;
  #blockIndent = 0;
  #doubtfulMark: Token.Comma | Token.Semicolon | undefined;

  constructor(lexeme: Lexeme) {
    this.#lexeme = lexeme;
  }

  atStatementStart(): void {
    this.#statementIndent = this.#indent;
  }

  atBlockStart(): void {
    this.#blockIndent = this.#statementIndent;
  }

  atVerb(followsSemicolon: boolean): void {
    this.#doubtfulMark = followsSemicolon && this.isOutdented ? Token.Semicolon : undefined;
  }

  atSeparator(token: Token.Comma | Token.Semicolon): void {
    this.#doubtfulMark = token;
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

  /** Whether the statement is indented no deeper than the graph block that it is in. */
  get isLevelWithBlock(): boolean {
    return this.#statementIndent <= this.#blockIndent;
  }
}
