import { IRI, type IriLike, isAbsolute } from '@rdfx/iri';
import { DIR_LANG_STRING, LANG_STRING } from './datatypes.js';
import { InvalidTermError, type Position } from '../errors.js';
import { literalFromNative, type NativeValue } from '../literals/from-native.js';
import { isBlankNode, isDefaultGraph, isIri, isLiteral, isQuad } from './guards.js';
import type { LiteralLike, QuadLike } from './structure.js';
import { BlankNode, defaultGraph, type GraphName, Literal, type ObjectTerm, Quad, type Resource } from './classes.js';

/** What is taken as a subject: an IRI, a blank node, or a string that is an absolute IRI or `_:label`. */
export type SubjectLike = IriLike | { readonly termType: 'BlankNode'; readonly value: string };
/** What is taken as an object: a term, a `URL`, or a JavaScript value for a literal. A string is always a literal. */
export type ObjectLike = SubjectLike | LiteralLike | QuadLike | NativeValue;
/** What is taken as a graph's name: as a subject, and the default graph also as `undefined` or `null`. */
export type GraphNameLike = SubjectLike | { readonly termType: 'DefaultGraph' } | null | undefined;

// `instanceof` only saves a copy here. Terms from elsewhere are recognized by their termType, and copied so that
// everything stored is immutable and prints alike.

function isOwnIri(value: unknown): value is IRI {
  return value instanceof IRI;
}

function isUrl(value: unknown): value is { href: string } {
  return typeof value === 'object' && value !== null && 'href' in value;
}

function optionalResource(value: unknown): Resource | undefined {
  if (isOwnIri(value) || value instanceof BlankNode) return value;
  if (typeof value === 'string') {
    if (/^_:./s.test(value)) return new BlankNode(value.slice(2));
    return isAbsolute(value) ? new IRI(value) : undefined;
  }
  if (isBlankNode(value)) return new BlankNode(value.value);
  if (isIri(value)) return new IRI(value.value);
  return isUrl(value) && isAbsolute(value) ? new IRI(value.href) : undefined;
}

function toResource(value: unknown, position: Position): Resource {
  const term = optionalResource(value);
  if (!term) throw new InvalidTermError(position, value, 'an absolute IRI or a blank node');
  return term;
}

export function copyLiteral({ value, datatype, language, direction }: LiteralLike): Literal {
  if (!language) return new Literal(value, new IRI(datatype.value));
  return direction === 'ltr' || direction === 'rtl'
    ? new Literal(value, DIR_LANG_STRING, language.toLowerCase(), direction)
    : new Literal(value, LANG_STRING, language.toLowerCase());
}

function isOwnAtom(value: unknown): value is Literal | Resource {
  return value instanceof IRI || value instanceof Literal || value instanceof BlankNode;
}

function toAtom(value: unknown): ObjectTerm {
  if (isOwnAtom(value)) return value;
  if (isLiteral(value)) return copyLiteral(value);
  // A string is a literal here, even one that reads as an IRI.
  const resource = typeof value === 'string' ? undefined : optionalResource(value);
  const term = resource ?? literalFromNative(value);
  if (!term) throw new InvalidTermError('object', value, 'a term or a value that has a literal');
  return term;
}

/** The triple of a quad, in `graph`. Parts that need no coercion are shared, the quad itself included. */
export function withCoercedParts(quad: QuadLike, object: ObjectTerm, graph: GraphName): Quad {
  const subject = coerceSubject(quad.subject);
  const predicate = coercePredicate(quad.predicate);
  const isUnchanged =
    subject === quad.subject && predicate === quad.predicate && object === quad.object && graph === quad.graph;
  return isUnchanged && quad instanceof Quad ? quad : new Quad(subject, predicate, object, graph);
}

/** The term for a subject. Throws {@link InvalidTermError} if there is none. */
export function coerceSubject(value: unknown): Resource {
  return toResource(value, 'subject');
}

/** The IRI for a predicate. Throws {@link InvalidTermError} if there is none. */
export function coercePredicate(value: unknown): IRI {
  if (isOwnIri(value)) return value;
  const term = optionalResource(value);
  if (term?.termType !== 'NamedNode') throw new InvalidTermError('predicate', value, 'an absolute IRI');
  return term;
}

/** The term for an object. Throws {@link InvalidTermError} for `undefined`, `null`, an invalid `Date` and the like. */
export function coerceObject(value: unknown): ObjectTerm {
  if (isOwnAtom(value)) return value;
  const chain: QuadLike[] = [];
  let inner: unknown = value;
  for (; isQuad(inner); inner = inner.object) {
    if (!isDefaultGraph(inner.graph)) throw new InvalidTermError('object', inner, 'a triple term: it names a graph');
    chain.push(inner);
  }
  return chain.reduceRight<ObjectTerm>((object, quad) => withCoercedParts(quad, object, defaultGraph()), toAtom(inner));
}

/** The term for a graph's name. Throws {@link InvalidTermError} if there is none. */
export function coerceGraphName(value: unknown): GraphName {
  return value === undefined || value === null || value === defaultGraph() || isDefaultGraph(value)
    ? defaultGraph()
    : toResource(value, 'graphName');
}
