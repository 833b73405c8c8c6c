import { checkFunction } from '@rdfx/description/internal';
import * as Graph from '@rdfx/graph';
import { renameIn } from '@rdfx/graph/internal';
import { coerceStatement, coerceSubject, type Quad, type Statement } from '@rdfx/term';
import { withKeyReplaced } from '@rdfx/term/internal';
import { checkDataset, Dataset, withGraph } from './dataset.js';
import { add, dataset as create, removeGraphs } from './edit.js';
import { graphs } from './read.js';

/** Keeps the quads for which `keep` is true. The prefixes and base stay. */
export function filter(dataset: Dataset, keep: (quad: Quad) => unknown): Dataset {
  checkDataset(dataset);
  checkFunction(keep);
  return graphs(dataset).reduce((result, graph) => withGraph(result, Graph.filter(graph, keep)), dataset);
}

/**
 * Replaces each quad by the quad or `[s, p, o, g]` that `change` gives, which may be in another graph: `[s, p, o]` is in
 * the default graph. The prefixes and base stay.
 */
export function map(dataset: Dataset, change: (quad: Quad) => Statement): Dataset {
  checkDataset(dataset);
  checkFunction(change);
  const parts = graphs(dataset).map((graph) => {
    const quads = [...graph];
    const changed = quads.map((quad) => coerceStatement(change(quad)));
    return quads.every((quad, index) => quad.equals(changed[index])) ? graph : changed;
  });
  return parts.every(Graph.isGraph) ? dataset : create(parts, dataset);
}

/** Puts `to` wherever `from` stands, as a graph's `rename` does. A graph named `from` merges with one named `to`. */
export function rename(dataset: Dataset, from: Graph.Found, to: Graph.Found): Dataset {
  checkDataset(dataset);
  const [old, next] = [coerceSubject(from), coerceSubject(to)];
  const renamed = graphs(dataset).reduce((result, graph) => withGraph(result, renameIn(graph, old, next)), dataset);
  const named = renamed.byName.get(old);
  if (!named || old.equals(next)) return renamed;
  const moved = Graph.withName(named, next);
  if (renamed.byName.get(next)) return removeGraphs(add(renamed, moved), old);
  return new Dataset(withKeyReplaced(renamed.byName, old, next, moved), renamed.size, renamed.emptyGraph);
}
