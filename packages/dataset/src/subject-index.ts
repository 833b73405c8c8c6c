import { changedSubjects, describes, type Graph, subjects } from '@rdfx/graph';
import type { TermLike } from '@rdfx/iri';
import {
  changedKeys,
  defaultGraph,
  type GraphName,
  type Resource,
  type TermMap,
  type TermMultiMap,
  TermMultiMapBuilder,
  withoutPair,
  withPair,
} from '@rdfx/term';
import type { Dataset } from './dataset.js';

type Graphs = TermMap<GraphName, Graph>;

/** For each subject, the graphs that describe it. */
interface Index {
  readonly of: Graphs;
  readonly names: TermMultiMap<Resource, GraphName>;
}

/** Asking this many graphs in turn is quick enough to save the memory of an index. */
const FEW_GRAPHS = 16;

/** Indexes by the graphs they cover, and the latest one by the empty graph that a dataset's versions share. */
const known = new WeakMap<object, Index>();

function build(graphs: Graphs): Index {
  const builder = new TermMultiMapBuilder<Resource, GraphName>();
  for (const graph of graphs.values()) {
    for (const subject of subjects(graph)) builder.add(subject, graph.name ?? defaultGraph());
  }
  return { of: graphs, names: builder.build() };
}

/** Brings the index of another version up to date, at a cost that follows the edits between the two. */
function carryOver({ of, names }: Index, { byName, emptyGraph }: Dataset): Index {
  for (const name of changedKeys(byName, of)) {
    const [before, after] = [of, byName].map((version) => version.get(name) ?? emptyGraph);
    for (const subject of changedSubjects(before, after)) {
      names = describes(after, subject) ? withPair(names, subject, name) : withoutPair(names, subject, name);
    }
  }
  return { of: byName, names };
}

/** Graphs among which are all that describe `subject`, in the dataset's order. The index is built on first use. */
export function graphsAbout(dataset: Dataset, subject: TermLike): Iterable<Graph> {
  const { byName, emptyGraph } = dataset;
  if (byName.size <= FEW_GRAPHS) return byName.values();
  const relative = known.get(emptyGraph);
  const index = known.get(byName) ?? (relative ? carryOver(relative, dataset) : build(byName));
  known.set(byName, index).set(emptyGraph, index);
  return [...index.names.get(subject)]
    .sort((a, b) => byName.rank(a) - byName.rank(b))
    .flatMap((name) => byName.get(name) ?? []);
}
