import { standardStream } from './streams.js';
import { isTerminal, printable } from './style.js';

/** Short work shows no bar at all. */
const DELAY_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

let nextDraw = DELAY_MS;
let isShown = false;

/** Shows how far a file has been read, if standard error is a terminal. `total` is unknown for a pipe. */
export function showProgress(name: string, done: number, total: number | undefined): void {
  const now = process.uptime() * 1000;
  if (now < nextDraw || done === total || !isTerminal(process.stderr)) return;
  nextDraw = now + REDRAW_MS;
  const share = total ? Math.min(1, done / total) : undefined;
  const bar =
    share === undefined
      ? ''
      : `${'█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${Math.floor(share * 100)}%  `;
  const line = `${bar}${(done / 1e6).toFixed(1)} MB  ${printable(name)}`;
  // A line that wraps could not be erased.
  standardStream('stderr').write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  isShown = true;
}

/** Erases the bar, before anything else is printed. */
export function clearProgress(): void {
  if (isShown) standardStream('stderr').write('\r\x1b[K');
  isShown = false;
}
