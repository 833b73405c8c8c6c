// Holds what an import adds to a browser bundle to its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.js';

const LIBRARIES = ['iri', 'term', 'prefixmap', 'description', 'graph', 'dataset', 'turtle'];

const KB = 1024;

interface Entry {
  readonly code: string;
  /** In bytes. Peers have none. */
  readonly budget?: number;
  /** Where a budget is not met yet: the size that the entry may not outgrow meanwhile. Only ever lower it. */
  readonly ceiling?: number;
}

const ENTRIES: readonly Entry[] = [
  { code: "export { iri, resolve } from '@rdfx/iri'", budget: Math.round(1.2 * KB) },
  { code: "export { description, add, get } from '@rdfx/description'", budget: 5 * KB },
  { code: "export { parse } from '@rdfx/turtle'", budget: 10 * KB, ceiling: 13_600 },
  { code: "export { readGraph, write } from '@rdfx/turtle'", budget: 20 * KB, ceiling: 25_000 },
  ...LIBRARIES.map((name) => ({ code: `import * as unused from '@rdfx/${name}'`, budget: 0 })),
  { code: "export { Parser } from 'n3'" },
  { code: "export { Parser, Store, Writer } from 'n3'" },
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

const rows = ENTRIES.map(({ code, budget, ceiling }) => {
  const size = gzippedSize(code);
  const fails = size > (ceiling ?? budget ?? Infinity);
  if (fails) process.exitCode = 1;
  const verdict = fails ? 'FAILS' : size > (budget ?? Infinity) ? `over budget, held under ${ceiling}` : '';
  return [`\`${code}\``, String(size), String(budget ?? ''), verdict];
});
printTable('Bundle size, minified and gzipped', ['entry', 'bytes', 'budget', ''], rows);
