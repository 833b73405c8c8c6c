import { extname } from 'node:path';
import type { Format } from '@rdfx/turtle';

const BY_EXTENSION = new Map<string, Format>([
  ['ttl', 'turtle'],
  ['turtle', 'turtle'],
  ['trig', 'trig'],
  ['nt', 'ntriples'],
  ['ntriples', 'ntriples'],
  ['nq', 'nquads'],
  ['nquads', 'nquads'],
]);

export function isGzipName(path: string): boolean {
  return /\.gz$/i.test(path);
}

/** The extension before any `.gz`, in lower case and without its dot. */
export function extensionOf(path: string): string {
  return extname(isGzipName(path) ? path.slice(0, -3) : path)
    .slice(1)
    .toLowerCase();
}

export function formatOfExtension(extension: string): Format | undefined {
  return BY_EXTENSION.get(extension);
}

export function isLineBased(format: Format | undefined): boolean {
  return format === 'ntriples' || format === 'nquads';
}
