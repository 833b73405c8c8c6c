import { getHeapStatistics } from 'node:v8';
import { Failure } from '../failure.js';
import { compressionOfContent, compressionOfName, SIGNATURE_BYTES } from '../io/compression/kinds.js';
import { rdfFilesIn } from '../io/folders.js';
import { orStandardInput } from '../io/input.js';
import { rawBytes, statsOf } from '../io/raw-bytes.js';
import { setAdvice } from './advice.js';
import { isSupervised } from './supervised.js';

/** The densest Turtle, a list of digits, takes about this much heap for each of its bytes. */
const HEAP_PER_BYTE = 1000;
/** More than all but generated data shrinks when packed. */
const PACKING_RATIO = 100;
/** How much of standard input is awaited, to see whether it is small. */
const MAX_READ_AHEAD = 1 << 20;

function unpackedSize(size: number, isPacked: boolean): number {
  return isPacked ? size * PACKING_RATIO : size;
}

async function sizeOfStandardInput(): Promise<number> {
  const head = await rawBytes('-').peek(MAX_READ_AHEAD);
  return head.length < MAX_READ_AHEAD ? unpackedSize(head.length, compressionOfContent(head) !== undefined) : Infinity;
}

/** The files of a folder are read one at a time. */
function sizeOfLargestIn(folder: string): number {
  return rdfFilesIn(folder)
    .map(({ path }) => unpackedSize(statsOf(path).size, compressionOfName(path) !== undefined))
    .reduce((a, b) => Math.max(a, b), 0);
}

/** How many bytes of text a path may stand for. */
async function sizeOf(path: string): Promise<number> {
  try {
    const stats = statsOf(path);
    if (stats.isDirectory()) return path === '-' ? 0 : sizeOfLargestIn(path);
    if (path === '-') return await sizeOfStandardInput();
    if (!stats.isFile()) return Infinity;
    const bytes = rawBytes(path);
    const head = await bytes.peek(SIGNATURE_BYTES);
    bytes.close();
    return unpackedSize(stats.size, compressionOfContent(head) !== undefined);
  } catch (error) {
    // The command meets the same fault and reports it in its own way, except on a stream that is now spent.
    if (path === '-') throw error;
    return 0;
  }
}

/**
 * Call this before a command reads anything. No process can catch its own running out of heap, so if the input is large
 * enough for that, the whole command runs in a child process, and this throws a `Failure` with the outcome. `advice`
 * says what to do other than raising the limit.
 */
export async function guardMemory(paths: readonly string[], advice?: string): Promise<void> {
  setAdvice(advice);
  if (isSupervised()) return;
  const operands = orStandardInput(paths);
  let size = 0;
  for (const path of operands) size += await sizeOf(path);
  const heapBytes = getHeapStatistics().heap_size_limit;
  if (size * HEAP_PER_BYTE < heapBytes) return;
  const { supervise } = await import('./supervisor.js');
  throw new Failure(await supervise(heapBytes, operands.includes('-') ? rawBytes('-') : undefined));
}
