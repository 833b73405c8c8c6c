import type { Graph } from '@rdfx/graph';
import type { ObjectTerm } from '@rdfx/term';

/** A place for a term. A constant's is filled from the start, and a variable's while the search has a value for it. */
export interface Slot {
  term: ObjectTerm | undefined;
  /** The conditions to count again when it is filled. */
  readonly watchers: { atLeast: number }[];
}

export function slotOf(term?: ObjectTerm): Slot {
  return { term, watchers: [] };
}

/** A condition on some slots, within one graph. */
export interface Goal {
  readonly slots: readonly Slot[];
  /** The slot that the graph has to describe, if there is one. It rules out most graphs of a large dataset. */
  readonly subject?: Slot;
  /**
   * About how many ways there are to meet it, given the slots that are filled. It may stop counting at `limit`.
   * `Infinity` means that another goal has to fill a slot first.
   */
  count(graph: Graph, limit: number): number;
  /** Each of those ways once, as a term for each slot. Those that contradict a filled slot need not be left out. */
  candidates(graph: Graph): Iterable<readonly ObjectTerm[]>;
}

/** A goal with fewer candidates than this is good enough: no index is built to look for a better one. */
export const FEW = 32;
