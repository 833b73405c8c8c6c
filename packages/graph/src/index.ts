/**
 * Immutable graphs: descriptions by subject, with pattern matching, lists, isomorphism and diff.
 *
 * @packageDocumentation
 */

export * from './blank-nodes/index.js';
export { GraphBuilder, type GraphOptions } from './builder.js';
export { difference, intersection, merge, subtract, union } from './combine.js';
export { graph, withBase, withName, withPrefixes } from './create.js';
export { changedSubjects, diff, patch } from './diff.js';
export { add, put, remove, removeSubjects, take, update } from './edit.js';
export { type Graph, isGraph } from './graph.js';
export { list, listValues } from './list.js';
export { match, type Pattern } from './match.js';
export { count, describes, descriptions, equal, get, includes, isEmpty, subjects, triples, values } from './read.js';
export type { Statements } from './statements.js';
