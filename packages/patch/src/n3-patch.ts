import { type Dataset, graphNames } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import { termToString } from '@rdfx/term';
import { WriteError } from '@rdfx/turtle';
import { asDataset, changeBetween } from './change.js';
import { PatchSyntax } from './patch-syntax.js';

const HEAD = '@prefix solid: <http://www.w3.org/ns/solid/terms#> .\n\n_:patch a solid:InsertDeletePatch';

function withoutNamedGraphs(data: Graph | Dataset): Dataset {
  const dataset = asDataset(data);
  const name = graphNames(dataset).at(0);
  if (!name) return dataset;
  const why = 'an N3 Patch has none, so use toSparqlUpdate, or Graph.withName(graph, undefined)';
  throw new WriteError('NAMED_GRAPH', `Cannot write the named graph ${termToString(name)}: ${why}`);
}

/**
 * The {@link https://solidproject.org/TR/protocol#n3-patch | N3 Patch} that turns a Solid server's copy of `before` into
 * `after`, or `''` if they are isomorphic. It pins blank nodes and throws as {@link toSparqlUpdate} does. Some servers
 * refuse one that adds a blank node.
 *
 * @example
 * ```ts
 * const body = toN3Patch(before, after);
 * if (body) await fetch(url, { method: 'PATCH', headers: { 'content-type': 'text/n3' }, body });
 * ```
 */
export function toN3Patch(before: Graph, after: Graph): string {
  const { removed, added, where } = changeBetween(withoutNamedGraphs(before), withoutNamedGraphs(after));
  const syntax = new PatchSyntax(where);
  const formulas = Object.entries({ where, deletes: removed, inserts: added })
    .filter(([, quads]) => quads.length)
    .map(([name, quads]) => `solid:${name} {\n    ${quads.map((quad) => syntax.triple(quad)).join('\n    ')}\n  }`);
  return formulas.length ? `${[HEAD, ...formulas].join(' ;\n  ')} .\n` : '';
}
