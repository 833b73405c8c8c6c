import type { Dataset } from '@rdfx/dataset';
import type { Quad } from '@rdfx/term';
import { writeChunks, type WriteOptions } from '@rdfx/turtle';
import { mentionsStandIn, relativeTo } from './stand-in-base.js';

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
