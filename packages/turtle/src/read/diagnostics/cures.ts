// The usual causes of a token that is out of place.
import { State } from '../grammar/frame.js';
import { isInLineFormats, isIri, isTextual, symbolText, Token } from '../scan/token.js';
import type { Scene } from './scene.js';

export interface Cure {
  readonly advice: string;
  /** Whether the fault lies at the end of the token before. */
  readonly isAtPrevious?: boolean;
}

function inLineFormat(token: Token, text: string, { grammar }: Scene): Cure | undefined {
  if ((isTextual(token) && !isInLineFormats(token)) || /^(?:[,;[(]|@?prefix|@?base)$/i.test(text))
    return { advice: "use the format 'turtle'" };
  if (grammar.position.state === State.AfterObject && (token === Token.Iri || token === Token.BlankNode))
    return { advice: "for a graph name, use the format 'nquads'" };
  return undefined;
}

function forGraphBlock(text: string, { grammar }: Scene): Cure | undefined {
  const { state } = grammar.position;
  if ((state !== State.Subject && state !== State.VerbOrGraph) || !/^(?:\{|graph)$/i.test(text)) return undefined;
  return {
    advice: grammar.format === 'trig' ? "'}' is missing before this graph" : "for a graph block, use the format 'trig'",
  };
}

/** For a term that follows a whole triple on its line. */
function forWrongMark({ grammar, cues }: Scene): Cure | undefined {
  if (cues.doubtfulMark === Token.Comma) return { advice: "before a new predicate, write ';' instead of ','" };
  if (cues.doubtfulMark === Token.Semicolon && grammar.position.depth === 0)
    return { advice: "before a new subject, write '.' instead of ';'" };
  return undefined;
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
  if (!isTextual(token) || isQuoted || (state !== State.AfterObject && state !== State.Closing)) return undefined;
  return scene.cues.startsLine ? forMissingMark(token, scene) : forWrongMark(scene);
}

export function cureFor(token: Token, text: string, scene: Scene): Cure | undefined {
  const { isLineBased, position } = scene.grammar;
  if (isLineBased) return inLineFormat(token, text, scene);
  if (text === '/') return { advice: "write '/' in a prefixed name as '\\/'" };
  if (token === Token.Word && position.state === State.Object)
    return { advice: 'put text in quotes, and give a name its prefix' };
  return forGraphBlock(text, scene) ?? forPunctuation(token, scene);
}
