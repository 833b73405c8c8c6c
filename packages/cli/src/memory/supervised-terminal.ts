import { isatty, WriteStream } from 'node:tty';
import { channel, isSupervised } from './supervised.js';

/** Standard error leads to the supervisor, which holds back V8's crash report. Colour and progress need the terminal. */
export function joinSupervisorsTerminal(): void {
  if (isSupervised() && isatty(channel + 1))
    Object.defineProperty(process, 'stderr', { value: new WriteStream(channel + 1) });
}
