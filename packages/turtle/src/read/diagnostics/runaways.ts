import { ParseError } from '../parse-error.js';
import { Content, type Lexeme } from '../scan/lexeme.js';
import { lineEnd, tailOf } from '../scan/lines.js';
import { LOOKBACK } from '../scan/sizes.js';
import { Token } from '../scan/token.js';

const QUOTES = 3;
/** What stands before an object: a predicate, a comma, or the start of a list. */
const BEFORE_OBJECT = /(?:<[^\s<>]*[:#][^\s<>]*>|\s<[\w.-]+>|\s[\w.-]*:[^\s/]*|[\s;]a|["'>\d] ?,|\s\()\s*$/;

/** A long string that lacks its closing quotes, and has taken in the lines after it. Its numbers are indexes. */
export interface Runaway {
  readonly start: number;
  /** The end of the line on which it opens. */
  readonly lineEnd: number;
  /** How far it is known that no quotes close it. */
  readonly end: number;
  readonly error: ParseError;
}

/** Whether a stretch ends as a statement does, with a `.` or `}` that belongs to no word. */
export function endsLikeStatement({ input }: Lexeme, start: number, end: number): boolean {
  return /[\s"'>][.}]\s*(?:#.*)?$/.test(tailOf(input, start, end));
}

/**
 * Traces a fault back to a long string that was never closed. Such a string runs to the end of the input, or to the
 * quotes that open the next one, and then the fault shows only in the text after those.
 */
export class Runaways {
  readonly #lexeme: Lexeme;
  /** The positions of the last long string that the grammar took. */
  #start = 0;
  #end = -Infinity;

  constructor(lexeme: Lexeme) {
    this.#lexeme = lexeme;
  }

  noteLongString(): void {
    const { input, start, end } = this.#lexeme;
    this.#start = input.dropped + start;
    this.#end = input.dropped + end;
  }

  /** The index of the last long string, while the token is the next after it or on its last line. */
  get held(): number {
    const { input, start, previousEnd, lineStart } = this.#lexeme;
    const end = this.#end - input.dropped;
    const isNear = previousEnd === end || (lineStart < end && start - end < LOOKBACK);
    return isNear ? this.#start - input.dropped : Infinity;
  }

  /** The string that is to blame for a fault at the token, if any. */
  behindFault(token: Token): Runaway | undefined {
    const runaway = this.#behindPrevious() ?? this.at(token);
    if (runaway) this.#end = -Infinity;
    return runaway;
  }

  /** The token itself, if it is such a string. It has to be out of place, or else be unclosed. */
  at(token: Token): Runaway | undefined {
    if (token !== Token.LongString) return undefined;
    const { input, start, end, content } = this.#lexeme;
    if (content & Content.Unclosed) return this.#runaway(start, end, '');
    const seemsUnclosed =
      BEFORE_OBJECT.test(tailOf(input, start, end - QUOTES)) ||
      /^["']*[\w@^:<>/#-]*\s*[.;,]\s*$/.test(tailOf(input, start, lineEnd(input, start, end)));
    return seemsUnclosed ? this.#closedByOpening(start, end) : undefined;
  }

  /** The token, which has passed `maxTokenBytes`, if it is a long string whose first line ends as a statement does. */
  pastLimit(): Runaway | undefined {
    const lexeme = this.#lexeme;
    const { input, start, end } = lexeme;
    const firstEnd = lineEnd(input, start, end);
    const isLong = /^(?:"""|''')$/.test(tailOf(input, start, start + QUOTES));
    if (!isLong || firstEnd === end || !endsLikeStatement(lexeme, start, firstEnd)) return undefined;
    return this.#runaway(start, end - QUOTES, ' within maxTokenBytes');
  }

  #behindPrevious(): Runaway | undefined {
    const start = this.held;
    if (start === Infinity) return undefined;
    const { input, previousEnd } = this.#lexeme;
    const end = this.#end - input.dropped;
    const before = tailOf(input, start, end - QUOTES);
    const followsPredicate = BEFORE_OBJECT.test(before);
    const isBeforeText = /\s$/.test(before) && /\S/.test(tailOf(input, end, end + 1)) && end < input.length;
    // Where the grammar has taken what follows the quotes, one sign is not enough.
    const opens = previousEnd === end ? followsPredicate || isBeforeText : followsPredicate && isBeforeText;
    return opens ? this.#closedByOpening(start, end) : undefined;
  }

  #closedByOpening(start: number, end: number): Runaway | undefined {
    if (lineEnd(this.#lexeme.input, start, end) === end) return undefined;
    return this.#runaway(start, end - QUOTES, `: the quotes on line ${this.#lexeme.lineAt(end)} seem to open another`);
  }

  #runaway(start: number, end: number, detail: string): Runaway {
    const lexeme = this.#lexeme;
    const error = new ParseError('UNTERMINATED_STRING', `This string is never closed${detail}`, lexeme.locate(start));
    return { start, lineEnd: lineEnd(lexeme.input, start, end), end, error };
  }
}
