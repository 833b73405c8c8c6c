import { createWriteStream, statSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { ioFailure } from '../failure.js';
import { clearProgress } from '../terminal/progress.js';
import { isGzipName } from './formats.js';
import { replaceFile } from './replace-file.js';

type Text = Iterable<string> | AsyncIterable<Uint8Array>;

/** Each piece is waited for, so a slow reader slows the work down instead of filling memory. */
async function toStandardOutput(text: Text): Promise<void> {
  for await (const piece of text) {
    if (!piece) continue;
    if (process.stdout.isTTY) clearProgress();
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve())),
    );
  }
}

async function toPath(text: Text, path: string): Promise<void> {
  const fill = (stream: Writable): Promise<void> =>
    isGzipName(path) ? pipeline(text, createGzip(), stream) : pipeline(text, stream);
  const old = statSync(path, { throwIfNoEntry: false });
  // A device, a pipe or an inherited descriptor is written to, and never replaced.
  const isStream = (old && !old.isFile()) ?? false;
  if (isStream || /^\/(?:dev\/(?:fd\/|stderr$)|proc\/)/.test(path)) await fill(createWriteStream(path, { flags: 'a' }));
  else await replaceFile(path, old, fill);
}

/** Writes text to a file, or to standard output if there is no path or it is `-`. */
export async function writeOutput(text: Text, path = '-'): Promise<void> {
  const isStandard = path === '-' || path === '/dev/stdout';
  try {
    await (isStandard ? toStandardOutput(text) : toPath(text, path));
  } catch (error) {
    throw ioFailure(`write ${isStandard ? 'to standard output' : path}`, error);
  }
}
