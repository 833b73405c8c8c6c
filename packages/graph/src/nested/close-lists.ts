import * as Description from '@rdfx/description';
import { type ObjectTerm, Quad, RDF, type Resource } from '@rdfx/term';
import { add, put, remove } from '../edit.js';
import type { Graph } from '../graph.js';
import { objectsOf, triplesMatching } from '../lookup.js';
import { replaceInObjects } from '../rename.js';
import { dropUnreferenced } from './drop.js';
import { referencesTo } from './reach.js';

/** The one `rdf:rest` of a cell, if that is a resource. */
function nextOf(graph: Graph, cell: Resource): Resource | undefined {
  const rests: ObjectTerm[] = [...objectsOf(graph, cell, RDF.rest)];
  const [next] = rests;
  return rests.length === 1 && (next.termType === 'BlankNode' || next.termType === 'NamedNode') ? next : undefined;
}

/** A cell with a name keeps it, and takes over the content of the blank cell after it. */
function pullUp(graph: Graph, cell: Resource, next: Resource, content: Description.Description): Graph {
  return dropUnreferenced(put(graph, [cell, content]), [new Quad(cell, RDF.rest, next)]);
}

/** What referred to the cell refers to the next one. What was said of the whole list, as in `(1 2) :p :o`, moves too. */
function bypass(graph: Graph, cell: Resource, next: Resource): Graph {
  const link = new Quad(cell, RDF.rest, next);
  const successor = next.equals(cell) ? RDF.nil : next;
  const unlinked = dropUnreferenced(remove(graph, link), [link], [cell, next]);
  if (cell.termType === 'NamedNode') {
    return replaceInObjects(unlinked, triplesMatching(unlinked, undefined, undefined, cell), cell, successor);
  }
  const references = [...referencesTo(unlinked, cell)];
  const relinked = replaceInObjects(unlinked, references, cell, successor);
  const others = [...triplesMatching(relinked, cell)];
  const isHead = !references.some(({ predicate }) => RDF.rest.equals(predicate));
  // Nothing is moved to `rdf:nil`, which all lists share, unless it would be lost with the list's only mention.
  const isMoved = isHead && (!RDF.nil.equals(successor) || !references.some(({ object }) => cell.equals(object)));
  const moved = isMoved ? others.filter(({ object }) => !RDF.List.equals(object) || !RDF.nil.equals(successor)) : [];
  const pairs = moved.map(({ predicate, object }) => [predicate, object] as const);
  return dropUnreferenced(add(remove(relinked, others), [successor, pairs]), others, [successor]);
}

/** Takes cells that have lost their `rdf:first` out of their lists. A malformed cell is left as it is. */
export function closeLists(graph: Graph, cells: readonly Resource[]): Graph {
  let result = graph;
  // Named cells go last, so that what they take over is no empty cell.
  const blankFirst = ['BlankNode', 'NamedNode'].flatMap((type) => cells.filter((cell) => cell.termType === type));
  for (const cell of blankFirst) {
    const next = nextOf(result, cell);
    if (!next || [...objectsOf(result, cell, RDF.first)].length) continue;
    const following = cell.termType === 'NamedNode' && next.termType === 'BlankNode' && result.bySubject.get(next);
    result = following
      ? pullUp(result, cell, next, Description.take(following, [RDF.first, RDF.rest]))
      : bypass(result, cell, next);
  }
  return result;
}
