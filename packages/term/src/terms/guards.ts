import type { IRI, TermLike } from '@rdfx/iri';
import type { BlankNode, DefaultGraph, Literal, Quad, Resource } from './classes.js';
import { isQuadLike } from './structure.js';

function termTypeOf(value: unknown): unknown {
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
  return isQuadLike(value);
}
