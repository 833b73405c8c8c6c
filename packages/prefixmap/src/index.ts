/**
 * Immutable maps from prefixes to namespaces, and Turtle's rules for names.
 *
 * @packageDocumentation
 */

export { commonPrefixes } from './common.js';
export { toSparql, toTurtle } from './directives.js';
export { add, type ConflictResolver, drop, merge, tryAdd, tryMerge } from './edit.js';
export { PrefixConflictError } from './errors.js';
export { expand, hasPrefix, namespace, namespaces, prefix, prefixes, shrink } from './lookup.js';
export { isValidBlankNodeLabel, isValidIriRef, isValidLocalName, isValidPrefix } from './names.js';
export { type PrefixMap, prefixMap, type PrefixMapInit, put, remove } from './prefix-map.js';
