import type { IRI, TermLike } from '@rdfx/iri';
import { sameQuad, sameTerm } from './identity.js';
import { termToString } from './notation.js';
import type { QuadLike } from './structure.js';

/** An IRI or a blank node: what can be a subject or name a graph. */
export type Resource = IRI | BlankNode;
/** What can be an object. A quad here is a triple term. */
export type ObjectTerm = IRI | BlankNode | Literal | Quad;
/** What can stand in a quad's graph position. */
export type GraphName = IRI | BlankNode | DefaultGraph;
/** Any RDF 1.2 term. */
export type Term = IRI | BlankNode | Literal | Quad | DefaultGraph;
/** The base direction of a text, or `''` for none. */
export type Direction = 'ltr' | 'rtl' | '';

/** The protocols that all terms share. */
export abstract class BaseTerm implements TermLike {
  /** The RDF/JS kind of term. */
  abstract readonly termType: string;
  /** The label or lexical form; `''` for quads and the default graph. */
  abstract readonly value: string;

  /** Whether `other`, of any RDF/JS library, is the same term. `1` and `01` are not: see {@link equalValue}. */
  equals(other: TermLike | null | undefined): boolean {
    return !!other && sameTerm(this, other);
  }

  /** The term in N-Triples notation. A literal gives its lexical form instead, which is what belongs in a text. */
  toString(): string {
    return this.termType === 'Literal' ? this.value : termToString(this);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return termToString(this);
  }
}

/** An RDF/JS `BlankNode`. Two are the same node when their labels are equal. */
export class BlankNode extends BaseTerm {
  /** The RDF/JS kind of term. */
  readonly termType = 'BlankNode';
  /** The label, without `_:`. */
  readonly value: string;

  /** Wraps a label with no check. {@link blankNode} can also invent one. */
  constructor(label: string) {
    super();
    this.value = label;
  }
}

/** An RDF/JS `Literal`. */
export class Literal extends BaseTerm {
  /** The RDF/JS kind of term. */
  readonly termType = 'Literal';
  /** The lexical form, exactly as given. */
  readonly value: string;
  /** `rdf:langString` or `rdf:dirLangString` if there is a language. */
  readonly datatype: IRI;
  /** The language tag in lower case, or `''`. */
  readonly language: string;
  /** The base direction, or `''`. */
  readonly direction: Direction;

  /** Takes the parts with no check or coercion, for parsers. {@link literal} is for everyone else. */
  constructor(value: string, datatype: IRI, language = '', direction: Direction = '') {
    super();
    this.value = value;
    this.datatype = datatype;
    this.language = language;
    this.direction = direction;
  }
}

/** An RDF/JS `DefaultGraph`. {@link defaultGraph} gives the one instance. */
export class DefaultGraph extends BaseTerm {
  /** The RDF/JS kind of term. */
  readonly termType = 'DefaultGraph';
  /** Always empty. */
  readonly value = '';
}

const DEFAULT_GRAPH = /* @__PURE__ */ new DefaultGraph();

/** The term that stands for the default graph. */
export function defaultGraph(): DefaultGraph {
  return DEFAULT_GRAPH;
}

/** An RDF/JS `Quad`: a statement or, as an object, a triple term. */
export class Quad extends BaseTerm {
  /** The RDF/JS kind of term. */
  readonly termType = 'Quad';
  /** Always empty. */
  readonly value = '';
  /** What the statement is about. */
  readonly subject: Resource;
  /** The property. */
  readonly predicate: IRI;
  /** The property's value. */
  readonly object: ObjectTerm;
  /** The graph that holds the statement. */
  readonly graph: GraphName;

  /** Takes the terms with no check or coercion, for parsers. {@link quad} is for everyone else. */
  constructor(subject: Resource, predicate: IRI, object: ObjectTerm, graph: GraphName = DEFAULT_GRAPH) {
    super();
    this.subject = subject;
    this.predicate = predicate;
    this.object = object;
    this.graph = graph;
  }

  /** Whether `other` is the same quad. It may be of any RDF/JS library, even one from before quads had a `termType`. */
  override equals(other: TermLike | QuadLike | null | undefined): boolean {
    return sameQuad(this, other);
  }
}
