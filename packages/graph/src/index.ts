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
export { add, edit, put, remove, removeSubjects, take, update } from './edit.js';
export type { Fragment, NestedObjects, NestedPairs } from './fragment.js';
export { type Graph, isGraph } from './graph.js';
export { list, listValues } from './list.js';
export { node } from './make-fragment.js';
export { match, type Pattern, subjectsWith } from './match.js';
export { describe, removeResource, replace } from './nested/resources.js';
export {
  count,
  describes,
  descriptions,
  equal,
  first,
  type Found,
  get,
  includes,
  isEmpty,
  objects,
  subjects,
  triples,
  values,
} from './read.js';
export { rename } from './rename.js';
export { filter, map } from './transform.js';
export type { Statements } from './statements.js';
