import { newFrame, State } from './frame.js';
import type { Grammar } from './grammar.js';
import type { ParseErrorCode } from './parse-error.js';
import { CLOSING, OPENING, Token } from './token.js';

/** Says of each token whether it still belongs to a bad statement. Once it says no, the grammar is ready for the token. */
export type Skipper = (token: Token) => boolean;

/** Says whether a fault may only come of having taken the tail of a bad statement for a new one. */
export type Excuse = (code: ParseErrorCode, token: Token) => boolean;

/** The tail of a broken IRI or string may hold anything. */
const anyText: Excuse = (code) => code.startsWith('UNEXPECTED');
/** Where only a `.`, `;` or `,` is missing, the tail has good tokens in wrong places. */
const goodTokens: Excuse = (code, token) => code === 'UNEXPECTED_TOKEN' && token !== Token.Word;

/**
 * Finds the next statement after an error. A bad statement ends at its `.`, at the `}` of its graph, or, since that dot
 * may be the very thing that is missing, at a line that is indented no deeper than the statement was. The token that
 * failed is the first to ask about. `onGuess` is called if what comes next may really be the bad statement's tail.
 */
export function skipper(grammar: Grammar, onGuess: (excuse: Excuse) => void): Skipper {
  const { state, subject, depth } = grammar.frame;
  let openBrackets = depth;
  /** The statements of a graph block with a bad start have no known graph, and so are all skipped. */
  let skippedBlocks = 0;
  // Only after a whole triple or directive can the failed token itself be the start of the next statement.
  let last = state === State.AfterObject || state === State.Closing ? Token.End : Token.Semicolon;
  let touchesLast = false;
  grammar.frame = newFrame(State.Subject, Token.Dot);

  return (token) => {
    const previous = last;
    const previousTouched = touchesLast;
    last = token;
    touchesLast = grammar.start === grammar.previousEnd;
    const lacksClosingBrace =
      token === Token.OpenBrace &&
      !skippedBlocks &&
      previous === Token.Semicolon &&
      state === State.VerbOrGraph &&
      grammar.statementIndent <= grammar.blockIndent;
    if (lacksClosingBrace) grammar.frame = newFrame(state, Token.Dot, undefined, subject);
    if (token <= Token.LineBreak || lacksClosingBrace) {
      grammar.leaveGraph();
      return false;
    }
    if (grammar.isLineBased) return true;

    if (
      token === Token.OpenBrace &&
      (state <= State.OptionalVerb || state === State.GraphLabel || state === State.GraphOpening)
    )
      skippedBlocks++;
    if (skippedBlocks) {
      if (token === Token.CloseBrace && !--skippedBlocks) last = Token.Dot;
      return true;
    }
    if (token === Token.CloseBrace && grammar.blockIndent >= 0) return false;

    const { isOutdented } = grammar;
    const isAfterDot = previous === Token.Dot && token !== Token.Dot && !CLOSING.includes(token);
    const mayHaveEnded = previous !== Token.Semicolon && previous !== Token.Comma && !OPENING.includes(previous);
    const mayStart = (token >= Token.Iri && token <= Token.PrefixedName) || OPENING.includes(token);
    if (isAfterDot || (isOutdented && mayHaveEnded && mayStart)) {
      // A dot with more right behind it is more likely part of a broken IRI or string.
      // So is a full stop in prose: it touches its word, and the line goes on with what starts no triple.
      const isProse = previousTouched && (token === Token.Word || !mayStart) && grammar.line === grammar.previousLine;
      if (!isAfterDot || touchesLast || isProse || (openBrackets > 0 && !isOutdented))
        onGuess(previous === Token.End ? goodTokens : anyText);
      return false;
    }
    openBrackets += Number(OPENING.includes(token)) - Number(CLOSING.includes(token));
    return true;
  };
}
