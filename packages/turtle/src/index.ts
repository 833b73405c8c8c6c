/**
 * Reading, writing and formatting Turtle, TriG, N-Triples and N-Quads, RDF 1.1 and 1.2.
 *
 * @packageDocumentation
 */

export * from './document/index.js';
export { coerceFormat, type Format, type FormatLike } from './format.js';
export * from './read/index.js';
export * from './reformat/index.js';
export * from './write/index.js';
