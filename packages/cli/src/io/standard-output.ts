import { writeSync } from 'node:fs';
import { codeOf } from '../failure.js';
import { clearProgress } from '../terminal/progress.js';
import { standardStream } from '../terminal/streams.js';
import type { Chunks } from './lookahead.js';
import { statsAt } from './stats.js';

export const STDOUT = 1;

/** Each piece is waited for, so a slow reader slows the work down instead of filling memory. */
function throughStream(name: 'stdout' | 'stderr', chunk: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    standardStream(name).write(chunk, (error) => (error ? reject(error) : resolve())),
  );
}

/** Gives how much was written, which is less than all if the descriptor is full and set not to wait. */
function writeDirectly(chunk: Uint8Array): number {
  let written = 0;
  try {
    while (written < chunk.length) written += writeSync(STDOUT, chunk, written);
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') throw error;
  }
  return written;
}

/** Goes round Node's stream where it can, which is quicker to start and to run. A Windows console needs the stream. */
export async function toStandardOutput(chunks: Chunks): Promise<void> {
  const mayBeTerminal = statsAt(STDOUT).isCharacterDevice();
  for await (const chunk of chunks) {
    if (mayBeTerminal) clearProgress();
    const written = process.platform === 'win32' ? 0 : writeDirectly(chunk);
    if (written < chunk.length) await throughStream('stdout', chunk.subarray(written));
  }
}

export async function toStandardError(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    clearProgress();
    await throughStream('stderr', chunk);
  }
}
