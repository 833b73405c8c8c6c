import { canonicalBlankNodes } from '@rdfx/graph';
import type { Quad } from '@rdfx/term';
import { freshLabels, keptLabel, type Labeller } from './labels.js';
import type { WriteOptions } from './options.js';
import type { Ranks } from './ordering.js';
import { stableLabels } from './stable-labels.js';

/** What the blank nodes of a document are called, and how they sort. */
export interface Labelling {
  readonly label: Labeller;
  readonly ranks: Ranks;
}

function ranksOf(labels: readonly string[]): Ranks {
  return new Map(labels.map((label, rank) => [label, rank]));
}

/** `quads` is read only if labels or their order depend on the whole. */
export function labellingOf(quads: Iterable<Quad>, kind: WriteOptions['blankNodes'], isSorted: boolean): Labelling {
  if (kind === 'keep') return { label: keptLabel, ranks: undefined };
  if (kind === 'stable') {
    const labels = stableLabels([...quads]);
    return { label: (own) => labels.get(own) ?? keptLabel(own), ranks: ranksOf([...labels.keys()]) };
  }
  const ranks = isSorted ? ranksOf(canonicalBlankNodes(quads).map(({ value }) => value)) : undefined;
  return { label: freshLabels(), ranks };
}
