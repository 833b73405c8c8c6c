/**
 * Immutable datasets: a default graph and named graphs.
 *
 * @packageDocumentation
 */

export { DatasetBuilder, type DatasetOptions } from './builder.js';
export { difference, intersection, union } from './combine.js';
export { type Dataset, isDataset } from './dataset.js';
export { add, dataset, diff, edit, patch, put, remove, removeGraphs, update, withBase, withPrefixes } from './edit.js';
export { match } from './match.js';
export { type DatasetCore, toRdfJs } from './rdfjs.js';
export { count, equal, get, graphNames, graphs, includes, isEmpty } from './read.js';
export type { Statements } from './statements.js';
export { filter, map, rename } from './transform.js';
