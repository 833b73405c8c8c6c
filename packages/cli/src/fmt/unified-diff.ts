import { type Color, isTerminal, paint, printable } from '../terminal/style.js';

// A general diff takes quadratic time when most lines change, as they do on a first run. The formatter changes only white
// space and semicolons, so lines can be paired in one pass, by how much else stands before them.

type Sign = ' ' | '-' | '+';

interface Line {
  readonly sign: Sign;
  readonly text: string;
}

const CONTEXT = 3;
const COLORS = new Map<Sign, Color>([
  ['-', 'red'],
  ['+', 'green'],
]);

/** Walks over the lines of one side. */
class Side {
  /** How many characters that formatting keeps have been passed. */
  passed = 0;
  readonly #lines: string[];
  #index = 0;

  constructor(text: string) {
    this.#lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  }

  get line(): string | undefined {
    return this.#lines.at(this.#index);
  }

  /** Where the coming line ends, counted as `passed` is. */
  get reach(): number {
    return this.line === undefined ? Infinity : this.passed + this.line.replace(/[\s;]+/g, '').length;
  }

  take(): string {
    this.passed = this.reach;
    return this.#lines[this.#index++];
  }
}

function paired(before: Side, after: Side): Line[] {
  const lines: Line[] = [];
  // Held back, so that a change shows all its old lines and then all its new ones.
  let added: Line[] = [];
  const endChange = (): void => {
    for (const line of added) lines.push(line);
    added = [];
  };
  while (before.line !== undefined || after.line !== undefined) {
    if (before.line === after.line && before.passed === after.passed) {
      endChange();
      after.take();
      lines.push({ sign: ' ', text: before.take() });
    } else if (before.reach <= after.reach) lines.push({ sign: '-', text: before.take() });
    else added.push({ sign: '+', text: after.take() });
  }
  endChange();
  return lines;
}

/** The ranges of `lines` that hold changes and their context. */
function hunksOf(lines: readonly Line[]): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, { sign }] of lines.entries()) {
    if (sign === ' ') continue;
    const [start, end] = [Math.max(0, index - CONTEXT), index + CONTEXT + 1];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  return hunks;
}

/** A terminal gets nothing that could steer it. Anywhere else the text is exact, so that it can be applied. */
function shown({ sign, text }: Line): string {
  const bare = sign + text.replace(/\n$/, '');
  const safe = isTerminal(process.stdout) ? bare.split('\t').map(printable).join('\t') : bare;
  const color = COLORS.get(sign);
  const ending = text.endsWith('\n') ? '\n' : '\n\\ No newline at end of file\n';
  return (color ? paint(process.stdout, color, safe) : safe) + ending;
}

/** An empty range is named by the line before it. */
function range(skipped: number, count: number): string {
  return `${count ? skipped + 1 : skipped},${count}`;
}

/** The unified diff from a text to its formatted form. */
export function* unifiedDiff(name: string, before: string, after: string): Iterable<string> {
  // The tab tells `patch` where a name with spaces ends.
  const label = printable(name) + (name.includes(' ') ? '\t' : '');
  yield `--- ${label}\n+++ ${label}\n`;
  const lines = paired(new Side(before), new Side(after));
  let [removals, additions] = [0, 0];
  for (const { start, end } of hunksOf(lines)) {
    const hunk = lines.slice(start, end);
    const removed = hunk.filter(({ sign }) => sign === '-').length;
    const added = hunk.filter(({ sign }) => sign === '+').length;
    yield `@@ -${range(start - additions, hunk.length - added)} +${range(start - removals, hunk.length - removed)} @@\n`;
    for (const line of hunk) yield shown(line);
    removals += removed;
    additions += added;
  }
}
