import { invalidOption } from '../../options.js';
import { PIECE } from '../scan/sizes.js';
import { checkChunk, type Chunk } from '../scan/transcoder.js';
import { isResponse } from './response.js';
import type { Signal, Source, WebStream } from './source.js';

interface Puller {
  pull(): Promise<{ done?: boolean | undefined; value?: Chunk | undefined }>;
  release(isFinished: boolean): Promise<unknown>;
}

function ignore(): void {
  return undefined;
}

function callIfThere(source: object, method: string, ...args: unknown[]): void {
  const member: unknown = Reflect.get(source, method);
  if (typeof member === 'function') Reflect.apply(member, source, args);
}

function streamPuller(stream: WebStream, awaitsCancel: boolean): Puller {
  const reader = stream.getReader();
  return {
    pull: () => reader.read(),
    async release(isFinished) {
      const cancelled = isFinished ? undefined : reader.cancel().catch(ignore);
      if (awaitsCancel) await cancelled;
      reader.releaseLock();
    },
  };
}

function iteratorPuller(source: AsyncIterable<Chunk> | Iterable<Chunk>): Puller {
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  // A Node stream's iterator hears of errors only between its first step and its end. Any other would end the process.
  if ('destroy' in source) callIfThere(source, 'on', 'error', ignore);
  return {
    pull: async () => iterator.next(),
    async release(isFinished) {
      if (isFinished) return;
      // Nor does that iterator end while it waits for data, or before its first step.
      callIfThere(source, 'destroy');
      await iterator.return?.();
    },
  };
}

function pullerOf(source: Source, awaitsCancel = true): Puller {
  if (typeof source === 'string' || source instanceof Uint8Array) return iteratorPuller([source]);
  // The body of a response that was cloned is not done cancelling until its clone's is.
  if (isResponse(source)) return pullerOf(source.bodyUsed ? [] : (source.body ?? []), false);
  if (Object(source) === source) {
    if ('getReader' in source) return streamPuller(source, awaitsCancel);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return iteratorPuller(source);
  }
  throw invalidOption('source', source, 'a response, a stream or an iterable of chunks');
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
  const release = (isFinished: boolean): Promise<unknown> => (released ??= puller.release(isFinished).catch(ignore));

  /** The abort listener lives for one pull: racing a promise that lives on would keep every chunk. */
  async function nextChunk(): ReturnType<Puller['pull']> {
    let wake = ignore;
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
