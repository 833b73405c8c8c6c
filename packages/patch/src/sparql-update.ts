import type { Dataset } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import { RdfxError } from '@rdfx/iri';
import { type GraphName, type Quad, TermMapBuilder } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { asDataset, changeBetween } from './change.js';
import { PatchSyntax } from './patch-syntax.js';

function inGraph(syntax: PatchSyntax, name: GraphName, triples: string[]): string[] {
  if (name.termType === 'DefaultGraph') return triples;
  const text = syntax.term(name);
  if (text.startsWith('_:')) {
    const why = 'SPARQL cannot name a graph with a new blank node. Give the graph an IRI';
    throw new RdfxError('AMBIGUOUS_PATCH', `Cannot patch the graph ${showValue(name)}: ${why}`);
  }
  return [`GRAPH ${text} {`, ...triples.map((triple) => `  ${triple}`), '}'];
}

/** A keyword and its quads in braces, or nothing if there are none. */
function clause(syntax: PatchSyntax, keyword: string, quads: readonly Quad[]): string[] {
  const byGraph = new TermMapBuilder<GraphName, string[]>();
  for (const quad of quads) byGraph.update(quad.graph, (triples = []) => triples).push(syntax.triple(quad));
  const groups = byGraph.build((triples, name) => ({ lines: inGraph(syntax, name, triples) }));
  const lines = [...groups.values()].flatMap((group) => group.lines);
  return lines.length ? [`${keyword} {\n  ${lines.join('\n  ')}\n}`] : [];
}

/**
 * The {@link https://www.w3.org/TR/sparql11-update/ | SPARQL Update} that turns a server's copy of `before` into `after`,
 * or `''` if they are isomorphic. A blank node that the change touches becomes a variable, pinned by a `WHERE` of plain
 * triple patterns that matches `before` exactly once. Where there is none, it throws `AMBIGUOUS_PATCH`. A term that
 * cannot be written throws as in `write`.
 *
 * @example
 * ```ts
 * const body = toSparqlUpdate(before, after);
 * if (body) await fetch(url, { method: 'PATCH', headers: { 'content-type': 'application/sparql-update' }, body });
 * ```
 */
export function toSparqlUpdate(before: Graph | Dataset, after: Graph | Dataset): string {
  const { removed, added, where } = changeBetween(asDataset(before), asDataset(after));
  const syntax = new PatchSyntax(where);
  const text = where.length
    ? [clause(syntax, 'DELETE', removed), clause(syntax, 'INSERT', added), clause(syntax, 'WHERE', where)]
        .flat()
        .join('\n')
    : [clause(syntax, 'DELETE DATA', removed), clause(syntax, 'INSERT DATA', added)].flat().join(' ;\n');
  return text && `${text}\n`;
}
