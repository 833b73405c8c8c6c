import { changedKeys, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { type Diff, diffQuads } from './blank-nodes/diff-quads.js';
import { graph as create, withName } from './create.js';
import { add, remove } from './edit.js';
import { checkGraph, type Graph } from './graph.js';
import type { Statements } from './statements.js';

/**
 * The triples to remove from `a` and add to it to get the triples of `b`. Blank nodes are paired up by structure, so two
 * readings of one file have no difference. The graphs' names are not compared.
 */
export function diff(a: Graph, b: Graph): Diff<Graph> {
  const { added, removed } = diffQuads(withName(a, undefined), withName(b, undefined));
  return {
    added: create(added, { prefixes: b.prefixes, base: b.base }),
    removed: create(removed, { prefixes: a.prefixes, base: a.base }),
  };
}

/** Applies a diff: `patch(a, diff(a, b))` has the triples of `b`, up to the labels of blank nodes. */
export function patch(graph: Graph, { added, removed }: Diff<Statements>): Graph {
  return add(remove(graph, removed), added);
}

/**
 * The subjects whose descriptions are not the very same object in both graphs: what a user interface has to redraw.
 * Between two versions of one graph the cost follows the edits, not the size.
 */
export function changedSubjects(a: Graph, b: Graph): Resource[] {
  checkGraph(a);
  checkGraph(b);
  const changed = new TermSet(changedKeys(a.bySubject, b.bySubject));
  return [...changed].filter((subject) => a.bySubject.get(subject) !== b.bySubject.get(subject));
}
