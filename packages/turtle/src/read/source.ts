import { invalidOption } from '../options.js';
import type { ReadOptions } from './options.js';
import { checkChunk, type Chunk, PIECE } from './transcoder.js';

/** The part of a web `ReadableStream` that is used. Some browsers cannot iterate one. */
export interface WebStream {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A web `ReadableStream`, a Node stream, or any iterable or async iterable of chunks. */
export type Source = WebStream | AsyncIterable<Chunk> | Iterable<Chunk>;

/** The part of an `AbortSignal` that is used. */
export interface Signal {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** What is thrown once it has. */
  readonly reason: unknown;
  /** Starts to listen. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Stops listening. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of the functions that read a source. */
export interface StreamOptions extends ReadOptions {
  /** Aborting it cancels the source and rejects with its reason, even while the source is silent. */
  readonly signal?: Signal | undefined;
}

interface Puller {
  pull(): Promise<{ done?: boolean | undefined; value?: Chunk | undefined }>;
  release(isFinished: boolean): Promise<unknown>;
}

function pullerOf(source: Source): Puller {
  if (typeof source === 'string' || source instanceof Uint8Array) return pullerOf([source]);
  if (Object(source) === source && 'getReader' in source) {
    const reader = source.getReader();
    return {
      pull: () => reader.read(),
      release: (isFinished) => (isFinished ? Promise.resolve() : reader.cancel()).finally(() => reader.releaseLock()),
    };
  }
  if (Object(source) !== source || !(Symbol.asyncIterator in source || Symbol.iterator in source)) {
    throw invalidOption('source', source, 'a stream or an iterable of chunks');
  }
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    pull: async () => iterator.next(),
    async release(isFinished) {
      if (isFinished) return;
      // A Node stream's iterator does not end while it waits for data, or before its first step.
      if ('destroy' in source && typeof source.destroy === 'function') Reflect.apply(source.destroy, source, []);
      await iterator.return?.();
    },
  };
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** The chunks of a source, cut to a size that keeps each step short. Leaving early cancels the source. */
export async function* piecesOf(source: Source, signal: Signal | undefined): AsyncGenerator<Chunk> {
  const puller = pullerOf(source);
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  let isFinished = false;
  signal?.addEventListener('abort', onAbort);
  try {
    for (;;) {
      throwIfAborted(signal);
      // A new promise each time: racing one that lives on would keep every chunk.
      const { done, value = '' } = await new Promise<Awaited<ReturnType<Puller['pull']>>>((resolve, reject) => {
        wake = () => resolve({});
        puller.pull().then(resolve, reject);
      });
      throwIfAborted(signal);
      if (done) break;
      checkChunk(value);
      for (let start = 0; start < value.length; start += PIECE) {
        yield typeof value === 'string' ? value.slice(start, start + PIECE) : value.subarray(start, start + PIECE);
        throwIfAborted(signal);
      }
    }
    isFinished = true;
  } finally {
    signal?.removeEventListener('abort', onAbort);
    // A failure to cancel must not hide why reading stopped, and an abort must not wait for a source that hangs.
    const released = puller.release(isFinished).catch(() => undefined);
    if (!signal?.aborted) await released;
  }
}
