/**
 * Building blocks that rdfx's packages share. They are unstable: any release may change or remove them.
 *
 * @packageDocumentation
 */

export { validTypeOf } from './literals/valid-literal.js';
export * from './map/internal.js';
export { showValue } from './show-value.js';
export { hashTerm, sameTerm } from './terms/identity.js';
export { Variable } from './terms/variable.js';
export { OWL_NAMES, RDF_NAMES, RDFS_NAMES, XSD_NAMES } from './vocabularies.js';
