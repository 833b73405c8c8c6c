import { match } from '@rdfx/dataset';
import { type Graph, GraphBuilder } from '@rdfx/graph';
import type { IRI } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import { type ObjectTerm, Quad, termToString } from '@rdfx/term';
import { readDocument, locate, type ReadOptions, type SourceLocation } from '@rdfx/turtle';
import { markedEncoding } from '../io/encodings.js';
import { type ForeignFormat, isForeign } from '../io/formats.js';
import type { Input } from '../io/input.js';

export type Position = 'subject' | 'predicate' | 'object';

/** A document's triples, with their places in its text. */
export interface Placed {
  /** All its graphs as one. */
  readonly graph: Graph;
  readonly placeOf: (triple: Quad, position: Position) => SourceLocation | undefined;
}

/** Byte offsets are counted from a mark at every so many characters. */
const MARK_DISTANCE = 1 << 12;

function tripleOf({ subject, predicate, object }: Quad): Quad {
  return new Quad(subject, predicate, object);
}

function merged(quads: Iterable<Quad>, prefixes: PrefixMapInit): Graph {
  const builder = new GraphBuilder();
  for (const quad of quads) builder.add(tripleOf(quad));
  return builder.build({ prefixes });
}

/** Gives the function from an index in a text to its offset in UTF-8. */
function utf8Offsets(text: string): (index: number) => number {
  // The half of a surrogate pair would count as three bytes.
  const bytesIn = (from: number, to: number): number =>
    Buffer.byteLength(text.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '  '));
  const marks = [0];
  for (let at = MARK_DISTANCE; at <= text.length; at += MARK_DISTANCE) {
    marks.push(marks[marks.length - 1] + bytesIn(at - MARK_DISTANCE, at));
  }
  return (index) => marks[Math.floor(index / MARK_DISTANCE)] + bytesIn(index - (index % MARK_DISTANCE), index);
}

function readNative(bytes: Buffer, options: ReadOptions): Placed {
  const document = readDocument(bytes, options);
  const { dataset, text } = document;
  const offsetOf = markedEncoding(bytes)?.startsWith('utf-16') ? (index: number) => 2 * index : utf8Offsets(text);
  return {
    graph: dataset.size === document.graph.size ? document.graph : merged(dataset, dataset.prefixes),
    placeOf({ subject, predicate, object }, position) {
      const [quad] = match(dataset, subject, predicate, object);
      const place = locate(document, quad).at(0)?.[position];
      return place && { line: place.line, column: place.column, offset: offsetOf(place.start) };
    },
  };
}

async function readOther(format: ForeignFormat, input: Input, bytes: Buffer, options: ReadOptions): Promise<Placed> {
  const { readForeign } = await import('../foreign/index.js');
  const places = new Map<ObjectTerm, SourceLocation>();
  const prefixes = new Map<string, IRI>();
  /** Each triple with the very terms that were read for it. */
  const triples = new Map<string, Quad>();
  const steps = readForeign(
    format,
    input,
    {
      ...options,
      onPrefix: (prefix, namespace) => prefixes.set(prefix, namespace),
      onTerm: (term, place) => places.set(term, place.location()),
      onQuad: (quad) => triples.set(termToString(tripleOf(quad)), quad),
    },
    [bytes],
  );
  while (!(await steps.next()).done);
  return {
    graph: merged(triples.values(), prefixes),
    placeOf(triple, position) {
      const read = triples.get(termToString(triple));
      return read && (places.get(read[position]) ?? places.get(read.subject));
    },
  };
}

/** Reads the bytes of an input that is known to parse. */
export async function readPlaced(input: Input, bytes: Buffer, blankNodePrefix: string): Promise<Placed> {
  const format = await input.syntax();
  const options = { base: input.flags.base ?? input.url, blankNodePrefix };
  return isForeign(format) ? readOther(format, input, bytes, options) : readNative(bytes, { ...options, format });
}
