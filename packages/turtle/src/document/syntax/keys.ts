import { type BlankNode, type Quad, type Term, termToString } from '@rdfx/term';

/** A string that is the same for equal terms, and for no others. */
export function keyOf(...terms: Term[]): string {
  return terms.map(termToString).join(' ');
}

export function keyOfQuad({ subject, predicate, object, graph }: Quad): string {
  return keyOf(subject, predicate, object, graph);
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyFor: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyFor(item), item);
  return groups;
}

/** Visits each blank node in a term, or in a quad and its triple terms. */
export function forEachBlankNode(start: Term | Quad, visit: (node: BlankNode) => void): void {
  let term = start;
  for (; term.termType === 'Quad'; term = term.object) {
    if (term.subject.termType === 'BlankNode') visit(term.subject);
    if (term.graph.termType === 'BlankNode') visit(term.graph);
  }
  if (term.termType === 'BlankNode') visit(term);
}
