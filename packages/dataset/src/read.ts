import * as Graph from '@rdfx/graph';
import type { IriLike } from '@rdfx/iri';
import {
  coerceGraphName,
  type GraphName,
  type GraphNameLike,
  isResource,
  isTerm,
  isValidGraphName,
  type ObjectLike,
  type Quad,
  type Resource,
  type SubjectLike,
} from '@rdfx/term';
import type { Dataset } from './dataset.js';
import { byGraph, type Statements } from './statements.js';

export function graphOrEmpty(dataset: Dataset, name: GraphName): Graph.Graph {
  return dataset.byName.get(name) ?? Graph.withName(dataset.emptyGraph, name);
}

/** The default graph, which may be empty. */
export function get(dataset: Dataset): Graph.Graph;
/** The graph of that name, or `undefined` if there is no such named graph. */
export function get(dataset: Dataset, name: GraphNameLike): Graph.Graph | undefined;
export function get(dataset: Dataset, name?: GraphNameLike): Graph.Graph | undefined {
  const term = coerceGraphName(name);
  return dataset.byName.get(term) ?? (term.termType === 'DefaultGraph' ? dataset.emptyGraph : undefined);
}

/** The graphs that have triples, the default graph among them, as a new array. */
export function graphs(dataset: Dataset): Graph.Graph[] {
  return [...dataset.byName.values()];
}

/** The names of the named graphs, as a new array. */
export function graphNames(dataset: Dataset): Resource[] {
  return [...dataset.byName.keys()].filter(isResource);
}

/** The number of quads. */
export function count(dataset: Dataset): number {
  return dataset.size;
}

/** Whether there are no quads. */
export function isEmpty(dataset: Dataset): boolean {
  return dataset.size === 0;
}

/** Whether all the statements are there, each in its own graph. */
export function includes(dataset: Dataset, statements: Statements): boolean {
  return [...byGraph(statements)].every(({ name, items }) => Graph.includes(graphOrEmpty(dataset, name), items));
}

/** Whether both have the same quads. Blank nodes are compared by label; `isomorphic` compares by structure. */
export function equal(a: Dataset, b: Dataset): boolean {
  return a.equals(b);
}

/**
 * The quads that fit a pattern, as a graph's `match` finds them. With no `name` it looks in every graph; pass
 * `defaultGraph()` for the default graph alone.
 */
export function match(
  dataset: Dataset,
  subject?: Graph.Pattern<SubjectLike>,
  predicate?: Graph.Pattern<IriLike>,
  object?: Graph.Pattern<ObjectLike>,
  name?: Graph.Pattern<GraphNameLike>,
): Iterable<Quad> {
  const matchIn = (graph: Graph.Graph): Iterable<Quad> => Graph.match(graph, subject, predicate, object);
  // Run for its checks, so that a bad pattern throws here and not at the first step of iteration.
  const none = matchIn(dataset.emptyGraph);
  if (name !== undefined && name !== null && !(isTerm(name) && name.termType === 'Variable')) {
    return isTerm(name) && !isValidGraphName(name) ? none : matchIn(graphOrEmpty(dataset, coerceGraphName(name)));
  }
  return {
    *[Symbol.iterator]() {
      for (const graph of dataset.byName.values()) yield* matchIn(graph);
    },
  };
}
