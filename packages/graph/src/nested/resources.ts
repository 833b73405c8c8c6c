import type { IriLike } from '@rdfx/iri';
import { coercePredicate, coerceSubject, type Quad, RDF, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { GraphBuilder } from '../builder.js';
import { put, remove, removeSubjects } from '../edit.js';
import type { NestedObjects } from '../fragment.js';
import { checkGraph, type Graph } from '../graph.js';
import { hasTriple, objectsOf, triplesMatching } from '../lookup.js';
import { type Found, get } from '../read.js';
import { closeLists } from './close-lists.js';
import { dropUnreferenced } from './drop.js';
import { nestedIn } from './reach.js';

/**
 * Replaces the objects of a subject and predicate; `[]` leaves none. Blank nodes that were nested only in the old objects
 * go too, such as the cells of a list.
 */
export function replace(graph: Graph, subject: Found, predicate: IriLike, objects: NestedObjects): Graph {
  checkGraph(graph);
  const [s, p] = [coerceSubject(subject), coercePredicate(predicate)];
  const after = put(graph, [s, p, objects]);
  const removed = [...triplesMatching(graph, s, p)].filter(({ object }) => !hasTriple(after, s, p, object));
  return dropUnreferenced(after, removed, [s, ...objectsOf(after, s, p)]);
}

/**
 * Removes the triples about a resource, those whose object it is, and what was nested only in them. A list that held it
 * closes up. With `undefined`, as from a look-up that found nothing, the graph stays as it is.
 */
export function removeResource(graph: Graph, resource: Found): Graph {
  checkGraph(graph);
  if (resource === undefined) return graph;
  const term = coerceSubject(resource);
  const incoming: Quad[] = [...triplesMatching(graph, undefined, undefined, term)];
  const after = remove(removeSubjects(graph, term), incoming);
  const cells = incoming.filter(({ predicate }) => RDF.first.equals(predicate)).map(({ subject }) => subject);
  return closeLists(dropUnreferenced(after, [...triplesMatching(graph, term), ...incoming]), cells);
}

/** The triples about a resource and all that is nested in them, as a graph with the same name, prefixes and base. */
export function describe(graph: Graph, resource: Found): Graph {
  checkGraph(graph);
  const start = get(graph, resource);
  const reached = new TermSet<Resource>(start ? [start.subject] : []);
  const builder = new GraphBuilder();
  for (const subject of reached) {
    const description = graph.bySubject.get(subject);
    if (!description) continue;
    builder.addDescription(description);
    for (const triple of description) for (const node of nestedIn(graph, triple)) reached.add(node);
  }
  const described = builder.build(graph);
  return described.size === graph.size ? graph : described;
}
