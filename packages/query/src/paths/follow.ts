import type { Dataset } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import type { ObjectTerm } from '@rdfx/term';
import { coerceStart, defaultGraphOf, type Start } from '../data.js';
import { automatonOf } from './automaton.js';
import { isArray, type Path } from './path.js';
import { walk } from './walk.js';

/**
 * The terms that a path leads to from a term, or from any of several: each once, the nearest first. In a dataset it
 * stays in the default graph.
 *
 * @example
 * ```ts
 * follow(graph, me, [FOAF.knows, FOAF.name]);
 * follow(graph, SCHEMA.Organization, oneOrMore(inverse(RDFS.subClassOf)));
 * ```
 */
export function follow(data: Graph | Dataset | undefined, start: Start | readonly Start[], path: Path): ObjectTerm[] {
  const graph = defaultGraphOf(data);
  const starts = (isArray(start) ? start : [start]).filter((term) => term !== undefined).map(coerceStart);
  const automaton = automatonOf(path);
  return graph ? [...walk(graph, automaton, starts)] : [];
}
