import { JsonLdReader } from './json/json-ld-reader.js';
import { readJson } from './json/json-tree.js';
import type { ForeignOptions } from './options.js';
import { type Bytes, SourceText } from './source-text.js';

const VALUES_PER_STEP = 1000;

/**
 * Reads JSON-LD from UTF-8, pausing now and then. Faults are `ParseError`s, as in Turtle. The whole text is held, since
 * a context may come after what it defines.
 */
export async function* readJsonLd(chunks: Bytes, options: ForeignOptions): AsyncGenerator<void> {
  const source = new SourceText();
  let text = '';
  for await (const piece of source.decode(chunks)) text += piece;
  const values = new JsonLdReader(source, options).read(readJson(text, source));
  for (let count = 1; !(await values.next()).done; count++) if (count % VALUES_PER_STEP === 0) yield;
  yield;
}
