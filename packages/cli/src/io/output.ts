import { createWriteStream, type Stats } from 'node:fs';
import { ioFailure, usageFailure } from '../failure.js';
import { type Compression, compressionOfName, packed } from './compression/kinds.js';
import type { Chunks } from './lookahead.js';
import { followLinks, isSameFile } from './paths.js';
import { replaceFile } from './replace-file.js';
import { STDOUT, toStandardError, toStandardOutput } from './standard-output.js';
import { statsAt, statsIfAny } from './stats.js';

/** Output of any length, as text or bytes. Bytes need to last only until the next piece is asked for. */
export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const BATCH = 1 << 16;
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

/** For streams, which ask for more before they have finished with what they have. */
async function* copied(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

async function toPath(chunks: Chunks, path: string): Promise<void> {
  const old = statsIfAny(path);
  // A device, a pipe or an inherited descriptor is written to, and never replaced.
  const isStream = (old && !old.isFile()) ?? false;
  if (!isStream && !/^\/(?:dev\/fd|proc)\//.test(path)) return replaceFile(path, old, chunks);
  const { pipeline } = await import('node:stream/promises');
  await pipeline(copied(chunks), createWriteStream(path, { flags: 'a' }));
}

export function isStandardOutput(path: string): boolean {
  return path === '-' || path === '/dev/stdout';
}

/** What is now at the place that output would go to. It throws if that is no place for a file. */
export function outputStats(path = '-'): Stats | undefined {
  try {
    if (isStandardOutput(path)) return statsAt(STDOUT);
    if (OTHER_ARCHIVE.test(path))
      throw usageFailure(`cannot write ${path}: to compress, end the name in .gz, .bz2, .xz or .zst`);
    const stats = statsIfAny(path);
    if (stats?.isDirectory() || /(?:^|\/)\.{0,2}$/.test(path))
      throw usageFailure(`cannot write ${path}: name a file, not a folder`);
    // A missing folder is better found before the work than after it.
    if (!stats) followLinks(path);
    return stats;
  } catch (error) {
    throw ioFailure(`write ${path}`, error);
  }
}

/** Whether two outputs would end up in one file, which need not exist yet. */
export function isSameDestination(a: string, b: string): boolean {
  if (isStandardOutput(a) && isStandardOutput(b)) return true;
  const [statsA, statsB] = [outputStats(a), outputStats(b)];
  return statsA || statsB ? isSameFile(statsA, statsB) : followLinks(a) === followLinks(b);
}

/** Writes to a file, or to standard output if there is no path or it is `-`. By default the name decides on packing. */
export async function writeOutput(
  pieces: Pieces,
  path = '-',
  packing: Compression | 'none' = compressionOfName(path) ?? 'none',
): Promise<void> {
  outputStats(path);
  const chunks = packing === 'none' ? inBatches(pieces) : packed(copied(inBatches(pieces)), packing, path);
  try {
    if (isStandardOutput(path)) await toStandardOutput(chunks);
    else if (path === '/dev/stderr') await toStandardError(chunks);
    else await toPath(chunks, path);
  } catch (error) {
    throw ioFailure(`write ${isStandardOutput(path) ? 'to standard output' : path}`, error);
  }
}
