import { createWriteStream, fstatSync, type Stats, statSync } from 'node:fs';
import { ioFailure, usageFailure } from '../failure.js';
import { clearProgress } from '../terminal/progress.js';
import { type Compression, compressionOfName, packed } from './compression/kinds.js';
import type { Chunks } from './lookahead.js';

/** Output of any length, as text or bytes. */
export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const BATCH = 1 << 16;
const STDOUT = 1;
const OTHER_ARCHIVE = /\.(?:zip|7z|rar|tar|tgz|tbz2?|txz|lz4?|lzma|br|z)$/i;

/** Joins short texts, as each write costs a call to the system. */
async function* inBatches(pieces: Pieces): Chunks {
  let batch = '';
  for await (const piece of pieces) {
    const isText = typeof piece === 'string';
    if (isText) batch += piece;
    if (isText && batch.length < BATCH) continue;
    if (batch) yield Buffer.from(batch);
    batch = '';
    if (!isText) yield piece;
  }
  if (batch) yield Buffer.from(batch);
}

/** Each piece is waited for, so a slow reader slows the work down instead of filling memory. */
async function toStandardStream(chunks: Chunks, stream: NodeJS.WriteStream): Promise<void> {
  for await (const chunk of chunks) {
    if (stream.isTTY) clearProgress();
    await new Promise<void>((resolve, reject) => stream.write(chunk, (error) => (error ? reject(error) : resolve())));
  }
}

async function toPath(chunks: Chunks, path: string): Promise<void> {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device, a pipe or an inherited descriptor is written to, and never replaced.
  const isStream = (old && !old.isFile()) ?? false;
  if (isStream || /^\/(?:dev\/fd|proc)\//.test(path)) {
    const { pipeline } = await import('node:stream/promises');
    await pipeline(chunks, createWriteStream(path, { flags: 'a' }));
  } else {
    const { replaceFile } = await import('./replace-file.js');
    await replaceFile(path, old, chunks);
  }
}

function isStandardOutput(path: string): boolean {
  return path === '-' || path === '/dev/stdout';
}

/** What is now at the place that output would go to. It throws if that is no place for a file. */
export function outputStats(path = '-'): Stats | undefined {
  try {
    if (isStandardOutput(path)) return fstatSync(STDOUT);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || /(?:^|\/)\.{0,2}$/.test(path))
      throw usageFailure(`cannot write ${path}: name a file, not a folder`);
    return stats;
  } catch (error) {
    throw ioFailure(`write ${path}`, error);
  }
}

/** Writes to a file, or to standard output if there is no path or it is `-`. By default the name decides on packing. */
export async function writeOutput(
  pieces: Pieces,
  path = '-',
  packing: Compression | 'none' = compressionOfName(path) ?? 'none',
): Promise<void> {
  outputStats(path);
  if (OTHER_ARCHIVE.test(path))
    throw usageFailure(`cannot write ${path}: to compress, end the name in .gz, .bz2, .xz or .zst`);
  const chunks = packing === 'none' ? inBatches(pieces) : packed(inBatches(pieces), packing, path);
  try {
    if (isStandardOutput(path)) await toStandardStream(chunks, process.stdout);
    else if (path === '/dev/stderr') await toStandardStream(chunks, process.stderr);
    else await toPath(chunks, path);
  } catch (error) {
    throw ioFailure(`write ${isStandardOutput(path) ? 'to standard output' : path}`, error);
  }
}
