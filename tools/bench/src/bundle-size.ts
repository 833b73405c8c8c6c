// Holds what an import adds to a browser bundle to its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.js';

const LIBRARIES = ['iri', 'term', 'prefixmap', 'description', 'graph', 'dataset', 'turtle'];

/** An entry module and its budget in bytes; peers have none. */
const ENTRIES: readonly [code: string, budget?: number][] = [
  ["export { iri, resolve } from '@rdfx/iri'", 1200],
  ["export { description, add, get } from '@rdfx/description'", 5000],
  ["export { parse } from '@rdfx/turtle'", 10_000],
  ["export { readGraph, write } from '@rdfx/turtle'", 20_000],
  ...LIBRARIES.map((name): [string, number] => [`import * as unused from '@rdfx/${name}'`, 0]),
  ["export { Parser } from 'n3'"],
  ["export { Parser, Store, Writer } from 'n3'"],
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

const rows = ENTRIES.map(([code, budget]) => {
  const size = gzippedSize(code);
  const isOver = budget !== undefined && size > budget;
  if (isOver) process.exitCode = 1;
  return [`\`${code}\``, `${size}${isOver ? ' OVER' : ''}`, String(budget ?? '')];
});
printTable('Bundle size, minified and gzipped', ['entry', 'bytes', 'budget'], rows);
