import type { IRI, TermLike } from '@rdfx/iri';
import type { BlankNode, DefaultGraph, Literal, Quad, Resource } from './classes.js';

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

export function termTypeOf(value: unknown): unknown {
  return typeof value === 'object' && value && 'termType' in value ? value.termType : undefined;
}

/** Whether `value` is a term of any RDF/JS library. */
export function isTerm(value: unknown): value is TermLike {
  return typeof termTypeOf(value) === 'string';
}

/** Whether `value` is a named node of any RDF/JS library. */
export function isIri(value: unknown): value is IRI {
  return termTypeOf(value) === 'NamedNode';
}

/** Whether `value` is a blank node of any RDF/JS library. */
export function isBlankNode(value: unknown): value is BlankNode {
  return termTypeOf(value) === 'BlankNode';
}

/** Whether `value` is a literal of any RDF/JS library. */
export function isLiteral(value: unknown): value is Literal {
  return termTypeOf(value) === 'Literal';
}

/** Whether `value` is an IRI or a blank node of any RDF/JS library. */
export function isResource(value: unknown): value is Resource {
  return isIri(value) || isBlankNode(value);
}

/** Whether `value` is the default graph of any RDF/JS library. */
export function isDefaultGraph(value: unknown): value is DefaultGraph {
  return termTypeOf(value) === 'DefaultGraph';
}

/** Whether `value` is a quad or triple term of any RDF/JS library, even one from before quads had a `termType`. */
export function isQuad(value: unknown): value is Quad {
  return typeof value === 'object' && value !== null && 'predicate' in value && 'graph' in value;
}

/** As `isLiteral`, but admits what other libraries may leave out. */
export function isLiteralLike(term: TermLike): term is LiteralLike {
  return term.termType === 'Literal';
}

export function isTripleTerm(term: TermLike): term is TermLike & QuadLike {
  return term.termType === 'Quad';
}
