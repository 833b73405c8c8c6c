import { choice, invalidOption } from '../options.js';

/** How Turtle and TriG are laid out, by the writers and by the formatter. */
export interface LayoutOptions {
  /** A number of spaces, 4 by default, or the text of one indent such as `'\t'`. */
  readonly indent?: number | string | undefined;
  /** The column at which lists are broken, 100 by default. A tab counts as four. */
  readonly width?: number | undefined;
  /**
   * `'lf'`, the default, or `'crlf'`. `'keep'` is the first line end of the input, and LF where there is none. A line end
   * inside a long string is part of its value, and never changes.
   */
  readonly endOfLine?: 'lf' | 'crlf' | 'keep' | undefined;
  /** Whether the last predicate of a statement or block of several lines also ends in `;`. `false` by default. */
  readonly trailingSemicolon?: boolean | undefined;
}

/** The options once they are checked. */
export interface Layout {
  readonly indent: string;
  readonly width: number;
  readonly lineEnd: string;
  readonly trailingSemicolon: boolean;
}

const MAX_INDENT = 16;

function indentOf(indent: number | string): string {
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT)
    return ' '.repeat(indent);
  throw invalidOption('indent', indent, `a number from 0 to ${MAX_INDENT}, or spaces and tabs`);
}

function widthOf(width: number): number {
  // What never goes on one line is infinitely wide, and has to be wider than any line.
  if (width === Infinity) return Number.MAX_SAFE_INTEGER;
  if (Number.isInteger(width) && width > 0) return width;
  throw invalidOption('width', width, 'a whole number from 1 up');
}

export function lineEndOf({ endOfLine }: LayoutOptions): string {
  return choice('endOfLine', endOfLine, ['lf', 'crlf', 'keep']) === 'crlf' ? '\r\n' : '\n';
}

export function layoutOf(options: LayoutOptions): Layout {
  const { indent = 4, width = 100 } = options;
  return {
    indent: indentOf(indent),
    width: widthOf(width),
    lineEnd: lineEndOf(options),
    trailingSemicolon: choice('trailingSemicolon', options.trailingSemicolon, [false, true]),
  };
}

/** A line break and the indent of `depth`. */
export function lineStart({ lineEnd, indent }: Layout, depth: number): string {
  return lineEnd + indent.repeat(depth);
}
