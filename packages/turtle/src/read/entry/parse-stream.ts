import type { Quad } from '@rdfx/term';
import { piecesOf } from './pieces.js';
import { type QuadReader, quadReader } from './quad-reader.js';
import { isResponse, optionsFor } from './response.js';
import type { Source, StreamOptions } from './source.js';
import type { Chunk } from '../scan/transcoder.js';

/**
 * Reads a source as its quads are asked for. The quads before a fault arrive, and then it throws. Leaving the loop early
 * cancels the source.
 */
export function parseStream(source: Source, options: StreamOptions = {}): AsyncIterableIterator<Quad> {
  const { signal } = options;
  let batch: Quad[] = [];
  let taken = 0;
  const pieces = piecesOf(source, signal);
  let isOver = false;
  /** What to throw once the batch is used up. */
  let faults: unknown[] = [];
  let waiting = 0;
  let lastStep: Promise<unknown> = Promise.resolve();

  let reader: QuadReader;
  try {
    reader = quadReader(optionsFor(source, options), { onQuad: (quad) => batch.push(quad) });
  } catch (error) {
    void stop();
    // What a server sent is no fault of the call, and so comes as the source's own errors do.
    if (!isResponse(source)) throw error;
    faults = [error];
  }

  async function stop(): Promise<IteratorResult<Quad>> {
    isOver = true;
    await pieces.cancel();
    return { done: true, value: undefined };
  }

  function feed(piece: Chunk | undefined): void {
    // The consumer may have left while this piece was awaited.
    if (isOver) return;
    isOver = piece === undefined;
    if (piece === undefined) reader.end();
    else reader.write(piece);
  }

  async function step(): Promise<IteratorResult<Quad>> {
    if (signal?.aborted && taken < batch.length) {
      taken = batch.length;
      faults = [signal.reason];
      await stop();
    }
    while (taken === batch.length && !isOver) {
      batch = [];
      taken = 0;
      try {
        feed(await pieces.pull());
      } catch (error) {
        faults = [error];
        await stop();
      }
    }
    waiting--;
    if (taken < batch.length) return { done: false, value: batch[taken++] };
    if (faults.length) throw faults.pop();
    return { done: true, value: undefined };
  }

  // Written out, since an async generator takes twice as long for each quad, and cannot cancel before its first step.
  return {
    next() {
      if (!waiting && taken < batch.length && !signal?.aborted)
        return Promise.resolve({ done: false, value: batch[taken++] });
      waiting++;
      return (lastStep = lastStep.then(step, step));
    },
    return() {
      taken = batch.length;
      faults = [];
      return stop();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
