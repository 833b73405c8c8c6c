import { type Dataset, DatasetBuilder } from '@rdfx/dataset';
import type { IRI } from '@rdfx/iri';
import { createParser, type Parser, type ParserOptions, type ReadOptions } from '@rdfx/turtle';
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
export async function* parseInSteps(input: Input, options: ParserOptions): AsyncGenerator<void> {
  const syntax = await input.syntax();
  if (isForeign(syntax)) return yield* (await import('./foreign/index.js')).readForeign(syntax, input, options);
  yield* feedInSteps(input, createParser({ format: input.format, ...options }));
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

/** Reads inputs into one dataset, with the last base declared. Where files disagree on a prefix, the first file wins. */
export async function loadInputs(
  inputs: readonly Input[],
  optionsFor: (input: Input, index: number) => ReadOptions,
): Promise<Dataset> {
  const builder = new DatasetBuilder();
  const prefixes = new Map<string, IRI>();
  let base: IRI | undefined;
  for (const [index, input] of inputs.entries()) {
    const own = new Map<string, IRI>();
    await readAll(input, {
      ...optionsFor(input, index),
      onQuad: (quad) => builder.add(quad),
      onPrefix: (prefix, namespace) => own.set(prefix, namespace),
      onBase: (declared) => (base = declared),
    });
    for (const [prefix, namespace] of own) if (!prefixes.has(prefix)) prefixes.set(prefix, namespace);
  }
  return builder.build({ prefixes, base });
}
