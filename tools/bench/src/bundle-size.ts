// Holds what an import adds to a browser bundle to its ceiling.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.js';

const LIBRARIES = ['iri', 'term', 'prefixmap', 'description', 'graph', 'dataset', 'turtle', 'query', 'patch', 'mapper'];

const KB = 1024;

interface Entry {
  readonly code: string;
  /** What the bundle has already, so that only what `code` adds to it counts. */
  readonly beside?: string;
  /** In bytes. Peers have none. */
  readonly ceiling?: number;
}

const MATCH = "export { match } from '@rdfx/graph'";
const EDITS =
  "export { add, edit, list, listValues, objects, put, remove, removeResource, replace, subjectsWith } from '@rdfx/graph'";
const EDITOR = [
  "export { readDocument, rewrite } from '@rdfx/turtle'",
  "export { objects, replace, removeResource } from '@rdfx/graph'",
  "export { follow } from '@rdfx/query'",
  "export { pickLanguage } from '@rdfx/term'",
].join('; ');

const ENTRIES: readonly Entry[] = [
  { code: "export { iri, resolve } from '@rdfx/iri'", ceiling: Math.round(1.6 * KB) },
  { code: "export { description, add, get } from '@rdfx/description'", ceiling: 5.5 * KB },
  { code: "export { parse } from '@rdfx/turtle'", ceiling: 22 * KB },
  { code: "export { readGraph, write } from '@rdfx/turtle'", ceiling: 37 * KB },
  { code: "export { follow } from '@rdfx/query'", beside: MATCH, ceiling: 2 * KB },
  { code: "export { query } from '@rdfx/query'", beside: MATCH, ceiling: 4 * KB },
  { code: "export * from '@rdfx/mapper'", beside: EDITS, ceiling: 8.5 * KB },
  { code: EDITOR, ceiling: 56 * KB },
  ...LIBRARIES.map((name) => ({ code: `import * as unused from '@rdfx/${name}'`, ceiling: 0 })),
  { code: "export { Parser } from 'n3'" },
  { code: "export { Parser, Store, Writer } from 'n3'" },
  { code: "export { Parser, Store, Writer } from 'n3'; export { default } from 'grapoi'" },
];

function gzippedSize(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text.trim() ? gzipSync(outputFiles[0].contents).length : 0;
}

const rows = ENTRIES.map(({ code, beside, ceiling }) => {
  const size = beside === undefined ? gzippedSize(code) : gzippedSize(`${beside}; ${code}`) - gzippedSize(beside);
  const fails = size > (ceiling ?? Infinity);
  if (fails) process.exitCode = 1;
  const label = `\`${code}\`${beside === undefined ? '' : `, added to \`${beside}\``}`;
  return [String(size), String(ceiling ?? ''), fails ? 'FAILS' : '', label];
});
printTable('Bundle size, minified and gzipped', ['bytes', 'ceiling', '', 'entry'], rows);
