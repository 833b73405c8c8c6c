import { createParser, type Parser, type ParserOptions } from '@rdfx/turtle';
import { isForeign } from './io/formats.js';
import type { Input } from './io/input.js';
import { explained } from './terminal/report.js';

/** Gives a parser all of an input, pausing after each chunk so that the caller can pass on what it gave. */
export async function* feedInSteps(input: Input, parser: Parser): AsyncGenerator<void> {
  for await (const chunk of input.chunks()) {
    parser.write(chunk);
    yield;
  }
  parser.end();
  yield;
}

/** Reads an input of any format, in such steps. */
async function* parseInSteps(input: Input, options: ParserOptions): AsyncGenerator<void> {
  const syntax = await input.syntax();
  if (isForeign(syntax)) yield* (await import('./foreign/index.js')).readForeign(syntax, input, options);
  else yield* feedInSteps(input, createParser({ format: input.format, ...options }));
}

/** The same steps, but a syntax error is shown in its line, and ends the command. */
export async function* explainingErrors(input: Input, steps: AsyncGenerator<void>): AsyncGenerator<void> {
  try {
    yield* steps;
  } catch (error) {
    throw explained(input, error);
  }
  input.release();
}

export function readInSteps(input: Input, options: ParserOptions): AsyncGenerator<void> {
  return explainingErrors(input, parseInSteps(input, options));
}

export async function readAll(input: Input, options: ParserOptions): Promise<void> {
  const steps = readInSteps(input, options);
  while (!(await steps.next()).done);
}
