import { checkIfGiven } from '@rdfx/description/internal';
import * as Graph from '@rdfx/graph';
import { coerceGraphName, type GraphName, type GraphNameLike, isResource, type Resource } from '@rdfx/term';
import { checkDataset, type Dataset } from './dataset.js';
import { byGraph, type Statements } from './statements.js';

export function graphOrEmpty(dataset: Dataset, name: GraphName): Graph.Graph {
  return dataset.byName.get(name) ?? Graph.withName(dataset.emptyGraph, name);
}

/** The default graph, which may be empty. */
export function get(dataset: Dataset): Graph.Graph;
/** The graph of that name, or `undefined` if there is no such named graph. */
export function get(dataset: Dataset, name: GraphNameLike): Graph.Graph | undefined;
export function get(dataset: Dataset, name?: GraphNameLike): Graph.Graph | undefined {
  checkDataset(dataset);
  const term = coerceGraphName(name);
  return dataset.byName.get(term) ?? (term.termType === 'DefaultGraph' ? dataset.emptyGraph : undefined);
}

/** The graphs that have triples, the default graph among them, as a new array. */
export function graphs(dataset: Dataset): Graph.Graph[] {
  checkDataset(dataset);
  return [...dataset.byName.values()];
}

/** The names of the named graphs, as a new array. */
export function graphNames(dataset: Dataset): Resource[] {
  checkDataset(dataset);
  return [...dataset.byName.keys()].filter(isResource);
}

/** The number of quads. */
export function count(dataset: Dataset): number {
  checkDataset(dataset);
  return dataset.size;
}

/** Whether there are no quads. */
export function isEmpty(dataset: Dataset): boolean {
  checkDataset(dataset);
  return dataset.size === 0;
}

/** Whether all the statements are there, each in its own graph. */
export function includes(dataset: Dataset, statements: Statements): boolean {
  checkDataset(dataset);
  return [...byGraph(statements)].every(({ name, items }) => Graph.includes(graphOrEmpty(dataset, name), items));
}

/** Whether both have the same quads. Blank nodes are compared by label; `isomorphic` compares by structure. */
export function equal(a: Dataset, b: Dataset): boolean {
  checkDataset(a);
  checkIfGiven(b, checkDataset);
  return a.equals(b);
}
