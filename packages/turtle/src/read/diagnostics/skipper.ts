import { State } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import { endsLine, isClosing, isName, isOpening, Token } from '../scan/token.js';
import type { Scene } from './scene.js';

/** What a token after an error is. */
export const enum Verdict {
  /** A part of the bad statement. */
  Skipped,
  /** The start of what follows it. */
  Next,
  /** The same, or else the tail of a broken IRI or string, which may hold anything. */
  NextOrAnyText,
  /** The same, or else the tail of a statement that only lacks a `.`, `;` or `,`: good tokens in wrong places. */
  NextOrGoodTokens,
}

/** The states in which a `{` may be that of a graph with a bad name. */
const BEFORE_BLOCK = [
  State.Subject,
  State.VerbOrGraph,
  State.Verb,
  State.OptionalVerb,
  State.GraphLabel,
  State.GraphOpening,
];

function mayStartStatement(token: Token): boolean {
  return isName(token) || isOpening(token);
}

function mayEndStatement(token: Token): boolean {
  return token !== Token.Semicolon && token !== Token.Comma && !isOpening(token);
}

/**
 * Finds the next statement after an error. A bad statement ends at its `.`, at the `}` of its graph, or, since that dot
 * may be the very thing that is missing, at a line that is indented no deeper than the statement was.
 */
export class Skipper {
  readonly #scene: Scene<Restartable>;
  /** The state in which the statement failed. */
  readonly #state: State;
  #openBrackets: number;
  /** The statements of a graph block with a bad start have no known graph, and so are all skipped. */
  #skippedBlocks = 0;
  #previous: Token;
  /** Whether no space stood before the previous token. */
  #previousTouched = false;

  /** Takes the grammar out of its statement. The token that failed is the first to ask about. */
  constructor(scene: Scene<Restartable>) {
    const { state, depth } = scene.grammar.position;
    this.#scene = scene;
    this.#state = state;
    this.#openBrackets = depth;
    // Only after a whole triple or directive can the failed token itself be the start of the next statement.
    this.#previous = state === State.AfterObject || state === State.Closing ? Token.End : Token.Semicolon;
    scene.grammar.abandonStatement();
  }

  /** Unless the token is skipped, the grammar is then ready for it. */
  judge(token: Token): Verdict {
    const { lexeme } = this.#scene;
    const touches = lexeme.start === lexeme.previousEnd;
    const wasInBlock = this.#skippedBlocks > 0;
    const verdict = this.#atGraphEdge(token) ?? this.#inStatement(token, touches);
    this.#previous = wasInBlock && !this.#skippedBlocks ? Token.Dot : token;
    this.#previousTouched = touches;
    return verdict;
  }

  #atGraphEdge(token: Token): Verdict | undefined {
    const { grammar } = this.#scene;
    const lacksClosingBrace = token === Token.OpenBrace && this.#mayLackClosingBrace();
    if (lacksClosingBrace) grammar.resumeAtGraphName();
    if (endsLine(token) || lacksClosingBrace) {
      grammar.leaveGraph();
      return Verdict.Next;
    }
    if (grammar.isLineBased) return Verdict.Skipped;
    if (token === Token.OpenBrace && BEFORE_BLOCK.includes(this.#state)) this.#skippedBlocks++;
    if (this.#skippedBlocks) {
      if (token === Token.CloseBrace) this.#skippedBlocks--;
      return Verdict.Skipped;
    }
    return token === Token.CloseBrace && grammar.isInBlock ? Verdict.Next : undefined;
  }

  #mayLackClosingBrace(): boolean {
    const { grammar, cues } = this.#scene;
    const followsName = this.#previous === Token.Semicolon && this.#state === State.VerbOrGraph;
    return followsName && !this.#skippedBlocks && grammar.isInBlock && cues.isLevelWithBlock;
  }

  #inStatement(token: Token, touches: boolean): Verdict {
    const previous = this.#previous;
    if (previous === Token.Dot && token !== Token.Dot && !isClosing(token))
      return touches || this.#doubtsDot(token) ? Verdict.NextOrAnyText : Verdict.Next;
    if (this.#scene.cues.isOutdented && mayEndStatement(previous) && mayStartStatement(token))
      return previous === Token.End ? Verdict.NextOrGoodTokens : Verdict.NextOrAnyText;
    if (isOpening(token)) this.#openBrackets++;
    if (isClosing(token)) this.#openBrackets--;
    return Verdict.Skipped;
  }

  /** Whether the dot before the token is more likely part of a broken string than the end of a statement. */
  #doubtsDot(token: Token): boolean {
    const { lexeme, cues } = this.#scene;
    if (this.#openBrackets > 0 && !cues.isOutdented) return true;
    // A full stop in prose touches its word, and the line goes on with what starts no triple.
    const staysOnLine = !cues.startsLine && lexeme.lineAt(lexeme.start) === lexeme.line;
    return this.#previousTouched && staysOnLine && (token === Token.Word || !mayStartStatement(token));
  }
}
