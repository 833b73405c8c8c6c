import { description, type Description, difference, entries, first, includes, predicates } from '@rdfx/description';
import {
  changedKeys,
  type ObjectTerm,
  type Resource,
  type TermMultiMap,
  TermMultiMapBuilder,
  withoutPair,
  withPair,
} from '@rdfx/term';
import { type Descriptions, type Graph, inGraphOrder } from './graph.js';

type IndexedPosition = 'predicate' | 'object';

/** For each term at one position, the subjects that have it. */
interface Index {
  readonly of: Descriptions;
  readonly subjects: TermMultiMap<ObjectTerm, Resource>;
  /** Whether each term's subjects are in the graph's order, as they are until the index is carried over an edit. */
  readonly isOrdered: boolean;
}

/** Indexes by the descriptions they cover, and the latest one of each lineage. They go when their graphs do. */
const known = { predicate: new WeakMap<object, Index>(), object: new WeakMap<object, Index>() };

function build(descriptions: Descriptions, position: IndexedPosition): Index {
  const builder = new TermMultiMapBuilder<ObjectTerm, Resource>();
  for (const described of descriptions.values()) {
    for (const [predicate, objects] of entries(described)) {
      for (const term of position === 'predicate' ? [predicate] : objects) builder.add(term, described.subject);
    }
  }
  return { of: descriptions, subjects: builder.build(), isOrdered: true };
}

function uses(described: Description, position: IndexedPosition, term: ObjectTerm): boolean {
  return position === 'object'
    ? predicates(described).some((predicate) => includes(described, predicate, term))
    : term.termType === 'NamedNode' && first(described, term) !== undefined;
}

/** Brings the index of another version up to date, at a cost that follows the edits between the two. */
function carryOver(index: Index, descriptions: Descriptions, position: IndexedPosition): Index {
  const changed = changedKeys(descriptions, index.of);
  if (changed.length > descriptions.size && changed.length > 100) return build(descriptions, position);
  let { subjects } = index;
  for (const subject of changed) {
    const [before, after] = [index.of, descriptions].map((version) => version.get(subject) ?? description(subject));
    for (const { [position]: term } of difference(before, after)) {
      if (!uses(after, position, term)) subjects = withoutPair(subjects, term, subject);
    }
    for (const { [position]: term } of difference(after, before)) subjects = withPair(subjects, term, subject);
  }
  return { of: descriptions, subjects, isOrdered: false };
}

/** The subjects that have `term` at `position`, in the graph's order. The index is built on first use. */
export function subjectsWith(graph: Graph, position: IndexedPosition, term: ObjectTerm): Iterable<Resource> {
  const indexes = known[position];
  let index = indexes.get(graph.bySubject);
  if (!index) {
    const relative = indexes.get(graph.lineage);
    index = relative ? carryOver(relative, graph.bySubject, position) : build(graph.bySubject, position);
    indexes.set(graph.bySubject, index);
  }
  indexes.set(graph.lineage, index);
  const subjects = index.subjects.get(term);
  return index.isOrdered ? subjects : inGraphOrder(graph, subjects);
}
