import { invalidOption } from '../../options.js';
import type { ReadOptions } from '../options.js';
import { PIECE } from '../scan/sizes.js';
import { checkChunk, type Chunk } from '../scan/transcoder.js';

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

/** The chunks of a source, cut to a size that keeps each step short. */
export interface Pieces {
  /** The next piece, or `undefined` at the end. */
  pull(): Promise<Chunk | undefined>;
  /** Cancels the source unless it has ended. It never fails, since that would hide why reading stopped. */
  cancel(): Promise<unknown>;
}

export function piecesOf(source: Source, signal: Signal | undefined): Pieces {
  const puller = pullerOf(source);
  let rest: Chunk = '';
  let released: Promise<unknown> | undefined;
  const release = (isFinished: boolean): Promise<unknown> =>
    (released ??= puller.release(isFinished).catch(() => undefined));

  /** The abort listener lives for one pull: racing a promise that lives on would keep every chunk. */
  async function nextChunk(): ReturnType<Puller['pull']> {
    let wake = (): void => undefined;
    try {
      return await new Promise((resolve, reject) => {
        signal?.addEventListener('abort', (wake = () => resolve({})));
        puller.pull().then(resolve, reject);
      });
    } finally {
      signal?.removeEventListener('abort', wake);
    }
  }

  return {
    async pull() {
      while (!rest.length && !signal?.aborted) {
        const { done, value = '' } = await nextChunk();
        if (done && !signal?.aborted) {
          await release(true);
          return undefined;
        }
        checkChunk(value);
        rest = value;
      }
      if (signal?.aborted) throw signal.reason;
      const whole = rest;
      rest = typeof whole === 'string' ? whole.slice(PIECE) : whole.subarray(PIECE);
      return typeof whole === 'string' ? whole.slice(0, PIECE) : whole.subarray(0, PIECE);
    },
    async cancel() {
      const cancelled = release(false);
      // An abort must not wait for a source that hangs.
      if (!signal?.aborted) await cancelled;
    },
  };
}
