import * as Graph from '@rdfx/graph';
import { settingsOf } from '@rdfx/graph/internal';
import { changedKeys } from '@rdfx/term';
import { checkDataset, checkGraphOrDataset, type Dataset, withGraph } from './dataset.js';
import { add, remove, withPrefixes } from './edit.js';
import { graphOrEmpty } from './read.js';

/**
 * The quads of both, under the base of `a`. If `b` adds any, its prefixes come along where `a` lacks them. Blank nodes
 * with one label are one node.
 */
export function union(a: Dataset, b: Dataset | Graph.Graph): Dataset {
  checkDataset(a);
  checkGraphOrDataset(b);
  const both = add(a, b);
  const { prefixes } = settingsOf([a, b]);
  return both === a || prefixes === a.prefixes ? both : withPrefixes(both, prefixes);
}

/** The quads of `a` that `b` has too. Blank nodes are compared by label. */
export function intersection(a: Dataset, b: Dataset): Dataset {
  checkDataset(a);
  checkDataset(b);
  return changedKeys(a.byName, b.byName).reduce(
    (result, name) => withGraph(result, Graph.intersection(graphOrEmpty(result, name), graphOrEmpty(b, name))),
    a,
  );
}

/** The quads of `a` that `b` lacks. Blank nodes are compared by label: see {@link diff}. */
export function difference(a: Dataset, b: Dataset | Graph.Graph): Dataset {
  return remove(a, b);
}
