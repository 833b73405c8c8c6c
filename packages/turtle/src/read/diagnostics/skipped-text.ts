import type { SkippedText } from '../options.js';
import type { Lexeme } from '../scan/lexeme.js';
import { nextLine, skipSpaceBack } from '../scan/lines.js';

/** Follows the stretch of the input that an error costs, and hands it on. Its numbers are positions. */
export class SkippedStretch {
  readonly #lexeme: Lexeme;
  readonly start: number;
  /** The end of its last token. */
  #lastEnd = 0;
  /** The start of the next statement. */
  #limit = Infinity;

  constructor(lexeme: Lexeme, start: number) {
    this.#lexeme = lexeme;
    this.start = start;
  }

  /** Ends it with the line of the previous token. If the scanner's token starts a statement, that is left out. */
  endBeforeToken(startsStatement: boolean): void {
    const { input, previousEnd, start } = this.#lexeme;
    this.#lastEnd = input.dropped + previousEnd;
    this.#limit = startsStatement ? input.dropped + start : Infinity;
  }

  /** It is `undefined` if no token was skipped. The scanner has to be past the stretch's last line break. */
  text(): SkippedText | undefined {
    const lexeme = this.#lexeme;
    const { input } = lexeme;
    if (this.#lastEnd <= this.start) return undefined;
    const start = this.start - input.dropped;
    const lastEnd = skipSpaceBack(input, this.#lastEnd - input.dropped, start);
    const end = nextLine(input, lastEnd, Math.min(this.#limit - input.dropped, input.length));
    return { bytes: input.bytes.slice(start, end), line: lexeme.lineAt(start), endLine: lexeme.lineAt(lastEnd) };
  }
}
