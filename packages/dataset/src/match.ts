import type * as Graph from '@rdfx/graph';
import { coercePattern, isGiven, Matches, triplesMatching } from '@rdfx/graph/internal';
import type { IriLike, TermLike } from '@rdfx/iri';
import {
  coerceGraphName,
  defaultGraph,
  type GraphNameLike,
  isTerm,
  type ObjectLike,
  type Quad,
  type SubjectLike,
} from '@rdfx/term';
import { checkDataset, type Dataset } from './dataset.js';
import { graphsAbout } from './subject-index.js';

type Terms = ReturnType<typeof coercePattern>;

function* quadsAcross(graphs: Iterable<Graph.Graph>, terms: Terms): Generator<Quad> {
  for (const graph of graphs) yield* triplesMatching(graph, ...terms);
}

function quadsMatching(dataset: Dataset, terms: Terms, name: TermLike | undefined): Iterable<Quad> {
  const { byName } = dataset;
  const [subject] = terms;
  // Most datasets hold a default graph alone, and a step through a second generator would double a look-up's cost.
  const only = name || byName.size === 1 ? byName.get(name ?? defaultGraph()) : undefined;
  if (only) return triplesMatching(only, ...terms);
  if (name) return [];
  return quadsAcross(subject ? graphsAbout(dataset, subject) : byName.values(), terms);
}

function nameFor(name: unknown): TermLike | undefined {
  if (!isGiven(name)) return undefined;
  return isTerm(name) ? name : coerceGraphName(name);
}

/**
 * The quads that fit a pattern, as a graph's `match` finds them. With no `name` it looks in every graph; pass
 * `defaultGraph()` for the default graph alone. With neither a name nor a subject, it asks each graph in turn.
 */
export function match(
  dataset: Dataset,
  subject?: Graph.Pattern<SubjectLike>,
  predicate?: Graph.Pattern<IriLike>,
  object?: Graph.Pattern<ObjectLike>,
  name?: Graph.Pattern<GraphNameLike>,
): Iterable<Quad> {
  checkDataset(dataset);
  const terms = coercePattern(subject, predicate, object);
  const graphName = nameFor(name);
  return new Matches(() => quadsMatching(dataset, terms, graphName));
}
