// What differs between a document's data and the data that it is to hold.
import { type Dataset, DatasetBuilder, get as graphIn, graphs } from '@rdfx/dataset';
import { type Description, difference, quadsIn } from '@rdfx/description';
import { forEachTriple } from '@rdfx/description/internal';
import { changedSubjects, descriptions, get, type Graph } from '@rdfx/graph';
import { hasBlankNode, relabel } from '@rdfx/graph/internal';
import type { BlankNode, Quad, Term } from '@rdfx/term';
import { type Renaming, renamingBetween } from './pairing.js';
import { forEachBlankNode } from './syntax/keys.js';

export interface Change {
  readonly renaming: Renaming;
  /** These two speak of the renamed nodes. */
  readonly removed: Quad[];
  readonly added: Quad[];
}

/** A description that the other dataset does not share, and what that one has in its place. */
interface Unshared {
  readonly graph: Graph;
  readonly own: Description;
  readonly other: Description | undefined;
}

function unsharedIn(dataset: Dataset, otherDataset: Dataset): Unshared[] {
  return graphs(dataset).flatMap((graph) => {
    const otherGraph = graphIn(otherDataset, graph.name);
    if (!otherGraph) return Array.from(descriptions(graph), (own) => ({ graph, own, other: undefined }));
    return changedSubjects(graph, otherGraph).flatMap((subject) => {
      const own = get(graph, subject);
      return own ? { graph, own, other: get(otherGraph, subject) } : [];
    });
  });
}

function surplusOf(unshared: readonly Unshared[]): Quad[] {
  return unshared.flatMap(({ graph, own, other }) => [...quadsIn(other ? difference(own, other) : own, graph.name)]);
}

function quadsOf(unshared: readonly Unshared[]): Quad[] {
  return unshared.flatMap(({ graph, own }) => [...quadsIn(own, graph.name)]);
}

/** A node that a shared description mentions is the same node on both sides. */
function settledIn(dataset: Dataset, unshared: readonly Unshared[]): Set<string> {
  const settled = new Set<string>();
  const settle = ({ value }: BlankNode): unknown => settled.add(value);
  const settleObject = (_: Term, object: Term): void => forEachBlankNode(object, settle);
  const skipped = new Map(graphs(dataset).map((graph) => [graph, new Set<Description>()]));
  for (const { graph, own } of unshared) skipped.get(graph)?.add(own);
  for (const [graph, changed] of skipped) {
    for (const description of descriptions(graph)) {
      if (changed.has(description)) continue;
      if (graph.name) forEachBlankNode(graph.name, settle);
      forEachBlankNode(description.subject, settle);
      forEachTriple(description, settleObject);
    }
  }
  return settled;
}

function datasetOf(quads: readonly Quad[]): Dataset {
  const builder = new DatasetBuilder();
  for (const quad of quads) builder.add(quad);
  return builder.build();
}

/** Between two versions of one dataset, the cost follows the edits unless blank nodes have to be paired. */
export function changeBetween(before: Dataset, after: Dataset): Change {
  const sides = [unsharedIn(before, after), unsharedIn(after, before)];
  const [removed, added] = sides.map(surplusOf);
  const byLabel = { renaming: new Map<string, never>(), removed, added };
  if (!removed.some(hasBlankNode) || !added.some(hasBlankNode)) return byLabel;

  const [oldQuads, newQuads] = sides.map(quadsOf);
  const renaming = renamingBetween(
    oldQuads.filter(hasBlankNode),
    newQuads.filter(hasBlankNode),
    settledIn(after, sides[1]),
  );
  if (!renaming.size) return byLabel;
  const [old, next] = [oldQuads.map((quad) => relabel(quad, renaming)), newQuads].map(datasetOf);
  return { renaming, removed: surplusOf(unsharedIn(old, next)), added: surplusOf(unsharedIn(next, old)) };
}
