// The one way to hear a document's tokens and their places. All that a listener needs is exported from here.
import type { IRI } from '@rdfx/iri';
import { type BlankNode, Literal, type ObjectTerm, type Quad } from '@rdfx/term';
import { BARE_TYPES, STRING, TYPE } from '../vocabulary.js';
import { isBetweenStatements } from './frame.js';
import type { ReadOptions } from './options.js';
import type { Parser } from './parse.js';
import type { SourceLocation } from './parse-error.js';
import { Reader } from './reader.js';
import { Token } from './token.js';
import type { Chunk } from './transcoder.js';

export { isClosing, isIri, isOpening, isString, Token } from './token.js';

/** The token that was just read. One object serves for all tokens, so what it says holds only during the call. */
export interface CurrentToken {
  /** Its kind. `Token.LineBreak` comes only in N-Triples and N-Quads, and `Token.End` never. */
  readonly kind: Token;
  /** Where it starts in the text, in UTF-16 code units. A byte-order mark counts as one. */
  readonly start: number;
  /** Where it ends, likewise. */
  readonly end: number;
  /** The line on which it starts. */
  readonly line: number;
  /** The line on which it ends. */
  readonly endLine: number;
  /** Whether the next token starts a statement: after a `.`, a directive, `{` or `}`, or a line of N-Triples. */
  readonly endsStatement: boolean;
  /**
   * The term that it stands for or completes. A string gives a plain literal, and a language tag or datatype after it
   * the whole one. `)>>` gives the triple term, and the IRI of a directive is resolved. Other symbols give none.
   */
  readonly term: ObjectTerm | undefined;
  /**
   * The blank nodes without a label that were made at it, in order: the list cell that it starts the member of, the
   * node of a `[`, and a reifier at `{|`, at `>>`, or at the token after a bare `~`.
   */
  readonly generated: readonly BlankNode[];
  /** The token as it was typed. A comment has its `#`. */
  text(): string;
  /** Where it starts, as a `ParseError` counts. This costs more than `line`. */
  location(): SourceLocation;
}

/** The options of {@link createTokenParser}. */
export interface TokenParserOptions extends ReadOptions {
  /** Called for each comment, and for each token that the grammar has taken, after all other callbacks for it. */
  readonly onToken: (token: CurrentToken) => void;
  /** As for `createParser`. */
  readonly onQuad?: ((quad: Quad) => void) | undefined;
}

const NONE: readonly BlankNode[] = [];

class ListeningReader extends Reader {
  term: ObjectTerm | undefined;
  nodes = NONE;
  #index = 0;
  #indexed = 1;

  indexAt(at: number): number {
    const { bytes } = this;
    for (; this.#indexed < at; this.#indexed++) {
      const byte = bytes[this.#indexed];
      if (byte >> 6 !== 0b10) this.#index += byte < 0xf0 ? 1 : 2;
    }
    return this.#index;
  }

  protected override shift(dropped: number, chunk: Chunk): void {
    this.indexAt(dropped + 1);
    this.#indexed -= dropped;
    super.shift(dropped, chunk);
  }

  protected override iri(token: Token): IRI {
    return (this.term = super.iri(token));
  }

  protected override reference(): IRI {
    return (this.term = super.reference());
  }

  protected override labelled(): BlankNode {
    return (this.term = super.labelled());
  }

  protected override generated(): BlankNode {
    const node = super.generated();
    this.nodes = [...this.nodes, node];
    return node;
  }

  protected override string(token: Token): string {
    return (this.term = new Literal(super.string(token), STRING)).value;
  }

  protected override tagged(value: string): Literal {
    return (this.term = super.tagged(value));
  }

  protected override typed(value: string, token: Token): Literal {
    return (this.term = super.typed(value, token));
  }
}

/** Makes a push parser that also reports each token. After an error, the tokens that are skipped are not reported. */
export function createTokenParser(options: TokenParserOptions): Parser {
  const reader = new ListeningReader({ ...options, onQuad: options.onQuad ?? (() => undefined) });
  reader.onToken = (kind) => {
    if (kind === Token.End) return;
    if (kind === Token.A) reader.term = TYPE;
    if (kind === Token.CloseTripleTerm) reader.term = reader.frame.object;
    if (kind >= Token.Integer && kind <= Token.Boolean)
      reader.term = new Literal(reader.text(), BARE_TYPES[kind - Token.Integer]);
    reader.previousPlace();
    const location = reader.locate(reader.start);
    const token = {
      kind,
      start: reader.indexAt(reader.start),
      end: reader.indexAt(reader.end),
      line: location.line,
      endLine: kind === Token.LongString ? reader.line : location.line,
      endsStatement: kind !== Token.Comment && isBetweenStatements(reader.frame),
      term: reader.term,
      generated: reader.nodes,
      text: () => reader.text(),
      location: () => location,
    };
    reader.term = undefined;
    reader.nodes = NONE;
    options.onToken(token);
  };
  return { write: (chunk) => reader.write(chunk), end: () => reader.finish() };
}
