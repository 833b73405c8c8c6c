import { clearProgress } from './progress.js';
import { standardStream } from './streams.js';
import { printable } from './style.js';

/** Prints a line that is not data. */
export function say(message: string): void {
  clearProgress();
  standardStream('stderr').write(`${printable(message)}\n`);
}

/** Tells of something that the user may not have wanted, and that does not fail the command. */
export function warn(message: string): void {
  say(`rdfx: warning: ${message}`);
}
