import { basename, dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { merge, relativize } from '@rdfx/iri';
import type { WriteOptions } from '@rdfx/turtle';
import type { Input } from './io/input.js';

// Relative references stay relative by being read against a made-up base, and written against it again. No part of that
// base is one that a document would spell out, so `</a>`, `<../b/c>` and `<//d>` keep their meaning under any real base.

const SCHEME = 'x-rdfx-relative:';
/** No valid path holds it, and no prefixed name can, so no prefix carries it into the output. */
const UNNAMED = '[]';
const ROOT = `${SCHEME}//${UNNAMED}`;
/** More folders than a real base has, so that `../` does not run into the root. */
const FOLDER = `${ROOT}${`/${UNNAMED}`.repeat(32)}/`;

function encodedPath(path: string): string {
  return path.split(sep).map(encodeURIComponent).join('/');
}

/** The base for `input`, in output whose references are relative to `first`. A pipe has none. */
export function standInBase(input: Input, first: Input = input): string | undefined {
  if (input.url === undefined || first.url === undefined) return undefined;
  if (input.url === first.url) return FOLDER + UNNAMED + encodedPath(basename(input.path));
  return merge(FOLDER, encodedPath(relative(dirname(fileURLToPath(first.url)), fileURLToPath(input.url)))).value;
}

export function mentionsStandIn(text: string): boolean {
  return text.includes(SCHEME);
}

function referenceTo(iri: string, base: string): string {
  if (!iri.startsWith(SCHEME)) return iri;
  if (!iri.startsWith(`${ROOT}/`)) return iri.slice(SCHEME.length);
  const reference = relativize(iri, base);
  // What is left is a path that starts with two slashes, or a name made by adding to the file's own.
  return reference === iri ? `/.${iri.slice(ROOT.length)}` : reference.replace(/^(?:\.\/)?\[\]/, './');
}

/** The options that give relative references back for all that was read against `standIn`. */
export function relativeTo(standIn: string | undefined): WriteOptions {
  return { base: standIn ?? null, writeBase: false, relativize: referenceTo };
}
