// The one way to hear a document's tokens and their places. All that a listener needs is exported from here.
import type { IRI } from '@rdfx/iri';
import type { BlankNode, Literal, ObjectTerm, Quad, Resource } from '@rdfx/term';
import { TYPE } from '../vocabulary.js';
import type { Parser } from './entry/parse.js';
import { isBetweenStatements } from './grammar/frame.js';
import type { Output, Vocabulary } from './grammar/output.js';
import type { ReadOptions } from './options.js';
import type { SourceLocation } from './parse-error.js';
import { Reader } from './reader.js';
import type { Lexeme } from './scan/lexeme.js';
import { type BareLiteral, Token } from './scan/token.js';
import { type NamedTerm, QuadOutput, type TermParts } from './terms/quad-output.js';

export { isClosing, isIri, isOpening, isString, Token } from './scan/token.js';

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

class HeardToken implements CurrentToken {
  kind = Token.End;
  endsStatement = false;
  term: ObjectTerm | undefined = undefined;
  generated = NONE;
  readonly #lexeme: Lexeme;

  constructor(lexeme: Lexeme) {
    this.#lexeme = lexeme;
  }

  /** Makes it stand for the next token, of which nothing has been made yet. */
  begin(kind: Token): void {
    this.kind = kind;
    this.term = kind === Token.A ? TYPE : undefined;
    this.generated = NONE;
  }

  get start(): number {
    return this.#lexeme.unitsBefore(this.#lexeme.start);
  }

  get end(): number {
    return this.#lexeme.unitsBefore(this.#lexeme.end);
  }

  get line(): number {
    const hasBreaks = this.kind === Token.LongString || this.kind === Token.LineBreak;
    return hasBreaks ? this.#lexeme.lineAt(this.#lexeme.start) : this.#lexeme.line;
  }

  get endLine(): number {
    return this.kind === Token.LineBreak ? this.line : this.#lexeme.line;
  }

  text(): string {
    return this.#lexeme.text();
  }

  location(): SourceLocation {
    return this.#lexeme.locate(this.#lexeme.start);
  }
}

/** Makes terms and quads through another output, and notes the terms on the token. */
class NotingOutput implements Output<TermParts> {
  readonly vocabulary: Vocabulary<IRI>;
  readonly #output: Output<TermParts>;
  readonly #token: HeardToken;

  constructor(output: Output<TermParts>, token: HeardToken) {
    this.vocabulary = output.vocabulary;
    this.#output = output;
    this.#token = token;
  }

  #note<Term extends ObjectTerm>(term: Term): Term {
    this.#token.term = term;
    return term;
  }

  iri(token: Token): IRI {
    return this.#note(this.#output.iri(token));
  }

  labelled(): BlankNode {
    return this.#note(this.#output.labelled());
  }

  generated(): BlankNode {
    const node = this.#output.generated();
    this.#token.generated = [...this.#token.generated, node];
    return node;
  }

  text(token: Token): string {
    return this.#note(this.#output.plain(this.#output.text(token))).value;
  }

  plain(text: string): Literal {
    return this.#output.plain(text);
  }

  tagged(text: string): Literal {
    return this.#note(this.#output.tagged(text));
  }

  typed(text: string, token: Token): Literal {
    return this.#note(this.#output.typed(text, token));
  }

  bare(token: BareLiteral): Literal {
    return this.#note(this.#output.bare(token));
  }

  tripleTerm(subject: Resource, predicate: IRI, object: ObjectTerm): Quad {
    const term = this.#output.tripleTerm(subject, predicate, object);
    // At any other token it is made for a reifier, and stands nowhere in the text.
    return this.#token.kind === Token.CloseTripleTerm ? this.#note(term) : term;
  }

  setGraph(name?: Resource): void {
    this.#output.setGraph(name);
  }

  triple(subject: Resource, predicate: IRI, object: ObjectTerm): void {
    this.#output.triple(subject, predicate, object);
  }
}

/** Makes a push parser that also reports each token. After an error, the tokens that are skipped are not reported. */
export function createTokenParser(options: TokenParserOptions): Parser {
  const { onToken, onQuad = () => undefined } = options;
  let token: HeardToken;
  const noteDirective = (iri: IRI): void => void (token.term = iri);
  const readOptions: ReadOptions = {
    ...options,
    onPrefix(prefix, namespace) {
      noteDirective(namespace);
      options.onPrefix?.(prefix, namespace);
    },
    onBase(base) {
      noteDirective(base);
      options.onBase?.(base);
    },
  };
  const reader = new Reader<TermParts, NamedTerm>(readOptions, {
    output(lexeme, terms) {
      token = new HeardToken(lexeme);
      return new NotingOutput(new QuadOutput(lexeme, terms, { onQuad }), token);
    },
    listener: {
      beforeToken: (kind) => token.begin(kind),
      afterToken(grammar) {
        if (token.kind === Token.End) return;
        token.endsStatement = token.kind !== Token.Comment && isBetweenStatements(grammar.position);
        onToken(token);
      },
    },
  });
  return { write: (chunk) => reader.write(chunk), end: () => reader.end() };
}
