import { type Dataset, DatasetBuilder } from '@rdfx/dataset';
import type { IRI } from '@rdfx/iri';
import { createParser, type ParserOptions, type ReadOptions } from '@rdfx/turtle';
import { isForeign } from './io/formats.js';
import type { Input } from './io/input.js';
import { explained } from './terminal/report.js';

/** Reads an input of any format, pausing after each chunk so that the caller can pass on what it gave. */
export async function* parseInSteps(input: Input, options: ParserOptions): AsyncGenerator<void> {
  const syntax = await input.syntax();
  if (isForeign(syntax)) return yield* (await import('./foreign/index.js')).readForeign(syntax, input, options);
  const parser = createParser({ format: input.format, ...options });
  for await (const chunk of input.chunks()) {
    parser.write(chunk);
    yield;
  }
  parser.end();
  yield;
}

/** As `parseInSteps`, but a syntax error is shown in its line, and ends the command. */
export async function* readInSteps(input: Input, options: ParserOptions): AsyncGenerator<void> {
  try {
    yield* parseInSteps(input, options);
  } catch (error) {
    throw explained(input, error);
  }
  input.release();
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
