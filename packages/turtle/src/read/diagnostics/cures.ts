// The usual causes of a token that is out of place.
import type { Format } from '../../format.js';
import { isBetweenStatements, State } from '../grammar/frame.js';
import { startsForeignComment } from '../scan/symbols.js';
import {
  isBareLiteral,
  isInLineFormats,
  isIri,
  isOpening,
  isString,
  isTextual,
  mayStartStatement,
  symbolText,
  Token,
} from '../scan/token.js';
import type { Scene } from './scene.js';

export interface Cure {
  readonly advice: string;
  /** Whether the fault lies at the end of the token before. */
  readonly isAtPrevious?: boolean;
  readonly likelyFormat?: Format;
}

const END_STATEMENT: Cure = { advice: "before a new subject, write '.' instead of ';'" };

function useFormat(likelyFormat: Format, purpose = ''): Cure {
  return { advice: `${purpose}use the format '${likelyFormat}'`, likelyFormat };
}

/** For what other tools and languages leave in a file. */
function forForeignText(token: Token, { lexeme }: Scene): Cure | undefined {
  if (token === Token.ConflictMarker) return { advice: 'this is a conflict marker of git, so finish the merge' };
  return startsForeignComment(lexeme.input, lexeme.start) ? { advice: "start a comment with '#'" } : undefined;
}

/** For a locale in place of a language tag. The scanner ends the tag at the underscore. */
function forLocale(text: string, { lexeme, grammar }: Scene): Cure | undefined {
  const followsObject = grammar.position.state === State.AfterObject && lexeme.start === lexeme.previousEnd;
  if (!followsObject || !/^(?:_[a-z\d]+)+$/i.test(text)) return undefined;
  return { advice: `in a language tag, write '${text.replaceAll('_', '-')}', as in @en-US` };
}

function forGraphName(token: Token, { grammar, cues }: Scene): Cure | undefined {
  const { state, depth } = grammar.position;
  const followsTriple = state === State.AfterObject && depth === 0 && !grammar.isInBlock && cues.isLikeQuad;
  const isNode = token === Token.Iri || token === Token.BlankNode;
  return followsTriple && isNode ? useFormat('nquads', 'for a graph name, ') : undefined;
}

