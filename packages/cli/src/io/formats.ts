import { extname } from 'node:path';
import type { Format } from '@rdfx/turtle';
import { compressionOfName } from './compression/kinds.js';

/** The formats that the command reads through other libraries, and does not write. */
export type ForeignFormat = 'rdfxml' | 'jsonld';

/** Any format that the command reads. */
export type Syntax = Format | ForeignFormat;

export const FORMAT_NAMES = 'turtle, trig, ntriples or nquads';

const BY_EXTENSION = new Map<string, Format>([
  ['ttl', 'turtle'],
  ['turtle', 'turtle'],
  ['trig', 'trig'],
  ['nt', 'ntriples'],
  ['ntriples', 'ntriples'],
  ['nq', 'nquads'],
  ['nquads', 'nquads'],
]);

const FOREIGN_BY_EXTENSION = new Map<string, ForeignFormat>([
  ['rdf', 'rdfxml'],
  ['rdfs', 'rdfxml'],
  ['owl', 'rdfxml'],
  ['xml', 'rdfxml'],
  ['jsonld', 'jsonld'],
  ['json', 'jsonld'],
]);

/** The extension before that of any compression, in lower case and without its dot. */
export function extensionOf(path: string): string {
  return extname(compressionOfName(path) ? path.slice(0, path.lastIndexOf('.')) : path)
    .slice(1)
    .toLowerCase();
}

export function formatOfExtension(extension: string): Format | undefined {
  return BY_EXTENSION.get(extension);
}

export function foreignFormatOfExtension(extension: string): ForeignFormat | undefined {
  return FOREIGN_BY_EXTENSION.get(extension);
}

export function isForeign(syntax: Syntax | undefined): syntax is ForeignFormat {
  return syntax === 'rdfxml' || syntax === 'jsonld';
}

export function isLineBased(syntax: Syntax | undefined): boolean {
  return syntax === 'ntriples' || syntax === 'nquads';
}
