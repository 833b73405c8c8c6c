import type { Graph } from '@rdfx/graph';
import type { ObjectTerm } from '@rdfx/term';
import { FEW, type Goal, type Slot } from './goal.js';

/** A goal, and where to meet it. */
export interface Condition {
  readonly goal: Goal;
  /** The graphs to try, given the slots that are filled. */
  readonly graphs: () => Iterable<Graph>;
  /** The slot for the name of the graph, where that is a variable. */
  readonly name: Slot | undefined;
  /** Its last count, or 0 if a slot has been filled since. This saves counting what cannot be the least. */
  atLeast: number;
}

/** How many more candidates a search may try. It ends early when this falls below zero. */
export interface Budget {
  steps: number;
}

function countUpTo(limit: number, { goal, graphs }: Condition): number {
  let sum = 0;
  for (const graph of graphs()) {
    sum += goal.count(graph, limit);
    if (sum >= limit) break;
  }
  return sum;
}

/** The position, from `first` on, of the condition with the fewest candidates, if it has fewer than `limit`. */
function narrowest(conditions: readonly Condition[], first: number, limit: number): number | undefined {
  let best: number | undefined;
  // A single candidate does not branch, so looking further would cost more than it saves.
  for (let at = first; at < conditions.length && limit > 1; at++) {
    const condition = conditions[at];
    if (condition.atLeast < limit) condition.atLeast = countUpTo(limit, condition);
    if (condition.atLeast < limit) [best, limit] = [at, condition.atLeast];
  }
  return best;
}

/** Moves the condition to meet next to `depth`, ahead of the others that are still open, and gives it. */
function takeNext(conditions: Condition[], depth: number): Condition {
  const isLast = depth === conditions.length - 1;
  const at = isLast ? depth : (narrowest(conditions, depth, FEW) ?? narrowest(conditions, depth, Infinity) ?? depth);
  const next = conditions[at];
  conditions[at] = conditions[depth];
  conditions[depth] = next;
  return next;
}

/** Fills an empty slot, and tells whether the slot holds that term. */
function fill(slot: Slot, term: ObjectTerm | undefined): boolean {
  if (slot.term) return slot.term === term || slot.term.equals(term);
  slot.term = term;
  for (const watcher of slot.watchers) watcher.atLeast = 0;
  return true;
}

/** Pauses with the slots filled in each way that meets the condition, and leaves them as it found them. */
function* attempts({ goal, graphs, name }: Condition, budget: Budget): Generator<undefined> {
  const { slots } = goal;
  const open = slots.filter(({ term }) => !term);
  if (name && !name.term) open.push(name);
  for (const graph of graphs()) {
    for (const terms of goal.candidates(graph)) {
      if (--budget.steps < 0) return;
      if (slots.every((slot, at) => fill(slot, terms[at])) && (!name || fill(name, graph.name))) yield;
      for (const slot of open) slot.term = undefined;
    }
  }
}

/**
 * Calls `read` with the slots filled in each way that meets all conditions, as its results are iterated. It backtracks,
 * and chooses anew for each partial solution the condition with the fewest candidates, so the written order hardly counts.
 */
export function* search<Result>(conditions: Condition[], budget: Budget, read: () => Result): Generator<Result> {
  // The bottom of the stack succeeds once, as an empty list of conditions does.
  const stack: Iterator<undefined>[] = [[undefined].values()];
  while (stack.length) {
    const met = stack.length - 1;
    if (stack[met].next().done) stack.pop();
    else if (met === conditions.length) yield read();
    else stack.push(attempts(takeNext(conditions, met), budget));
  }
}
