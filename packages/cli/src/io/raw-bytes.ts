import { closeSync, createReadStream, openSync, readSync, type Stats } from 'node:fs';
import { ioFailure } from '../failure.js';
import { showProgress } from '../terminal/progress.js';
import { type Chunks, Lookahead } from './lookahead.js';
import { letSignalsThrough } from './signals.js';
import { statsAt } from './stats.js';

const CHUNK = 1 << 16;
const UNINTERRUPTED_BYTES = 1 << 22;
const STDIN = 0;

export function nameOf(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function statsOf(path: string): Stats {
  return statsAt(path === '-' ? STDIN : path);
}

/** A regular file never keeps its reader waiting for long, and handing each read to another thread costs more. */
function* chunksOfFile(path: string): Iterable<Uint8Array> {
  const descriptor = path === '-' ? STDIN : openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(descriptor, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

function chunksOfPipe(path: string): Chunks {
  return path === '-' ? process.stdin : createReadStream(path);
}

async function* withProgress(path: string): Chunks {
  const name = nameOf(path);
  try {
    const stats = statsOf(path);
    const size = stats.isFile() ? stats.size : undefined;
    let done = 0;
    for await (const chunk of stats.isFile() ? chunksOfFile(path) : chunksOfPipe(path)) {
      showProgress(name, (done += chunk.length), size);
      if (done % UNINTERRUPTED_BYTES < chunk.length) await letSignalsThrough();
      yield chunk;
    }
  } catch (error) {
    throw ioFailure(`read ${name}`, error);
  }
}

let standardInput: Lookahead | undefined;

/** The bytes of a file as they are stored. Standard input is one stream, so what was peeked at is not lost. */
export function rawBytes(path: string): Lookahead {
  return path === '-' ? (standardInput ??= new Lookahead(withProgress(path))) : new Lookahead(withProgress(path));
}
