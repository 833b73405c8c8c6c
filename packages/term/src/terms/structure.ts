// What the terms of every RDF/JS library have in common. The classes of rdfx build on this.
import type { TermLike } from '@rdfx/iri';

/** A literal of any RDF/JS library. */
export interface LiteralLike extends TermLike {
  /** The RDF/JS kind of term. */
  readonly termType: 'Literal';
  /** The datatype's IRI. */
  readonly datatype: TermLike;
  /** The language tag, or `''`. */
  readonly language: string;
  /** The base direction, if the library knows of them. */
  readonly direction?: string | null | undefined;
}

/** A quad of any RDF/JS library. */
export interface QuadLike {
  /** What the statement is about. */
  readonly subject: TermLike;
  /** The property. */
  readonly predicate: TermLike;
  /** The property's value. */
  readonly object: TermLike;
  /** The graph that holds the statement. */
  readonly graph: TermLike;
}

/** As `isLiteral`, but admits what other libraries may leave out. */
export function isLiteralLike(term: TermLike): term is LiteralLike {
  return term.termType === 'Literal';
}

export function isTripleTerm(term: TermLike): term is TermLike & QuadLike {
  return term.termType === 'Quad';
}

export function isQuadLike(value: unknown): value is QuadLike {
  return typeof value === 'object' && value !== null && 'predicate' in value && 'graph' in value;
}
