import { changeSubject, description, isDescription } from '@rdfx/description';
import { type BaseLike, coerceBase } from '@rdfx/iri';
import { prefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import { type GraphNameLike, isQuad } from '@rdfx/term';
import { GraphBuilder, type GraphOptions } from './builder.js';
import { checkGraph, type Graph, isGraph, withParts } from './graph.js';
import { optionalName } from './name.js';
import { settingsOf } from './settings.js';
import { forEachSubject, graphMismatch, type Statements, type Visitor } from './statements.js';

/**
 * Makes a graph. What `options` leaves out is taken from a graph given as `statements`; prefixes and base also from
 * graphs among them, of which the first wins; and the name from the first statement if that is a quad of a named graph.
 * A quad of any other named graph throws with the code `GRAPH_MISMATCH`.
 */
export function graph(statements: Statements = [], options: GraphOptions = {}): Graph {
  if (isGraph(statements)) {
    const named = 'name' in options ? withName(statements, options.name) : statements;
    return withBase(withPrefixes(named, options.prefixes ?? named.prefixes), options.base ?? named.base);
  }
  const builder = new GraphBuilder();
  let name = optionalName(options.name);
  let isSettled = 'name' in options;
  const collect: Visitor = (subject, pairs, claimed) => {
    if (!isSettled) name = claimed;
    isSettled = true;
    if (claimed && !claimed.equals(name)) throw graphMismatch(name, claimed);
    if (isQuad(pairs)) builder.add(pairs);
    else builder.addDescription(isDescription(pairs) ? changeSubject(pairs, subject) : description(subject, pairs));
  };
  const given: Graph[] = [];
  forEachSubject(statements, collect, given);
  const { prefixes, base } = settingsOf(given);
  return builder.build({ name, prefixes: options.prefixes ?? prefixes, base: options.base ?? base });
}

/** The graph under another name; `undefined` makes it a default graph. */
export function withName(graph: Graph, name: GraphNameLike): Graph {
  checkGraph(graph);
  const term = optionalName(name);
  return (term ? term.equals(graph.name) : !graph.name) ? graph : withParts(graph, { name: term });
}

/** The graph with these prefixes in place of its own. */
export function withPrefixes(graph: Graph, prefixes: PrefixMapInit): Graph {
  checkGraph(graph);
  const map = prefixMap(prefixes);
  // Comparing the text takes in the order, which a writer follows.
  return map === graph.prefixes || String(map) === String(graph.prefixes) ? graph : withParts(graph, { prefixes: map });
}

/** The graph with another base, or with none. Its IRIs stay as they are. */
export function withBase(graph: Graph, base: BaseLike | undefined): Graph {
  checkGraph(graph);
  const term = base === undefined ? base : coerceBase(base);
  return term?.value === graph.base?.value ? graph : withParts(graph, { base: term });
}
