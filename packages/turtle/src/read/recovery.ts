import { isLineBased } from '../format.js';
import { State } from './frame.js';
import type { Grammar } from './grammar.js';
import type { Lexer } from './lexer.js';
import { isClosing, isOpening, startsStatement, Token } from './token.js';

/**
 * Finds the next statement after an error. A bad statement ends at its `.`, at the `}` of its graph, or, since that dot
 * may be the very thing that is missing, at a line that is indented no deeper than the statement was.
 */
export class Recovery {
  isSkipping = false;
  /**
   * Whether the current statement may really be the tail of the bad one. If it then fails before it has an object, the
   * error is not reported again.
   */
  isGuessing = false;
  readonly #grammar: Grammar;
  readonly #lexer: Lexer;
  #previous = Token.End;
  #openBrackets = 0;
  /** Whether a `{` would open a graph block, whose statements have no known graph and so are all skipped. */
  #mayOpenBlock = false;
  #skippedBlocks = 0;

  constructor(grammar: Grammar, lexer: Lexer) {
    this.#grammar = grammar;
    this.#lexer = lexer;
  }

  /** Starts to skip. The token that failed is the first that `skips` is asked about. */
  begin(): void {
    const { state, depth } = this.#grammar.frame;
    this.isSkipping = true;
    this.isGuessing = false;
    this.#openBrackets = depth;
    this.#mayOpenBlock = state <= State.OptionalVerb || state === State.GraphLabel || state === State.GraphOpening;
    // Only after a whole triple or directive can the failed token itself be the start of the next statement.
    this.#previous = state === State.AfterObject || state === State.Closing ? Token.End : Token.Semicolon;
  }

  /** Whether the token still belongs to the bad statement. If not, the grammar is ready for it. */
  skips(token: Token): boolean {
    const grammar = this.#grammar;
    const lexer = this.#lexer;
    const previous = this.#previous;
    this.#previous = token;
    if (token === Token.End || token === Token.LineBreak) return !this.#resume(true);
    if (isLineBased(grammar.format)) return true;

    if (token === Token.OpenBrace && (this.#skippedBlocks || this.#mayOpenBlock)) {
      const { subject, state } = grammar.frame;
      const lacksClosingBrace =
        !this.#skippedBlocks &&
        previous === Token.Semicolon &&
        state === State.VerbOrGraph &&
        grammar.statementIndent <= grammar.blockIndent;
      if (!lacksClosingBrace) return ++this.#skippedBlocks > 0;
      this.#resume(true);
      Object.assign(grammar.frame, { subject, state });
      return false;
    }
    if (this.#skippedBlocks) {
      if (token === Token.CloseBrace && !--this.#skippedBlocks) this.#resume(false);
      return true;
    }
    if (token === Token.CloseBrace && grammar.blockIndent >= 0) return !this.#resume(false);

    const isOutdented = lexer.startsLine && lexer.indent <= grammar.statementIndent;
    const isAfterDot = previous === Token.Dot && token !== Token.Dot && !isClosing(token);
    const mayHaveEnded = previous !== Token.Semicolon && previous !== Token.Comma && !isOpening(previous);
    // A dot with more right behind it is more likely part of a broken IRI or string.
    const isGlued = lexer.start === lexer.previousEnd;
    if (isAfterDot || (isOutdented && mayHaveEnded && startsStatement(token))) {
      this.isGuessing = !isAfterDot || isGlued || (this.#openBrackets > 0 && !isOutdented);
      return !this.#resume(false);
    }
    if (isOpening(token)) this.#openBrackets++;
    else if (isClosing(token)) this.#openBrackets--;
    return true;
  }

  #resume(leavesBlock: boolean): true {
    this.isSkipping = false;
    this.#grammar.abandon(leavesBlock);
    return true;
  }
}
