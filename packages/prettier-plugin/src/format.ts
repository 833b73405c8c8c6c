import { ParseError, reformat } from '@rdfx/turtle';
import type { ParserOptions } from 'prettier';

export type Syntax = 'turtle' | 'trig';

/** The error in the form from which Prettier and editors take its place. They count columns in UTF-16 code units. */
function located(error: ParseError, text: string): SyntaxError {
  const { line, reason, code } = error;
  const before = Array.from(text.split('\n', line).at(-1) ?? '').slice(0, error.column - 1);
  const column = before.join('').length + 1;
  const located = new SyntaxError(`${reason} (${line}:${column})`, { cause: error });
  return Object.assign(located, { code, loc: { start: { line, column } } });
}

/** Lays text out by Prettier's settings. Its lines end in LF, as do those that Prettier gives. */
export function format(text: string, syntax: Syntax, settings: ParserOptions): string {
  try {
    return reformat(text, {
      format: syntax,
      indent: settings.useTabs ? '\t' : ' '.repeat(settings.tabWidth),
      width: Math.max(1, settings.printWidth),
      trailingSemicolon: settings.turtleTrailingSemicolon === true,
    });
  } catch (error) {
    throw error instanceof ParseError ? located(error, text) : error;
  }
}
