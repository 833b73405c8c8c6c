import { IRI } from '@rdfx/iri';
import type { Literal, Resource } from '@rdfx/term';
import type { Format } from '../../format.js';
import { BOOLEAN, DECIMAL, DOUBLE, FIRST, INTEGER, NIL, REIFIES, REST, TYPE } from '../../vocabulary.js';
import { keptLabel } from '../../write/labels.js';
import { LineSyntax } from '../../write/line-syntax.js';
import { namedGraphError } from '../../write/write-error.js';
import type { Output, Vocabulary } from '../grammar/output.js';
import { Byte } from '../scan/bytes.js';
import { Content, type Lexeme, type Names } from '../scan/lexeme.js';
import { type BareLiteral, quotesOf, Token } from '../scan/token.js';
import type { Terms } from '../terms/terms.js';
import { Copier } from './copy.js';
import type { LineBuffer } from './line-buffer.js';
import { LiteralDraft } from './literal-draft.js';
import { Namespaces } from './namespaces.js';
import { copySpan, type Span, SpanStore } from './spans.js';

export interface SpanParts {
  iri: Span;
  blankNode: Span;
  /** The text is in the draft. */
  text: undefined;
  literal: Span;
  tripleTerm: Span;
}

const IRI_END = Byte.Greater | (Byte.Space << 8);

/**
 * The grammar's output for N-Triples and N-Quads: the bytes of each term, copied from the input. What is not plainly
 * right goes through `Terms` and the writer's `LineSyntax`, so that each rule and each error has one home.
 */
export class LineOutput implements Output<SpanParts> {
  readonly vocabulary: Vocabulary<Span>;
  readonly #lexeme: Lexeme & Names<Span>;
  readonly #terms: Terms;
  readonly #lines: LineBuffer;
  readonly #format: Format;
  readonly #syntax = new LineSyntax(keptLabel);
  readonly #store = new SpanStore();
  readonly #copier = new Copier();
  readonly #namespaces: Namespaces;
  readonly #draft: LiteralDraft;
  readonly #space = this.#store.ofText(' ');
  readonly #tripleTermStart = this.#store.ofText('<<( ');
  readonly #bareSuffixes: Readonly<Record<BareLiteral, Span>>;
  #graph: Span | undefined;

  constructor(lexeme: Lexeme & Names<Span>, terms: Terms, lines: LineBuffer, format: Format) {
    this.#lexeme = lexeme;
    this.#terms = terms;
    this.#lines = lines;
    this.#format = format;
    this.#namespaces = new Namespaces(lexeme, terms, this.#store);
    terms.onUndeclared = () => this.forgetPrefixes();
    this.#draft = new LiteralDraft(lexeme, terms, this.#copier);
    const span = (iri: IRI): Span => this.#spanOf(iri);
    this.vocabulary = {
      type: span(TYPE),
      first: span(FIRST),
      rest: span(REST),
      nil: span(NIL),
      reifies: span(REIFIES),
    };
    const suffix = (iri: IRI): Span => this.#suffixOf(terms.typed('', iri));
    this.#bareSuffixes = {
      [Token.Integer]: suffix(INTEGER),
      [Token.Decimal]: suffix(DECIMAL),
      [Token.Double]: suffix(DOUBLE),
      [Token.Boolean]: suffix(BOOLEAN),
    };
  }

  /** Has to be called when a prefix is declared. */
  forgetPrefixes(): void {
    this.#namespaces.forget();
  }

  #spanOf(term: Resource): Span {
    const span = this.#store.ofText(`${this.#syntax.term(term)} `);
    span.term = term;
    return span;
  }

  #suffixOf(literal: Literal): Span {
    return this.#store.ofText(`${this.#syntax.suffix(literal)} `);
  }

  iri(token: Token): Span {
    return this.#lexeme.known ?? this.#newIri(token);
  }

  #newIri(token: Token): Span {
    const copied = token === Token.Iri ? this.#copyReference() : this.#copyName();
    return this.#lexeme.remember(token, copied ?? this.#spanOf(this.#terms.iri(token)));
  }

  #copyReference(): Span | undefined {
    const { input, start, end, content } = this.#lexeme;
    if (content & Content.Unclosed) return undefined;
    const store = this.#store;
    const slab = store.reserve(end - start + 1);
    slab.bytes[store.free] = Byte.Less;
    const at = this.#copier.iri(input, start + 1, end - 1, slab, store.free + 1);
    return at < 0 ? undefined : this.#endIri(slab.view, at);
  }

  /** The scanner's table has settled plain ASCII names. */
  #copyName(): Span | undefined {
    const { input, start, end, content } = this.#lexeme;
    const namespace = content ? undefined : this.#namespaces.find();
    if (!namespace) return undefined;
    const store = this.#store;
    const { view } = store.reserve(namespace.opening.length + end - start + 1);
    const at = copySpan(namespace.opening, view, store.free);
    const local = start + namespace.name.length;
    const length = end - local;
    for (let index = 0; index < length; index += 4)
      view.setInt32(at + index, input.view.getInt32(local + index, true), true);
    return this.#endIri(view, at + length);
  }

  #endIri(view: DataView, at: number): Span {
    view.setUint16(at, IRI_END, true);
    return this.#store.take(at + 2);
  }

  labelled(): Span {
    return this.#lexeme.known ?? this.#lexeme.remember(Token.BlankNode, this.#spanOf(this.#terms.labelled()));
  }

  generated(): Span {
    const node = this.#terms.generated();
    const span = this.#store.ofLabel(node.value);
    span.term = node;
    return span;
  }

  text(token: Token): undefined {
    this.#draft.start(token, quotesOf(token));
  }

  plain(): Span {
    return this.#draft.finish(this.#space);
  }

  tagged(): Span {
    return this.#draft.finish(
      this.#lexeme.known ?? this.#lexeme.remember(Token.AtWord, this.#suffixOf(this.#terms.tag())),
    );
  }

  typed(_: undefined, token: Token): Span {
    const datatype = this.iri(token);
    return this.#draft.finish((datatype.suffix ??= this.#suffixOf(this.#terms.typed('', iriOf(datatype)))));
  }

  bare(token: BareLiteral): Span {
    this.#draft.start(token, 0);
    return this.#draft.finish(this.#bareSuffixes[token]);
  }

  tripleTerm(subject: Span, predicate: Span, object: Span): Span {
    // An annotation has literals of its own, and the triple may be needed again after it.
    this.#draft.keep(object, this.#store);
    const span = this.#store.joined(this.#tripleTermStart, subject, predicate);
    span.inner = object;
    return span;
  }

  setGraph(name?: Span): void {
    this.#graph = name;
  }

  triple(subject: Span, predicate: Span, object: Span): void {
    const graph = this.#graph;
    if (graph && this.#format === 'ntriples') throw namedGraphError(graph.term ?? iriOf(graph), this.#format);
    this.#lines.add(subject, predicate, object, graph);
  }
}

function iriOf(span: Span): IRI {
  return new IRI(span.text().slice('<'.length, -'> '.length));
}
