import { writeSync } from 'node:fs';
import { isatty, WriteStream } from 'node:tty';

/** Set for a supervised process, to the descriptor on which it names its temporary files. The next is the user's stderr. */
export const CHANNEL_VARIABLE = 'RDFX_SUPERVISOR_CHANNEL';

const channel = Number(process.env[CHANNEL_VARIABLE]);

export function isSupervised(): boolean {
  return channel > 0;
}

/** Standard error leads to the supervisor, which holds back V8's crash report. Colour and progress need the terminal. */
export function joinSupervisor(): void {
  if (isSupervised() && isatty(channel + 1))
    Object.defineProperty(process, 'stderr', { value: new WriteStream(channel + 1) });
}

/** Lets the supervisor remove a file that a crash would leave behind. */
export function announceTemporary(path: string): void {
  if (isSupervised()) writeSync(channel, `${path}\0`);
}
