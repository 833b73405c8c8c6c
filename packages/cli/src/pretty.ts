import type { Dataset } from '@rdfx/dataset';
import { commonPrefixes, merge, type PrefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { writeChunks, type WriteOptions } from '@rdfx/turtle';
import { mentionsStandIn, relativeTo } from './stand-in-base.js';

/** The user's prefixes, then the document's, or by default the common ones if it has none. */
export function outputPrefixes(given: PrefixMapInit, declared: PrefixMap, usesCommon = !declared.size): PrefixMap {
  return merge(given, usesCommon ? commonPrefixes : declared, (_, own) => own);
}

/** Pretty output under the document's own base, or else `given`, or else relative as it was read. */
export function prettyPieces(
  quads: Iterable<Quad>,
  { base }: Dataset,
  given: string | undefined,
  standIn: string | undefined,
  options: WriteOptions,
): Iterable<string> {
  const declared = base?.value ?? given;
  if (declared !== undefined && !mentionsStandIn(declared)) {
    const pieces = writeChunks(quads, { ...options, base: declared });
    if (!standIn) return pieces;
    // References from before the document's own base can only stay relative if no base is declared.
    const kept = [...pieces];
    if (!kept.some(mentionsStandIn)) return kept;
  }
  return writeChunks(quads, { ...options, ...relativeTo(standIn) });
}
