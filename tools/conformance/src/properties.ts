// What must hold for any document at all. The W3C runner and the fuzzer both check these.
import assert from 'node:assert/strict';
import { isomorphic } from '@rdfx/graph';
import type { Quad, QuadLike } from '@rdfx/term';
import {
  createParser,
  createWriter,
  type Format,
  parse,
  ParseError,
  type ReadOptions,
  reformat,
  renderError,
  type SyntaxOptions,
  write,
} from '@rdfx/turtle';
import { Parser as N3Parser } from 'n3';

export interface Document {
  readonly input: Uint8Array;
  readonly format: Format;
  readonly base: string;
}

/** All that a reading reports, in order. Anything thrown but a `ParseError` is passed on. */
function transcript({ input, format, base }: Document, chunkSize: number, recovers: boolean): string[] {
  const events: string[] = [];
  const note = (error: ParseError): void => {
    events.push(`${error.code} ${error.offset} ${renderError(error, input)}`);
  };
  const options: ReadOptions = {
    format,
    base,
    blankNodePrefix: 'b',
    onWarning: note,
    onError: recovers ? note : undefined,
  };
  const parser = createParser({
    ...options,
    onQuad: (quad) => events.push(String(quad)),
    onComment: (text) => events.push(text),
  });
  try {
    for (let start = 0; start < input.length; start += chunkSize)
      parser.write(input.subarray(start, start + chunkSize));
    parser.end();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    note(error);
  }
  return events;
}

export function checkChunkedEqualsWhole(document: Document, chunkSize: number): void {
  for (const recovers of [false, true]) {
    assert.deepEqual(transcript(document, chunkSize, recovers), transcript(document, Infinity, recovers));
  }
}

export function readWithN3(text: string, format: Format): QuadLike[] {
  return new N3Parser({
    format: { turtle: 'Turtle', trig: 'TriG', ntriples: 'N-Triples', nquads: 'N-Quads' }[format],
  }).parse(text);
}

/** Every way of writing the quads reads back the same: in rdfx and, if asked, in N3.js. */
export function checkWrittenReadsBack({ input, format, base }: Document, withN3: boolean): void {
  const { quads, prefixes, base: finalBase } = parse(input, { format, base });
  const hasGraphs = quads.some(({ graph }) => graph.termType !== 'DefaultGraph');
  for (const to of hasGraphs ? (['trig', 'nquads'] as const) : (['turtle', 'ntriples'] as const)) {
    const options = { format: to, prefixes, base: finalBase };
    for (const text of [
      write(quads, options),
      write(quads, { ...options, order: 'sorted' }),
      streamed(quads, options),
    ]) {
      assert.ok(isomorphic(parse(text, { format: to }).quads, quads), `rdfx reads other quads from:\n${text}`);
      if (withN3) assert.ok(isomorphic(readWithN3(text, to), quads), `N3.js reads other quads from:\n${text}`);
    }
  }
}

function streamed(quads: readonly Quad[], options: SyntaxOptions): string {
  let text = '';
  const writer = createWriter({ ...options, onText: (piece) => (text += piece) });
  for (const quad of quads) writer.write(quad);
  writer.end();
  return text;
}

/** Formatting keeps the quads and the comments, and a second pass changes nothing. */
export function checkReformat({ input, format, base }: Document): void {
  if (format !== 'turtle' && format !== 'trig') return;
  const text = reformat(input, { format });
  const [before, after] = [input, text].map((source) => {
    const comments: string[] = [];
    const { quads } = parse(source, {
      format,
      base,
      blankNodePrefix: 'b',
      onComment: (comment) => comments.push(comment.trimEnd()),
    });
    return { comments, quads: quads.map(String) };
  });
  assert.deepEqual(after, before);
  assert.equal(reformat(text, { format }), text);
}
