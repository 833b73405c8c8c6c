import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Format } from '@rdfx/turtle';
import { ioFailure, usageFailure } from '../failure.js';
import { showProgress } from '../terminal/progress.js';
import { gunzipped, transcoded } from './decoding.js';
import { extensionOf, formatOfExtension, isLineBased } from './formats.js';
import { RecentBytes } from './recent-bytes.js';

/** The flags that say how to read. */
export interface InputFlags {
  readonly from?: Format;
  readonly base?: string;
  readonly encoding?: string;
}

const CHUNK = 1 << 16;

/** A regular file never keeps its reader waiting for long, and handing each read to another thread costs more. */
function* chunksOfFile(path: string): Iterable<Uint8Array> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(descriptor, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A file, or standard input for `-`. Nothing is opened until its chunks are asked for. */
export class Input {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly format: Format;
  /** The file's own URL. A pipe has none. */
  readonly url: string | undefined;
  recent = new RecentBytes();
  readonly #size: number | undefined;
  readonly #encoding: string | undefined;

  constructor(path: string, flags: InputFlags) {
    this.path = path;
    this.name = path === '-' ? '<stdin>' : path;
    this.format = flags.from ?? formatOfExtension(extensionOf(path)) ?? 'turtle';
    // The reader decodes UTF-8 itself, and gives each fault a position.
    this.#encoding = flags.encoding === 'utf-8' ? undefined : flags.encoding;
    try {
      const stats = path === '-' ? undefined : statSync(path);
      if (stats?.isDirectory()) throw usageFailure(`cannot read ${path}: it is a folder`);
      this.#size = stats?.isFile() ? stats.size : undefined;
      this.url = stats?.isFile() ? pathToFileURL(path).href.replace(/[|^[\]]/g, encodeURIComponent) : undefined;
    } catch (error) {
      throw ioFailure(`read ${path}`, error);
    }
  }

  /** The document's bytes, unpacked and transcoded as needed. */
  async *chunks(): AsyncIterable<Uint8Array> {
    const bytes = gunzipped(this.#raw(), this.name);
    for await (const chunk of this.#encoding === undefined ? bytes : transcoded(bytes, this.#encoding, this.name)) {
      this.recent.add(chunk);
      yield chunk;
    }
  }

  /** Lets go of the bytes kept for messages. */
  release(): void {
    this.recent = new RecentBytes();
  }

  async *#raw(): AsyncIterable<Uint8Array> {
    const stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array> =
      this.path === '-'
        ? process.stdin
        : this.url === undefined
          ? createReadStream(this.path)
          : chunksOfFile(this.path);
    let done = 0;
    try {
      for await (const chunk of stream) {
        showProgress(this.name, (done += chunk.length), this.#size);
        yield chunk;
      }
    } catch (error) {
      throw ioFailure(`read ${this.name}`, error);
    }
  }
}

/** The first input that can both hold relative references and give them a base. */
export function firstWithBase(inputs: readonly Input[]): Input | undefined {
  return inputs.find(({ url, format }) => url !== undefined && !isLineBased(format));
}

/** The paths given, or standard input if there are none and something is piped in. */
export function orStandardInput(paths: readonly string[]): readonly string[] {
  if (paths.filter((path) => path === '-').length > 1) throw usageFailure('standard input can be read only once');
  if (paths.length) return paths;
  if (process.stdin.isTTY) throw usageFailure('no input: name a file or pipe one in (see --help)');
  return ['-'];
}
