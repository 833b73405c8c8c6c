import { markedEncoding } from './encodings.js';
import type { ForeignFormat } from './formats.js';
import type { Lookahead } from './lookahead.js';

/** Enough for a licence and a list of entities before the root element. */
const HEAD_BYTES = 1 << 16;
const FIRST_LOOK_BYTES = 16;

/** A declaration, comment or document type, or a tag with attributes. No IRI holds a space. */
const XML_START = /^\s*<(?:\?xml\s|!--\s|!DOCTYPE\s|[\w.:-]+\s+[\w.:-]+\s*=|!--[^>]*\s)/;
/** An object with a key, alone or in an array. */
const JSON_START = /^[\s[]*\{\s*"/;
const EMPTY_JSON = /^\s*(?:\[\s*\]|\{\s*\})\s*$/;
/** A start that already rules both out, so that a slow pipe is not waited for. */
const TURTLE_START = /^\s*(?:[^\s<[{]|<<|<[\w+.-]*(?::\/|[#>/]))/;

async function headOf(text: Lookahead, length: number): Promise<string> {
  const head = await text.peek(length);
  return new TextDecoder(markedEncoding(head)).decode(head.subarray(0, HEAD_BYTES));
}

/**
 * The foreign format that a document is in, if any. `named` is what its extension suggests: many an `.owl` holds Turtle.
 * Without that, any XML or JSON is not enough, and it has to show a sign of RDF.
 */
export async function sniff(text: Lookahead, named: ForeignFormat | undefined): Promise<ForeignFormat | undefined> {
  if (TURTLE_START.test(await headOf(text, FIRST_LOOK_BYTES))) return undefined;
  const head = await headOf(text, HEAD_BYTES);
  if (XML_START.test(head)) return named || head.includes('/22-rdf-syntax-ns#') ? 'rdfxml' : undefined;
  if (JSON_START.test(head)) return named || /"@(?:context|id|graph|type)"\s*:/.test(head) ? 'jsonld' : undefined;
  return named === 'jsonld' && EMPTY_JSON.test(head) ? named : undefined;
}
