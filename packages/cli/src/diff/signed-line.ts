import { paint, printable } from '../terminal/style.js';

/** Removed, added, or in both versions. */
export type Sign = '-' | '+' | ' ';

export function signedLine(sign: Sign, text: string): string {
  const line = printable(`${sign} ${text}`);
  return `${sign === ' ' ? line : paint(process.stdout, sign === '+' ? 'green' : 'red', line)}\n`;
}
