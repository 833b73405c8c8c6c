import { type Dataset, DatasetBuilder } from '@rdfx/dataset';
import type { IRI } from '@rdfx/iri';
import type { ReadOptions } from '@rdfx/turtle';
import type { Input } from './io/input.js';
import { readAll } from './reading.js';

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