function inLineFormat(token: Token, text: string): Cure | undefined {
  if (token === Token.OpenReified)
    return { advice: 'this format has no << s p o >>, so write a triple term as <<( s p o )>>, and only as an object' };
  if (/^version$/i.test(text) && text !== 'VERSION') return { advice: 'write VERSION in upper case' };
  const isTurtle = (isTextual(token) && !isInLineFormats(token)) || /^(?:[,;[(]|@?prefix|@?base)$/i.test(text);
  return isTurtle ? useFormat('turtle') : undefined;
}

function forGraphBlock(text: string, { grammar }: Scene): Cure | undefined {
  const { state } = grammar.position;
  if ((state !== State.Subject && state !== State.VerbOrGraph) || !/^(?:\{|graph)$/i.test(text)) return undefined;
  return grammar.format === 'trig'
    ? {
        advice:
          text === '{'
            ? "'}' is missing before this graph, or this '{' is one too many"
            : "'}' is missing before this graph",
      }
    : useFormat('trig', 'for a graph block, ');
}

/** Statements have been handed on by then, so this is the one chance to say that their graph may be wrong. */
function forSpareBrace(token: Token, { grammar, cues }: Scene): Cure | undefined {
  if (token !== Token.CloseBrace || grammar.format !== 'trig' || grammar.isInBlock) return undefined;
  const line = cues.blockEndLine;
  const cause = line
    ? `a '{' is missing or the '}' on line ${line} is one too many, the statements since`
    : "a '{' is missing, the statements after it";
  return { advice: `no graph is open, and if ${cause} were wrongly put in the default graph` };
}

/** For a dot that ends nothing. */
function forStrayDot({ grammar: { position }, cues }: Scene): Cure | undefined {
  if (isBetweenStatements(position) && cues.followsKeyword)
    return { advice: "remove it, since PREFIX, BASE and VERSION take no '.', unlike @prefix" };
  if (position.state !== State.AfterObject || position.isQuoted) return undefined;
  return { advice: `inside brackets, write ';' instead of '.', or add the missing '${symbolText(position.closer)}'` };
}

/** Whether the token would fit if the statement's first term were a predicate. */
function fitsWithoutSubject(token: Token, state: State): boolean {
  if (state === State.Subject) return token === Token.A;
  if (state === State.Object) return token === Token.Dot || token === Token.Semicolon || token === Token.Comma;
  const isObject = isString(token) || isBareLiteral(token) || isOpening(token) || token === Token.BlankNode;
  return state === State.VerbOrGraph && isObject;
}

function forDotInsteadOfSemicolon(token: Token, { grammar: { position }, cues }: Scene): Cure | undefined {
  if (position.depth > 0 || !cues.mayContinue || !fitsWithoutSubject(token, position.state)) return undefined;
  return { advice: "to go on with the subject before, write ';' instead of '.' after its last object" };
}

function forSemicolonInsteadOfDot(token: Token, { grammar, cues }: Scene): Cure | undefined {
  const { state, depth } = grammar.position;
  if (depth > 0) return undefined;
  if (state === State.Closing && token === Token.Semicolon) return { advice: "write '.' instead of ';'" };
  if (state === State.NextVerb) {
    const startsStatement = token === Token.End || (cues.isOutdented && mayStartStatement(token));
    return startsStatement ? { advice: "to end the statement before, write '.' instead of ';'" } : undefined;
  }
  const followsDoubtfulVerb = state === State.Object && cues.doubtfulMark === Token.Semicolon;
  return followsDoubtfulVerb && token === Token.A ? END_STATEMENT : undefined;
}

/** For a term that follows a whole triple on its line. */
function forWrongMark({ grammar, cues }: Scene): Cure | undefined {
  if (cues.doubtfulMark === Token.Comma) return { advice: "before a new predicate, write ';' instead of ','" };
  return cues.doubtfulMark === Token.Semicolon && grammar.position.depth === 0 ? END_STATEMENT : undefined;
}

/** For a term that starts the line after a whole triple or directive. */
function forMissingMark(token: Token, { grammar, cues }: Scene): Cure {
  const { state, closer, depth } = grammar.position;
  const mark = token === Token.A || isIri(token) ? Token.Semicolon : Token.Comma;
  const isOver = state === State.Closing || (depth === 0 && cues.isOutdented);
  return { advice: `'${symbolText(isOver ? closer : mark)}' is missing at the end of this line`, isAtPrevious: true };
}

function forPunctuation(token: Token, scene: Scene): Cure | undefined {
  const { state, isQuoted } = scene.grammar.position;
  if (token === Token.Dot) return forStrayDot(scene);
  if (!isTextual(token) || isQuoted || (state !== State.AfterObject && state !== State.Closing)) return undefined;
  return scene.cues.startsLine ? forMissingMark(token, scene) : forWrongMark(scene);
}

function inTurtle(token: Token, text: string, scene: Scene): Cure | undefined {
  if (text === '/') return { advice: "write '/' in a prefixed name as '\\/'" };
  if (token === Token.Word && scene.grammar.position.state === State.Object)
    return { advice: 'put text in quotes, and give a name its prefix' };
  return (
    forGraphBlock(text, scene) ??
    forSpareBrace(token, scene) ??
    forDotInsteadOfSemicolon(token, scene) ??
    forSemicolonInsteadOfDot(token, scene) ??
    forPunctuation(token, scene)
  );
}

export function cureFor(token: Token, text: string, scene: Scene): Cure | undefined {
  const inAnyFormat = forForeignText(token, scene) ?? forLocale(text, scene) ?? forGraphName(token, scene);
  return inAnyFormat ?? (scene.grammar.isLineBased ? inLineFormat(token, text) : inTurtle(token, text, scene));
}
