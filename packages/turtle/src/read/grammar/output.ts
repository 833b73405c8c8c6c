// What the grammar needs from those that it works for.
import type { BareLiteral, Token } from '../scan/token.js';

/** The types in which an output holds the parts of a triple. The grammar only passes them on. */
export interface Parts {
  iri: unknown;
  blankNode: unknown;
  /** A string that may yet get a language tag or a datatype. */
  text: unknown;
  literal: unknown;
  tripleTerm: unknown;
}

export type NodeOf<P extends Parts> = P['iri'] | P['blankNode'];
export type ObjectOf<P extends Parts> = NodeOf<P> | P['literal'] | P['tripleTerm'];

/** The IRIs that the syntax has short forms for. */
export type Vocabulary<Iri> = Readonly<Record<'type' | 'first' | 'rest' | 'nil' | 'reifies', Iri>>;

/** Checks the scanner's token and makes a part of it, and takes the finished triples. */
export interface Output<P extends Parts> {
  readonly vocabulary: Vocabulary<P['iri']>;
  /** Of an `IRIREF` or a prefixed name. */
  iri(token: Token): P['iri'];
  /** Of a `BLANK_NODE_LABEL`. */
  labelled(): P['blankNode'];
  generated(): P['blankNode'];
  text(token: Token): P['text'];
  plain(text: P['text']): P['literal'];
  /** The text with the token as its `LANG_DIR`. */
  tagged(text: P['text']): P['literal'];
  /** The text with the token as its datatype. */
  typed(text: P['text'], token: Token): P['literal'];
  bare(token: BareLiteral): P['literal'];
  tripleTerm(subject: NodeOf<P>, predicate: P['iri'], object: ObjectOf<P>): P['tripleTerm'];
  /** Sets the graph of the triples that follow. Without a name, it is the default graph. */
  setGraph(name?: NodeOf<P>): void;
  triple(subject: NodeOf<P>, predicate: P['iri'], object: ObjectOf<P>): void;
}

/** Checks the scanner's token as a part of a directive, and acts on it. */
export interface Directives {
  /** The prefix of a `PNAME_NS`, or `undefined` for a name with a local part. */
  prefixName(): string | undefined;
  declarePrefix(prefix: string): void;
  declareBase(): void;
  undeclarePrefix(prefix: string): void;
  undeclareBase(): void;
  declareVersion(token: Token): void;
  /** Fails if the version in force has no triple terms, which the token calls for. */
  checkTripleTerm(): void;
}

/** Is told where the scanner's token stands in its statement. */
export interface Landmarks {
  atStatementStart(token: Token): void;
  atBlockStart(): void;
  atBlockEnd(): void;
  atVerb(token: Token, followsSemicolon: boolean): void;
  atSeparator(token: Token.Comma | Token.Semicolon): void;
}
