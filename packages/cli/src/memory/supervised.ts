import { writeSync } from 'node:fs';

/** Set for a supervised process, to the descriptor on which it names its temporary files. The next is the user's stderr. */
export const CHANNEL_VARIABLE = 'RDFX_SUPERVISOR_CHANNEL';

export const channel = Number(process.env[CHANNEL_VARIABLE]);

export function isSupervised(): boolean {
  return channel > 0;
}

/** Lets the supervisor remove a file that a crash would leave behind. */
export function announceTemporary(path: string): void {
  if (isSupervised()) writeSync(channel, `${path}\0`);
}
