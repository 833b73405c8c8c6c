import { checkFunction } from '@rdfx/description/internal';
import * as Graph from '@rdfx/graph';
import { type Settings, settingsOf } from '@rdfx/graph/internal';
import { type BaseLike, RdfxError } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import { coerceGraphName, type GraphNameLike, termToString } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { DatasetBuilder, type DatasetOptions } from './builder.js';
import { checkDataset, Dataset, withGraph } from './dataset.js';
import { graphOrEmpty } from './read.js';
import { byGraph, type Group, type Statements } from './statements.js';

/** Makes a dataset. What `options` leaves out is taken from the graphs and datasets given, of which the first wins. */
export function dataset(statements: Statements = [], options: DatasetOptions = {}): Dataset {
  const given: Settings[] = [];
  const groups = byGraph(statements, given);
  const { prefixes, base } = settingsOf(given);
  const empty = new DatasetBuilder().build({ prefixes: options.prefixes ?? prefixes, base: options.base ?? base });
  return eachGraph(empty, groups, addItems);
}

function eachGraph(
  dataset: Dataset,
  groups: Iterable<Group>,
  edit: (graph: Graph.Graph, items: Graph.Statements[]) => Graph.Graph,
): Dataset {
  checkDataset(dataset);
  let result = dataset;
  for (const { name, items } of groups) result = withGraph(result, edit(graphOrEmpty(result, name), items));
  return result;
}

function addItems(graph: Graph.Graph, items: Graph.Statements[]): Graph.Graph {
  const [first] = items;
  return !graph.size && items.length === 1 && Graph.isGraph(first) ? first : Graph.add(graph, items);
}

/** Adds statements. A graph whose name is new is stored as that very object. */
export function add(dataset: Dataset, statements: Statements): Dataset {
  return eachGraph(dataset, byGraph(statements), addItems);
}

/** Replaces the objects of each graph, subject and predicate that it is given. */
export function put(dataset: Dataset, statements: Statements): Dataset {
  return eachGraph(dataset, byGraph(statements), Graph.put);
}

/** Removes statements. */
export function remove(dataset: Dataset, statements: Statements): Dataset {
  return eachGraph(dataset, byGraph(statements), Graph.remove);
}

/**
 * Replaces the graph of that name, which is empty if there is none, by the one that `change` returns. Returning anything
 * else, or a graph with another name, throws. `undefined` names the default graph.
 */
export function edit(dataset: Dataset, name: GraphNameLike, change: (graph: Graph.Graph) => Graph.Graph): Dataset {
  checkDataset(dataset);
  checkFunction(change);
  const old = graphOrEmpty(dataset, coerceGraphName(name));
  const next: unknown = change(old);
  if (!Graph.isGraph(next)) {
    const advice = next === undefined ? 'Is a return missing?' : 'Use the functions of @rdfx/graph';
    throw new RdfxError(
      'INVALID_ARGUMENT',
      `The function given to edit must return a graph, not ${showValue(next)}. ${advice}`,
    );
  }
  if (next.name && !next.name.equals(old.name)) {
    throw new RdfxError(
      'GRAPH_MISMATCH',
      `The function given to edit returned another graph, ${termToString(next.name)}. Use Graph.withName() to store it here`,
    );
  }
  return withGraph(dataset, Graph.withName(next, old.name));
}

/**
 * Replaces the graph of that name by what `change` makes of it; `undefined` or no triples removes the graph. So does a
 * forgotten `return`, which {@link edit} refuses. Where a named graph is missing, `change` is not called and `initial`,
 * if given, is stored as it is. The default graph is never missing, but takes `initial` while it is empty.
 */
export function update(
  dataset: Dataset,
  name: GraphNameLike,
  change: (graph: Graph.Graph) => Graph.Statements | undefined,
  initial?: Graph.Statements,
): Dataset {
  checkDataset(dataset);
  const term = coerceGraphName(name);
  const old = graphOrEmpty(dataset, term);
  const isPresent = old.size > 0 || (!old.name && initial === undefined);
  const next = (isPresent ? change(old) : initial) ?? [];
  const settings = Graph.isGraph(next) ? {} : { prefixes: old.prefixes, base: old.base };
  return withGraph(dataset, Graph.graph(next, { ...settings, name: term }));
}

/** Removes the graphs of these names. */
export function removeGraphs(dataset: Dataset, names: GraphNameLike | Iterable<GraphNameLike>): Dataset {
  checkDataset(dataset);
  const all = typeof names === 'object' && names && Symbol.iterator in names ? [...names] : [names];
  return all.reduce<Dataset>((rest, name) => update(rest, name, () => undefined), dataset);
}

function withSettings(dataset: Dataset, change: (graph: Graph.Graph) => Graph.Graph): Dataset {
  const emptyGraph = change(dataset.emptyGraph);
  const start = emptyGraph === dataset.emptyGraph ? dataset : new Dataset(dataset.byName, dataset.size, emptyGraph);
  return [...dataset.byName.values()].map(change).reduce(withGraph, start);
}

/** The dataset with these prefixes in place of its own and those of its graphs. */
export function withPrefixes(dataset: Dataset, prefixes: PrefixMapInit): Dataset {
  checkDataset(dataset);
  const map = Graph.withPrefixes(dataset.emptyGraph, prefixes).prefixes;
  return withSettings(dataset, (graph) => Graph.withPrefixes(graph, map));
}

/** The dataset and its graphs with another base, or with none. Its IRIs stay as they are. */
export function withBase(dataset: Dataset, base: BaseLike | undefined): Dataset {
  checkDataset(dataset);
  return withSettings(dataset, (graph) => Graph.withBase(graph, base));
}

/** The quads to remove from `a` and add to it to get `b`. Blank nodes are paired up by structure, across graphs. */
export function diff(a: Dataset, b: Dataset): Graph.Diff<Dataset> {
  checkDataset(a);
  checkDataset(b);
  const { added, removed } = Graph.diffQuads(a, b);
  return { added: dataset(added, b), removed: dataset(removed, a) };
}

/** Applies a diff: `patch(a, diff(a, b))` is isomorphic to `b`. */
export function patch(dataset: Dataset, { added, removed }: Graph.Diff<Statements>): Dataset {
  return add(remove(dataset, removed), added);
}
