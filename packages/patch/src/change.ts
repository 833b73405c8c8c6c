import * as Dataset from '@rdfx/dataset';
import { checkGraphOrDataset } from '@rdfx/dataset/internal';
import { changedSubjects, type Graph, includes, isGraph, match } from '@rdfx/graph';
import { diffVersions, hasBlankNode } from '@rdfx/graph/internal';
import type { Quad } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { byNode, factsAround, nodesOf } from './facts.js';
import { Pins } from './pins.js';

/** What a patch says, in either syntax. */
export interface Change {
  readonly removed: readonly Quad[];
  readonly added: readonly Quad[];
  /** Quads that match the old data exactly once when their blank nodes are variables. All other blank nodes are new. */
  readonly where: readonly Quad[];
}

export function asDataset(data: Graph | Dataset.Dataset): Dataset.Dataset {
  checkGraphOrDataset(data);
  return isGraph(data) ? Dataset.dataset(data) : data;
}

/** The quads of `a` that `b` lacks, with blank nodes by label. Between two versions the cost follows the edits. */
function onlyIn(a: Dataset.Dataset, b: Dataset.Dataset): Quad[] {
  return Dataset.graphs(a).flatMap((graph) => {
    const other = Dataset.get(b, graph.name);
    if (!other) return [...graph];
    const suspects = changedSubjects(graph, other).flatMap((subject) => [...match(graph, subject)]);
    return suspects.filter((quad) => !includes(other, quad));
  });
}

/** Throws `AMBIGUOUS_PATCH` if a blank node that the change touches cannot be pinned. */
export function changeBetween(before: Dataset.Dataset, after: Dataset.Dataset): Change {
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  const suspects = [...gone, ...come].flatMap(nodesOf);
  if (!suspects.length) return { removed: gone, added: come, where: [] };

  // Labels may differ where the data does not. Structures that are equal even by label need no pairing.
  const facts = byNode([...before].filter(hasBlankNode).map((quad) => ({ quad, nodes: nodesOf(quad) })));
  const around = factsAround(suspects, (node) => facts.get(node) ?? []);
  const kept = Array.from(around, ({ quad }) => quad).filter((quad) => Dataset.includes(after, quad));
  const { removed, added } = diffVersions([...gone, ...kept], [...come, ...kept]);

  const guards = new TermSet(removed.filter(hasBlankNode));
  const pins = new Pins(before, facts, guards);
  for (const node of [...removed, ...added].flatMap(nodesOf)) if (facts.has(node)) pins.pin(node);
  return { removed, added, where: [...new TermSet([...pins.quads, ...guards])] };
}
