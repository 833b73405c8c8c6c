import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { codeOf, EXIT_INVALID, EXIT_TROUBLE, Failure, ioFailure } from '../../failure.js';
import type { Chunks } from '../lookahead.js';

type Program = 'bzip2' | 'xz' | 'zstd';

const PACKAGES = { bzip2: 'bzip2', xz: 'xz (xz-utils on Debian and Ubuntu)', zstd: 'zstd' };

/** Through these a user's default flags would reach the programs, and could silence a warning or change the format. */
const WITHOUT_DEFAULT_FLAGS = { BZIP: undefined, BZIP2: undefined, XZ_OPT: undefined, XZ_DEFAULTS: undefined };

/** Stops early if the program does, which then says why. */
async function feed(chunks: Chunks, stdin: Writable): Promise<void> {
  stdin.on('error', () => undefined);
  for await (const chunk of chunks) {
    if (await new Promise((resolve) => stdin.write(chunk, resolve))) return;
  }
  stdin.end();
}

/** Runs a program as a filter. Any complaint is a failure: bzip2 exits with 0 after ignoring the rest of a file. */
async function* filtered(
  program: Program,
  flags: readonly string[],
  chunks: Chunks,
  name: string,
  failure: (complaint: string) => Failure,
): Chunks {
  const child = spawn(program, flags, { env: { ...process.env, ...WITHOUT_DEFAULT_FLAGS } });
  try {
    await once(child, 'spawn');
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw ioFailure(`run ${program}`, error);
    throw new Failure(EXIT_TROUBLE, `${name} needs the ${program} program: install ${PACKAGES[program]}`);
  }
  const ending = Promise.all([text(child.stderr), once(child, 'close')]);
  const sourceErrors: unknown[] = [];
  feed(chunks, child.stdin).catch((error: unknown) => {
    sourceErrors.push(error);
    child.kill();
  });
  try {
    yield* child.stdout;
    const [complaint] = await ending;
    if (sourceErrors.length) throw sourceErrors[0];
    if (child.exitCode !== 0 || complaint) throw failure(complaint.trim().split('\n')[0] || `${program} was stopped`);
  } finally {
    child.kill();
  }
}

export function unpackedBy(program: Program, archive: Chunks, name: string): Chunks {
  // Large dumps are often packed with `zstd --long`, whose window zstd refuses by default.
  const flags = program === 'zstd' ? ['-dc', '--memory=2048MB'] : ['-dc'];
  return filtered(
    program,
    flags,
    archive,
    name,
    (complaint) => new Failure(EXIT_INVALID, `${name}: the ${program} data is damaged or cut off (${complaint})`),
  );
}

export function packedBy(program: Program, chunks: Chunks, name: string): Chunks {
  return filtered(
    program,
    ['-c'],
    chunks,
    name,
    (complaint) => new Failure(EXIT_TROUBLE, `cannot write ${name}: ${complaint}`),
  );
}
