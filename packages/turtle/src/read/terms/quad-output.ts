import type { IRI } from '@rdfx/iri';
import {
  type BlankNode,
  defaultGraph,
  type GraphName,
  Literal,
  type ObjectTerm,
  Quad,
  type Resource,
} from '@rdfx/term';
import { FIRST, NIL, REIFIES, REST, STRING, TYPE } from '../../vocabulary.js';
import type { Output, Vocabulary } from '../grammar/output.js';
import type { Lexeme, Names } from '../scan/lexeme.js';
import { type BareLiteral, Token } from '../scan/token.js';
import { datatypeOf, type Terms } from './terms.js';

export interface TermParts {
  iri: IRI;
  blankNode: BlankNode;
  text: string;
  literal: Literal;
  tripleTerm: Quad;
}

/** What is remembered of a name. A language tag is an empty literal that has it. */
export type NamedTerm = Resource | Literal;

/** Takes the quads. */
export interface QuadSink {
  onQuad(quad: Quad): void;
}

const VOCABULARY: Vocabulary<IRI> = { type: TYPE, first: FIRST, rest: REST, nil: NIL, reifies: REIFIES };

/** The grammar's usual output: terms, and quads of them. */
export class QuadOutput implements Output<TermParts> {
  readonly vocabulary = VOCABULARY;
  readonly #lexeme: Lexeme & Names<NamedTerm>;
  readonly #terms: Terms;
  readonly #sink: QuadSink;
  readonly #refusesNamedGraphs: boolean;
  readonly #defaultGraph = defaultGraph();
  #graph: GraphName = this.#defaultGraph;

  constructor(lexeme: Lexeme & Names<NamedTerm>, terms: Terms, sink: QuadSink, refusesNamedGraphs = false) {
    this.#lexeme = lexeme;
    this.#terms = terms;
    this.#sink = sink;
    this.#refusesNamedGraphs = refusesNamedGraphs;
  }

  iri(token: Token): IRI {
    const { known } = this.#lexeme;
    return known?.termType === 'NamedNode' ? known : this.#lexeme.remember(token, this.#terms.iri(token));
  }

  labelled(): BlankNode {
    const { known } = this.#lexeme;
    return known?.termType === 'BlankNode' ? known : this.#lexeme.remember(Token.BlankNode, this.#terms.labelled());
  }

  generated(): BlankNode {
    return this.#terms.generated();
  }

  text(token: Token): string {
    return this.#terms.string(token);
  }

  plain(text: string): Literal {
    return new Literal(text, STRING);
  }

  tagged(text: string): Literal {
    const { known } = this.#lexeme;
    const tag = known?.termType === 'Literal' ? known : this.#lexeme.remember(Token.AtWord, this.#terms.tag());
    return new Literal(text, tag.datatype, tag.language, tag.direction);
  }

  typed(text: string, token: Token): Literal {
    return this.#terms.typed(text, this.iri(token));
  }

  bare(token: BareLiteral): Literal {
    return new Literal(this.#lexeme.text(), datatypeOf(token));
  }

  tripleTerm(subject: Resource, predicate: IRI, object: ObjectTerm): Quad {
    return new Quad(subject, predicate, object);
  }

  setGraph(name?: Resource): void {
    if (name && this.#refusesNamedGraphs)
      this.#lexeme.fail('NAMED_GRAPH', 'A graph cannot hold a named graph: read a dataset');
    this.#graph = name ?? this.#defaultGraph;
  }

  triple(subject: Resource, predicate: IRI, object: ObjectTerm): void {
    this.#sink.onQuad(new Quad(subject, predicate, object, this.#graph));
  }
}
