import * as Description from '@rdfx/description';
import { checkFunction, subjectMismatch } from '@rdfx/description/internal';
import { type IriLike, RdfxError } from '@rdfx/iri';
import { coerceSubject, type Resource, type SubjectLike, TermMapBuilder } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { GraphBuilder } from './builder.js';
import { graph as create, withBase } from './create.js';
import { checkGraph, type Graph, inGraphOrder, withDescription } from './graph.js';
import type { Found } from './read.js';
import { forEachOwnSubject, forEachSoughtSubject, type Statements } from './statements.js';

/** A description that is given whole is stored as that very object, so that `===` holds. */
function describe(subject: Resource, pairs: Description.Statements): Description.Description {
  return Description.isDescription(pairs)
    ? Description.changeSubject(pairs, subject)
    : Description.description(subject, pairs);
}

/**
 * Adds statements. Another graph gives its triples whatever its name; a quad of another named graph throws with the
 * code `GRAPH_MISMATCH`.
 */
export function add(graph: Graph, statements: Statements): Graph {
  checkGraph(graph);
  if (!graph.size) {
    const built = create(statements, { name: graph.name, prefixes: graph.prefixes });
    return built.size ? withBase(built, graph.base) : graph;
  }
  let result = graph;
  forEachOwnSubject(graph, statements, (subject, pairs) => {
    const old = result.bySubject.get(subject);
    result = withDescription(result, old, old ? Description.add(old, pairs) : describe(subject, pairs));
  });
  return result;
}

/** Replaces the objects of each subject and predicate that it is given. Graph names are checked as in {@link add}. */
export function put(graph: Graph, statements: Statements): Graph {
  checkGraph(graph);
  const given = new TermMapBuilder<Resource, { subject: Resource; pairs: Description.Statements[] }>();
  forEachOwnSubject(graph, statements, (subject, pairs) => {
    given.update(subject, (entry = { subject, pairs: [] }) => entry).pairs.push(pairs);
  });
  let result = graph;
  for (const { subject, pairs } of given.build((entry) => entry).values()) {
    const old = result.bySubject.get(subject);
    result = withDescription(result, old, Description.put(old ?? Description.description(subject), pairs));
  }
  return result;
}

/** Removes statements. Another graph gives its triples whatever its name; a quad of another named graph is no match. */
export function remove(graph: Graph, statements: Statements): Graph {
  checkGraph(graph);
  let result = graph;
  forEachSoughtSubject(statements, (subject, pairs, name) => {
    const old = result.bySubject.get(subject);
    const next = Description.remove(old ?? Description.description(subject), pairs);
    if (!name || name.equals(graph.name)) result = withDescription(result, old, next);
  });
  return result;
}

/**
 * Replaces the description of `subject`, which is empty if there is none, by the one that `change` returns. Returning
 * anything else throws. Blank nodes that the new description leaves out keep their own triples: see {@link replace}.
 */
export function edit(
  graph: Graph,
  subject: Found,
  change: (description: Description.Description) => Description.Description,
): Graph {
  checkGraph(graph);
  checkFunction(change);
  const term = coerceSubject(subject);
  const old = graph.bySubject.get(term);
  const next: unknown = change(old ?? Description.description(term));
  if (!Description.isDescription(next)) {
    const advice = next === undefined ? 'Is a return missing?' : 'Use the functions of @rdfx/description';
    throw new RdfxError(
      'INVALID_ARGUMENT',
      `The function given to edit must return a description, not ${showValue(next)}. ${advice}`,
    );
  }
  if (!term.equals(next.subject)) throw subjectMismatch(term, next.subject);
  return withDescription(graph, old, old && isSame(old, next) ? old : next);
}

/**
 * Replaces the description of `subject` by what `change` makes of it; `undefined` or no triples removes the subject. So
 * does a forgotten `return`, which {@link edit} refuses.
 * Where the subject is missing, `change` is not called and `initial`, if given, is stored as it is.
 */
export function update(
  graph: Graph,
  subject: SubjectLike,
  change: (description: Description.Description) => Description.Statements | undefined,
  initial?: Description.Statements,
): Graph {
  checkGraph(graph);
  const term = coerceSubject(subject);
  const old = graph.bySubject.get(term);
  const next = describe(term, (old ? change(old) : initial) ?? []);
  return withDescription(graph, old, old && isSame(old, next) ? old : next);
}

/** Whether a description was only rebuilt: the same triples, in the same order. */
function isSame(a: Description.Description, b: Description.Description): boolean {
  if (a === b) return true;
  // The difference is quick between versions, so a real edit of a large description is not compared in full.
  if (a.size !== b.size || Description.difference(a, b).size) return false;
  const others = [...b];
  return [...a].every((triple, index) => triple.equals(others[index]));
}

function coerceSubjects(subjects: SubjectLike | Iterable<SubjectLike>): Resource[] {
  return Array.from(typeof subjects === 'object' && Symbol.iterator in subjects ? subjects : [subjects], coerceSubject);
}

/** Removes every triple about this subject, or about one of several. */
export function removeSubjects(graph: Graph, subjects: SubjectLike | Iterable<SubjectLike>): Graph {
  checkGraph(graph);
  return coerceSubjects(subjects).reduce((rest, subject) => update(rest, subject, () => undefined), graph);
}

/** Keeps only these subjects and, of them, only these predicates. `undefined` keeps all of either. */
export function take(
  graph: Graph,
  subjects?: SubjectLike | Iterable<SubjectLike> | null,
  predicates?: IriLike | Iterable<IriLike> | null,
): Graph {
  checkGraph(graph);
  const { bySubject } = graph;
  const wanted =
    typeof predicates === 'object' && predicates && Symbol.iterator in predicates ? [...predicates] : predicates;
  const isAll = subjects === undefined || subjects === null;
  const builder = new GraphBuilder();
  for (const subject of isAll ? bySubject.keys() : inGraphOrder(graph, coerceSubjects(subjects))) {
    const description = bySubject.get(subject);
    if (description) builder.addDescription(Description.take(description, wanted));
  }
  const taken = builder.build(graph);
  return taken.size === graph.size ? graph : taken;
}
