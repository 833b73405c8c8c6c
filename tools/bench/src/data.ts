import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Format, readGraph, write } from '@rdfx/turtle';
import { generate, type Style } from './generate.js';

export interface Source {
  readonly name: string;
  readonly format: Format;
  readonly text: string;
}

export interface DataFile {
  readonly name: string;
  readonly format: Format;
  readonly path: string;
  readonly megabytes: number;
}

const SOURCES: readonly [file: string, standIn: Style][] = [
  ['schemaorg.ttl', 'vocabulary'],
  ['schemaorg.nt', 'vocabulary'],
  ['qudt-units.ttl', 'measurements'],
  ['earl-turtle.ttl', 'nested'],
];

/** The corpus files, or generated stand-ins for them. */
export function loadSources(corpus: string | undefined): Source[] {
  return SOURCES.map(([file, style]) => {
    const format = file.endsWith('.nt') ? 'ntriples' : 'turtle';
    if (corpus !== undefined) return { name: file, format, text: readFileSync(join(corpus, file), 'utf8') };
    const text = format === 'turtle' ? generate(style) : write(readGraph(generate(style)), { format });
    return { name: `${style}.${format === 'turtle' ? 'ttl' : 'nt'}`, format, text };
  });
}

/** Repeats a source past a size. Each copy has hosts and labels of its own, so that no cache profits from repetition. */
export function scale({ name, format, text }: Source, megabytes: number, folder: string): DataFile {
  const path = join(folder, `${megabytes}-${name}`);
  writeFileSync(path, '');
  for (let copy = 0; statSync(path).size <= megabytes * 1e6; copy++) {
    appendFileSync(path, `${text.replace(/<https?:\/\//g, `$&c${copy}.`).replace(/(?<=\s)_:/g, `_:c${copy}`)}\n`);
  }
  return { name, format, path, megabytes: statSync(path).size / 1e6 };
}

/** The first 10 KB of a source's graph, as a document of its own. */
export function smallFile({ text, format }: Source, folder: string): DataFile {
  const pretty = write(readGraph(text, { format }), { format: 'turtle' });
  const path = join(folder, 'small.ttl');
  writeFileSync(path, pretty.slice(0, pretty.indexOf(' .\n\n', 10_000) + 3));
  return { name: '10 KB', format: 'turtle', path, megabytes: 0.01 };
}
