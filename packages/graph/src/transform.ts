import * as Description from '@rdfx/description';
import { checkFunction } from '@rdfx/description/internal';
import { coerceStatement, type Quad, type Statement } from '@rdfx/term';
import { graph as create } from './create.js';
import { checkGraph, type Graph } from './graph.js';

/** The graph of what `change` makes of each description's quads. If it gives `undefined`, the description is shared. */
function rebuild(graph: Graph, change: (quads: Quad[]) => Quad[] | undefined): Graph {
  const parts = Array.from(
    graph.bySubject.values(),
    (description) => change([...Description.quadsIn(description, graph.name)]) ?? description,
  );
  if (parts.every(Description.isDescription)) return graph;
  return create(parts, { name: graph.name, prefixes: graph.prefixes, base: graph.base });
}

/** Keeps the quads for which `keep` is true. The name, prefixes and base stay. */
export function filter(graph: Graph, keep: (quad: Quad) => unknown): Graph {
  checkGraph(graph);
  checkFunction(keep);
  return rebuild(graph, (quads) => {
    const kept = quads.filter((quad) => keep(quad));
    return kept.length === quads.length ? undefined : kept;
  });
}

/**
 * Replaces each quad by the quad or `[s, p, o]` that `change` gives. The name, prefixes and base stay, and a quad of
 * another named graph throws with the code `GRAPH_MISMATCH`.
 */
export function map(graph: Graph, change: (quad: Quad) => Statement): Graph {
  checkGraph(graph);
  checkFunction(change);
  const isSame = (old: Quad, { subject, predicate, object, graph: name }: Quad): boolean =>
    old.subject.equals(subject) &&
    old.predicate.equals(predicate) &&
    old.object.equals(object) &&
    (name.termType === 'DefaultGraph' || old.graph.equals(name));
  return rebuild(graph, (quads) => {
    const changed = quads.map((quad) => coerceStatement(change(quad)));
    return quads.every((quad, index) => isSame(quad, changed[index])) ? undefined : changed;
  });
}
