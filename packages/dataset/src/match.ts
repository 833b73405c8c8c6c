import * as Graph from '@rdfx/graph';
import type { IriLike } from '@rdfx/iri';
import {
  coerceGraphName,
  coerceSubject,
  type GraphNameLike,
  isResource,
  isTerm,
  isValidGraphName,
  type ObjectLike,
  type Quad,
  quadsToString,
  type SubjectLike,
} from '@rdfx/term';
import { checkDataset, type Dataset } from './dataset.js';
import { graphOrEmpty } from './read.js';
import { graphsAbout } from './subject-index.js';

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && !(isTerm(value) && value.termType === 'Variable');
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
  const matchIn = (graph: Graph.Graph): Iterable<Quad> => Graph.match(graph, subject, predicate, object);
  // Run for its checks, so that a bad pattern throws here and not at the first step of iteration.
  const none = matchIn(dataset.emptyGraph);
  if (isGiven(name)) {
    return isTerm(name) && !isValidGraphName(name) ? none : matchIn(graphOrEmpty(dataset, coerceGraphName(name)));
  }
  if (isGiven(subject) && isTerm(subject) && !isResource(subject)) return none;
  const about = isGiven(subject) ? coerceSubject(subject) : undefined;
  const found: Iterable<Quad> = {
    *[Symbol.iterator]() {
      for (const graph of about ? graphsAbout(dataset, about) : dataset.byName.values()) yield* matchIn(graph);
    },
    [Symbol.for('nodejs.util.inspect.custom')]: () => `Matches\n${quadsToString(found, 30)}`.trimEnd(),
  };
  return found;
}
