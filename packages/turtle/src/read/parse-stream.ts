import type { Quad } from '@rdfx/term';
import { Reader } from './reader.js';
import { piecesOf, type Source, type StreamOptions, throwIfAborted } from './source.js';

/**
 * Reads a source as its quads are asked for. The quads before a fault arrive, and then it throws. Leaving the loop early
 * cancels the source.
 */
export function parseStream(source: Source, options: StreamOptions = {}): AsyncIterableIterator<Quad> {
  const { signal } = options;
  const batch: Quad[] = [];
  const reader = new Reader({ ...options, onQuad: (quad) => batch.push(quad) });

  function* quadsOf(step: () => void): Generator<Quad> {
    try {
      step();
    } finally {
      for (const quad of batch.splice(0)) {
        throwIfAborted(signal);
        yield quad;
      }
    }
  }

  return (async function* () {
    for await (const piece of piecesOf(source, signal)) {
      for (const quad of quadsOf(() => reader.write(piece))) yield quad;
    }
    yield* quadsOf(() => reader.end());
  })();
}
