import { State } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import { Content, type Lexeme } from '../scan/lexeme.js';
import { endsLine, isClosing, isOpening, isString, mayStartStatement, Token } from '../scan/token.js';
import { goesOnWithBlock, wayBackToGraph } from './graph-edges.js';
import { endsLikeStatement } from './runaways.js';
import type { Scene } from './scene.js';
import { SkippedBlock } from './skipped-block.js';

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
  /** The same, or else more of the bad statement, after a line that said that more would come. */
  NextOrMore,
  /** The `{` after what failed as a subject, and has turned out to be the name of the next graph. */
  Resumed,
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

function isUnclosed(token: Token, { content }: Lexeme): boolean {
  return (token === Token.Iri || isString(token)) && (content & Content.Unclosed) !== 0;
}

function startsStatement(token: Token, verdict: Verdict): boolean {
  return verdict !== Verdict.Skipped && verdict !== Verdict.Resumed && token !== Token.CloseBrace;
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
  readonly #mayMeetBlock: boolean;
  #openBrackets: number;
  #block: SkippedBlock | undefined;
  #isFirst: boolean;
  #previous: Token;
  /** Whether no space stood before the previous token. */
  #previousTouched = false;
  /** Whether the previous token lacks its closer, and so has taken in the dot at the end of its line. */
  #previousHidesDot = false;
  /** Whether the line has a `}` that was not taken to close the graph, or one that was and may not have been meant to. */
  #braceInDoubt: 'skipped' | 'taken' | undefined;

  /**
   * Takes the grammar out of its statement. The token that failed is the first to ask about, unless the scanner has gone
   * back: then `previous` stands for what is before the next.
   */
  constructor(scene: Scene<Restartable>, previous?: Token) {
    const { state, depth } = scene.grammar.position;
    this.#scene = scene;
    this.#state = state;
    this.#mayMeetBlock = depth === 0 && BEFORE_BLOCK.includes(state);
    this.#openBrackets = depth;
    this.#isFirst = previous === undefined;
    // After a whole triple or directive, the failed token itself may well be the start of the next statement.
    this.#previous = previous ?? (state === State.AfterObject || state === State.Closing ? Token.End : Token.Semicolon);
    const followsBrace = scene.cues.blockEndLine === scene.lexeme.line && !scene.cues.isOnBlockLine;
    if (followsBrace && !scene.grammar.isInBlock && this.#mayMeetBlock) this.#braceInDoubt = 'taken';
    scene.grammar.abandonStatement();
  }

  /** Takes note that the rest of a line is skipped unread. */
  passLine(endsStatement: boolean): void {
    this.#isFirst = this.#previousTouched = this.#previousHidesDot = false;
    this.#previous = endsStatement ? Token.Dot : Token.LongString;
    if (endsStatement) this.#openBrackets = 0;
  }

  /** Unless the token is skipped, the grammar is then ready for it. */
  judge(token: Token, mayBeInString: boolean): Verdict {
    const { lexeme, grammar, cues } = this.#scene;
    const touches = lexeme.start === lexeme.previousEnd;
    if (cues.startsLine && this.#block?.isStray(cues.isOutdented)) this.#block = undefined;
    // The full stops of a string's text end nothing.
    if (mayBeInString && this.#previous === Token.Dot && this.#previousTouched) this.#previous = Token.Word;
    const wasInBlock = this.#block !== undefined;
    const verdict =
      this.#afterBrace(token, touches) ?? this.#atGraphEdge(token, touches) ?? this.#inStatement(token, touches);
    if (startsStatement(token, verdict) && cues.leavesOneLineBlock) grammar.leaveGraph();
    this.#isFirst = false;
    this.#previous = wasInBlock && !this.#block ? Token.Dot : token;
    this.#previousTouched = touches;
    this.#previousHidesDot = isUnclosed(token, lexeme) && endsLikeStatement(lexeme, lexeme.start, lexeme.end);
    return verdict;
  }

  #atGraphEdge(token: Token, touches: boolean): Verdict | undefined {
    const { grammar } = this.#scene;
    if (token === Token.OpenBrace && this.#mayLackClosingBrace()) {
      grammar.resumeAtGraphName();
      grammar.leaveGraph();
      return Verdict.Resumed;
    }
    if (endsLine(token)) {
      grammar.leaveGraph();
      return Verdict.Next;
    }
    if (grammar.isLineBased) return Verdict.Skipped;
    if (this.#block) {
      if (this.#block.isClosedBy(token, touches)) this.#block = undefined;
      return Verdict.Skipped;
    }
    if (token === Token.OpenBrace && this.#mayMeetBlock) {
      this.#block = new SkippedBlock(this.#followsName(), touches);
      return Verdict.Skipped;
    }
    return token === Token.CloseBrace && grammar.isInBlock ? this.#atClosingBrace() : undefined;
  }

  /** In the middle of a bad statement, a `}` may itself be the slip. */
  #atClosingBrace(): Verdict {
    const { cues } = this.#scene;
    if (cues.startsLine || cues.isOnBlockLine || this.#previous === Token.Dot) return Verdict.Next;
    this.#braceInDoubt = 'skipped';
    return Verdict.Skipped;
  }

  /** Settles by what follows a `}` whether it closed the graph. */
  #afterBrace(token: Token, touches: boolean): Verdict | undefined {
    const scene = this.#scene;
    const brace = this.#braceInDoubt;
    if (brace === 'skipped' && token === Token.OpenBrace) {
      this.#braceInDoubt = undefined;
      scene.grammar.leaveGraph();
      this.#block = new SkippedBlock(true, touches);
      return Verdict.Skipped;
    }
    if (!brace || !(scene.cues.startsLine || token === Token.End)) return undefined;
    this.#braceInDoubt = undefined;
    if (goesOnWithBlock(token, scene)) {
      if (brace === 'taken' && !this.#block) wayBackToGraph(scene)();
      return undefined;
    }
    if (this.#previous !== Token.CloseBrace) return undefined;
    scene.grammar.leaveGraph();
    return Verdict.Next;
  }

  #followsName(): boolean {
    return this.#isFirst ? this.#state !== State.Subject : this.#previous !== Token.Word;
  }

  #mayLackClosingBrace(): boolean {
    const { grammar, cues } = this.#scene;
    return this.#isFirst && this.#state === State.VerbOrGraph && grammar.isInBlock && cues.isLevelWithBlock;
  }

  #inStatement(token: Token, touches: boolean): Verdict {
    const endsBlock = token === Token.CloseBrace && this.#scene.cues.startsLine;
    if (this.#previous === Token.Dot && token !== Token.Dot && (endsBlock || !isClosing(token)))
      return touches || this.#doubtsDot(token) ? Verdict.NextOrAnyText : Verdict.Next;
    if (mayStartStatement(token) && this.#startsLineAnew()) return this.#verdictOnLine();
    if (isOpening(token)) this.#openBrackets++;
    if (isClosing(token)) this.#openBrackets--;
    return Verdict.Skipped;
  }

  #startsLineAnew(): boolean {
    const { cues } = this.#scene;
    return cues.startsLine && (this.#previousHidesDot || cues.mayStartAnew());
  }

  #verdictOnLine(): Verdict {
    if (this.#previous === Token.End) return Verdict.NextOrGoodTokens;
    return mayEndStatement(this.#previous) ? Verdict.NextOrAnyText : Verdict.NextOrMore;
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
