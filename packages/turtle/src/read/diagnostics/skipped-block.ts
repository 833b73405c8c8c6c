import { isIri, isOpening, isTextual, Token } from '../scan/token.js';

/** A graph block with a bad start. Its statements have no known graph, and so are all skipped. */
export class SkippedBlock {
  #depth = 1;
  /** Whether its `{` stands where that of a named graph would: after a name, and not inside a word. */
  #seemsNamed: boolean;
  readonly #touchesName: boolean;
  /** The first tokens after the `{`, while its line lasts. */
  #firstTokens: Token[] | undefined = [];

  constructor(followsName: boolean, touchesName: boolean) {
    this.#seemsNamed = followsName;
    this.#touchesName = touchesName;
  }

  /** Takes a token of the block, and says whether it was the last. */
  isClosedBy(token: Token, touches: boolean): boolean {
    if (this.#firstTokens?.length === 0 && touches && this.#touchesName) this.#seemsNamed = false;
    if (this.#firstTokens && this.#firstTokens.length < 3) this.#firstTokens.push(token);
    if (token === Token.OpenBrace) this.#depth++;
    if (token === Token.CloseBrace) this.#depth--;
    return this.#depth === 0;
  }

  /** Has to be asked at the start of each line: whether the `{` turns out to be a slip in a line that is no block. */
  isStray(isOutdented: boolean): boolean {
    const tokens = this.#firstTokens;
    this.#firstTokens = undefined;
    if (!tokens || !isOutdented) return false;
    return !this.#seemsNamed || (tokens.length > 0 && !startsTriple(tokens));
  }
}

function startsTriple([subject, verb = Token.End, object = Token.End]: readonly Token[]): boolean {
  if (isOpening(subject)) return true;
  const hasVerb = isIri(verb) || verb === Token.A;
  return (isIri(subject) || subject === Token.BlankNode) && hasVerb && (isTextual(object) || isOpening(object));
}
