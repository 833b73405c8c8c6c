import type { Dataset } from '@rdfx/dataset';
import { commonPrefixes, merge, type PrefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { write, type WriteOptions } from '@rdfx/turtle';
import type { Input } from './io/input.js';

const STAND_IN = 'file://relative.invalid';

/**
 * The base for reading a file whose relative references are to stay relative: its URL on a host that does not exist.
 * The host sets them apart from `file:` IRIs that the document spells out, which have to stay absolute.
 */
export function standInBase({ url }: Input): string | undefined {
  return url?.replace(/^file:\/\/[^/]*/, STAND_IN);
}

/** The user's prefixes, then the document's, or the common ones if it has none. */
export function outputPrefixes(given: PrefixMapInit, declared: PrefixMap): PrefixMap {
  return merge(given, declared.size ? declared : commonPrefixes, (_, own) => own);
}

/** The options that give relative references back for all that was read against `standIn`. */
export function relativeTo(standIn: string | undefined): WriteOptions {
  return { base: standIn ?? null, writeBase: false };
}

/** Pretty output under the document's own base, or else `given`, or else relative as it was read. */
export function prettyText(
  quads: Iterable<Quad>,
  { base }: Dataset,
  given: string | undefined,
  standIn: string | undefined,
  options: WriteOptions,
): string {
  const declared = base?.value ?? given;
  if (declared !== undefined && !declared.startsWith(STAND_IN)) {
    const text = write(quads, { ...options, base: declared });
    // References from before the document's own base can only stay relative if no base is declared.
    if (!standIn || !text.includes(STAND_IN)) return text;
  }
  return write(quads, { ...options, ...relativeTo(standIn) });
}
