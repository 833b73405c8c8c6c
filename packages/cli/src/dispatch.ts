import { convert } from './convert/run.js';
import { plainConversion } from './convert/shortcut.js';
import { isSupervised } from './memory/supervised.js';
import { clearProgress } from './terminal/progress.js';
import { reportFailure } from './terminal/report.js';

/** Runs a command line, given without the program's own name, and sets the exit code. */
export async function dispatch(args: readonly string[]): Promise<void> {
  try {
    const plain = isSupervised() ? undefined : plainConversion(args);
    if (plain) await convert(plain.paths, plain.flags);
    else await (await import('./program.js')).runProgram(args);
  } catch (error) {
    reportFailure(error);
  } finally {
    clearProgress();
  }
}
