/**
 * Turns a change to a graph or dataset into a SPARQL Update or an N3 Patch, blank nodes included.
 *
 * @packageDocumentation
 */

export { toN3Patch } from './n3-patch.js';
export { toSparqlUpdate } from './sparql-update.js';
