import type { ForeignFormat } from '../io/formats.js';
import type { Input } from '../io/input.js';
import type { ForeignOptions } from './options.js';
import type { Bytes } from './source-text.js';

/** Reads RDF/XML or JSON-LD in steps. Only the library for that format is loaded. */
export async function* readForeign(
  format: ForeignFormat,
  input: Input,
  options: ForeignOptions,
  chunks: Bytes = input.chunks(),
): AsyncGenerator<void> {
  const read =
    format === 'rdfxml' ? (await import('./rdfxml.js')).readRdfXml : (await import('./jsonld.js')).readJsonLd;
  yield* read(chunks, { contexts: input.flags.context, ...options });
}
