import type { Dataset } from '@rdfx/dataset';
import { commonPrefixes, merge, type PrefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { write, type WriteOptions } from '@rdfx/turtle';
import { mentionsStandIn, relativeTo } from './stand-in-base.js';

/** The user's prefixes, then the document's, or the common ones if it has none. */
export function outputPrefixes(given: PrefixMapInit, declared: PrefixMap): PrefixMap {
  return merge(given, declared.size ? declared : commonPrefixes, (_, own) => own);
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
  if (declared !== undefined && !mentionsStandIn(declared)) {
    const text = write(quads, { ...options, base: declared });
    // References from before the document's own base can only stay relative if no base is declared.
    if (!standIn || !mentionsStandIn(text)) return text;
  }
  return write(quads, { ...options, ...relativeTo(standIn) });
}

export function prettyPieces(...args: Parameters<typeof prettyText>): Iterable<string> {
  return [prettyText(...args)];
}
