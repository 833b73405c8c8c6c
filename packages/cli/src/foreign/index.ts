import type { ForeignFormat } from '../io/formats.js';
import type { Input } from '../io/input.js';
import type { ForeignOptions } from './options.js';

/** Reads RDF/XML or JSON-LD in steps. Only the library for that format is loaded. */
export async function* readForeign(format: ForeignFormat, input: Input, options: ForeignOptions): AsyncGenerator<void> {
  const read =
    format === 'rdfxml' ? (await import('./rdfxml.js')).readRdfXml : (await import('./jsonld.js')).readJsonLd;
  yield* read(input.chunks(), { contexts: input.flags.context, ...options });
}
