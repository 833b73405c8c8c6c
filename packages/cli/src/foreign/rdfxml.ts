import type { ForeignOptions } from './options.js';
import { type Bytes, SourceText } from './source-text.js';
import { StrictRdfXmlParser } from './xml/strict-parser.js';

/** Reads RDF/XML from UTF-8, pausing after each chunk. Faults are `ParseError`s, as in Turtle. */
export async function* readRdfXml(chunks: Bytes, options: ForeignOptions): AsyncGenerator<void> {
  const source = new SourceText();
  const parser = new StrictRdfXmlParser(source, options);
  for await (const text of source.decode(chunks)) {
    parser.feed(text);
    yield;
  }
  parser.finish();
  yield;
}
