import type { ReadOptions } from '../options.js';
import type { Chunk } from '../scan/transcoder.js';

/** The part of a web `ReadableStream` that is used. Some browsers cannot iterate one. */
export interface WebStream {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** The part of a `Response` of `fetch` that is used. */
export interface HttpResponse {
  /** Reading rejects unless it is. */
  readonly ok: boolean;
  /** The status code. */
  readonly status: number;
  /** The default base. */
  readonly url: string;
  /** Its `Content-Type` is the default format. */
  readonly headers: { get(name: string): string | null };
  /** The document. */
  readonly body: WebStream | AsyncIterable<Chunk> | null;
  /** Reading rejects if it is. */
  readonly bodyUsed: boolean;
}

/** A `Response`, a web `ReadableStream`, a Node stream, or any iterable or async iterable of chunks. */
export type Source = HttpResponse | WebStream | AsyncIterable<Chunk> | Iterable<Chunk>;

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
