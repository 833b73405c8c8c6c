import { description } from '@rdfx/description';
import type { IriLike } from '@rdfx/iri';
import { blankNode } from '@rdfx/term';
import { graph as create } from './create.js';
import { add } from './edit.js';
import { type Fragment, type NestedObjects, type NestedPairs, withHeads } from './fragment.js';
import type { Graph } from './graph.js';
import type { Statements } from './statements.js';

/** Copying a fragment of up to this many triples keeps the outer node first, at no cost to speak of. */
const SMALL_FRAGMENT = 64;

/** A fragment's own triples and those of the fragments in it. Growing the largest keeps deep nesting from being quadratic. */
export function assemble(own: Statements, inner: readonly Graph[]): Graph {
  const largest = inner.reduce<Graph | undefined>((a, b) => (a && a.size >= b.size ? a : b), undefined);
  if (!largest || largest.size <= SMALL_FRAGMENT || largest.name) return create([own, inner]);
  return add(largest, [own, inner.filter((graph) => graph !== largest)]);
}

/** A new blank node and what is said of it, as in Turtle's `[ … ]`. It takes what a description takes, and fragments. */
export function node(
  ...statements: [statements?: NestedPairs] | [predicate: IriLike, objects: NestedObjects]
): Fragment {
  const head = blankNode();
  const inner: Graph[] = [];
  const pairs = withHeads(statements.length > 1 ? statements : (statements[0] ?? []), inner);
  return { head, graph: assemble(description(head, pairs), inner) };
}
