/**
 * IRIs for RDF: validation, resolution and namespaces. Nothing here normalizes an IRI.
 *
 * @packageDocumentation
 */

export { type AnyNamespace, type BaseLike, coerceBase } from './base.js';
export { defaultBase, setDefaultBase } from './default-base.js';
export { InvalidIriError, isRdfxError, RdfxError, type Result } from './errors.js';
export type { IriLike } from './iri-like.js';
export { IRI, iri } from './iri.js';
export { type ClosedNamespace, type FunctionMember, type Namespace, namespace } from './namespace.js';
export { type IriComponents, isAbsolute, parse, scheme } from './reference.js';
export { relativize } from './relativize.js';
export { merge, resolve } from './resolve.js';
export type { TermLike } from './term-like.js';
export { append, endsWith, equalValue, inNamespace, startsWith } from './text.js';
export { isValid, tryValidIri, validIri } from './validate.js';
