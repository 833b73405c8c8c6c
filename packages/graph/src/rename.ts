import * as Description from '@rdfx/description';
import { withObjectReplaced } from '@rdfx/description/internal';
import { coercePredicate, coerceSubject, Literal, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import { TermSet, withKeyReplaced } from '@rdfx/term/internal';
import { RdfxError } from '@rdfx/iri';
import { withName } from './create.js';
import { add, removeSubjects } from './edit.js';
import { checkGraph, type Graph, withDescription, withParts } from './graph.js';
import { BY_DATATYPE } from './indexes/kinds.js';
import { indexOf } from './indexes/triple-index.js';
import { triplesMatching } from './lookup.js';
import { referencesTo } from './nested/reach.js';
import type { Found } from './read.js';

function renameAtom(term: ObjectTerm, from: Resource, to: Resource): ObjectTerm {
  if (term.termType !== 'Literal') return from.equals(term) ? to : term;
  if (term.language || !from.equals(term.datatype)) return term;
  if (to.termType === 'NamedNode') return new Literal(term.value, to);
  throw new RdfxError(
    'INVALID_ARGUMENT',
    `<${from.value}> is a datatype, so it cannot become the blank node ${String(to)}`,
  );
}

function renameObject(object: ObjectTerm, from: Resource, to: Resource): ObjectTerm {
  const chain: Quad[] = [];
  let inner = object;
  for (; inner.termType === 'Quad'; inner = inner.object) chain.push(inner);
  return chain.reduceRight<ObjectTerm>(
    (renamed, { subject, predicate }) =>
      new Quad(from.equals(subject) ? to : subject, from.equals(predicate) ? coercePredicate(to) : predicate, renamed),
    renameAtom(inner, from, to),
  );
}

/** The graph with `to` for `from` in the objects of these triples, which keep their places. */
export function replaceInObjects(graph: Graph, triples: Iterable<Quad>, from: Resource, to: Resource): Graph {
  let result = graph;
  for (const { subject, predicate, object } of triples) {
    const old = result.bySubject.get(subject);
    if (old)
      result = withDescription(result, old, withObjectReplaced(old, predicate, object, renameObject(object, from, to)));
  }
  return result;
}

function replacePredicate(graph: Graph, subjects: Iterable<Resource>, from: Resource, to: Resource): Graph {
  let result = graph;
  for (const subject of subjects) {
    const old = result.bySubject.get(subject);
    if (!old) continue;
    const pairs = Description.entries(old).map(
      ([predicate, objects]) => [from.equals(predicate) ? coercePredicate(to) : predicate, objects] as const,
    );
    result = withDescription(result, old, Description.description(old.subject, pairs));
  }
  return result;
}

function replaceSubject(graph: Graph, from: Resource, to: Resource): Graph {
  const old = graph.bySubject.get(from);
  if (!old) return graph;
  const moved = Description.changeSubject(old, to);
  if (graph.bySubject.get(to)) return removeSubjects(add(graph, moved), from);
  return withParts(graph, { bySubject: withKeyReplaced(graph.bySubject, from, to, moved) });
}

/** As {@link rename}, for terms, and without the graph's name. */
export function renameIn(graph: Graph, from: Resource, to: Resource): Graph {
  if (from.equals(to)) return graph;
  const typed = from.termType === 'NamedNode' ? indexOf(graph, BY_DATATYPE).triples(graph, from) : [];
  const users = new TermSet(Array.from(triplesMatching(graph, undefined, from), ({ subject }) => subject));
  const withObjects = replaceInObjects(graph, [...referencesTo(graph, from), ...typed], from, to);
  return replaceSubject(replacePredicate(withObjects, users, from, to), from, to);
}

/**
 * Puts `to` wherever `from` stands: as a subject, predicate, object or datatype, inside triple terms, and as the graph's
 * name. Triples keep their places. If `to` is in use already, the two resources become one.
 */
export function rename(graph: Graph, from: Found, to: Found): Graph {
  checkGraph(graph);
  const [old, next] = [coerceSubject(from), coerceSubject(to)];
  const renamed = renameIn(graph, old, next);
  return old.equals(graph.name) ? withName(renamed, next) : renamed;
}
