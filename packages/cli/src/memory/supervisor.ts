import { type ChildProcess, type IOType, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { EXIT_TROUBLE, Failure } from '../failure.js';
import type { Chunks } from '../io/lookahead.js';
import { SIGNALS } from '../io/signals.js';
import { statsAt } from '../io/stats.js';
import { clearProgress } from '../terminal/progress.js';
import { standardStream } from '../terminal/streams.js';
import { isTerminal } from '../terminal/style.js';
import { outOfHeapMessage, tooLargeMessage } from './advice.js';
import { CHANNEL_VARIABLE } from './supervised.js';

const STDERR = 2;
/** How V8 starts its report of a full heap, or of an array or table that cannot grow. */
const CRASH_REPORT = /^\n?(?:<--- Last few GCs|FATAL ERROR: .*out of memory|\n*#\n# Fatal )/m;

function isOpen(descriptor: number): boolean {
  try {
    statsAt(descriptor);
    return true;
  } catch {
    return false;
  }
}

/** The descriptors after the standard three. Those that the arguments name, as a shell's `<(…)` does, are handed on. */
function namedDescriptors(): (IOType | number)[] {
  const matches = process.argv.join(' ').matchAll(/\/(?:dev|proc\/self)\/fd\/(\d+)/g);
  const named = Array.from(matches, (match) => Number(match[1])).filter(isOpen);
  const all = Array.from({ length: Math.max(0, ...named) + 1 }, (_, at) => (named.includes(at) ? at : 'ignore'));
  return all.slice(STDERR + 1);
}

/** Passes the child's messages on up to a crash report, and says whether one came. */
async function relayMessages(child: ChildProcess, messages: AsyncIterable<Buffer>): Promise<boolean> {
  for await (const chunk of messages) {
    const start = chunk.toString('latin1').search(CRASH_REPORT);
    await new Promise((resolve) =>
      standardStream('stderr').write(start < 0 ? chunk : chunk.subarray(0, start), resolve),
    );
    if (start < 0) continue;
    // Before it aborts, which may dump a core as large as the heap.
    child.kill('SIGKILL');
    return true;
  }
  return false;
}

/** Ends this process by the signal that ended the child, unless that came from the system. */
function endAsChildDid(signal: NodeJS.Signals | null): number {
  if (signal === 'SIGKILL')
    throw new Failure(EXIT_TROUBLE, `killed by the system, most likely because ${tooLargeMessage()}`);
  process.kill(process.pid, signal ?? 'SIGTERM');
  return EXIT_TROUBLE;
}

/** Runs this command again in a child process, and gives its exit code. `input` is standard input, if it was begun. */
export async function supervise(heapBytes: number, input: Chunks | undefined): Promise<number> {
  clearProgress();
  const stdio: (IOType | number)[] = [input ? 'pipe' : 'inherit', 'inherit', 'pipe', ...namedDescriptors()];
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: [...stdio, 'pipe', STDERR],
    env: { ...process.env, [CHANNEL_VARIABLE]: String(stdio.length) },
  });
  const { stdin, stderr } = child;
  const channel = child.stdio.at(stdio.length);
  if (!stderr || !(channel instanceof Readable)) throw new Failure(EXIT_TROUBLE, 'cannot start a process');

  let inputError: Error | undefined;
  if (input && stdin) {
    pipeline(input, stdin, (error) => {
      // The child may stop reading, but must not take input that broke off for the whole.
      if (!(error instanceof Failure)) return;
      inputError = error;
      child.kill();
    });
  }
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const [hasCrashed, temporaries] = await Promise.all([
    relayMessages(child, stderr),
    text(channel),
    once(child, 'exit'),
  ]);
  for (const signal of SIGNALS) process.off(signal, forward);
  if (input) process.stdin.destroy();
  if (inputError) throw inputError;
  if (child.exitCode !== null && !hasCrashed) return child.exitCode;

  for (const path of temporaries.split('\0').slice(0, -1)) rmSync(path, { force: true });
  if (isTerminal(process.stderr)) standardStream('stderr').write('\r\x1b[K');
  if (hasCrashed) throw new Failure(EXIT_TROUBLE, outOfHeapMessage(heapBytes));
  return endAsChildDid(child.signalCode);
}
