// What must hold for any document at all. The W3C runner and the fuzzer both check these.
import assert from 'node:assert/strict';
import { isomorphic } from '@rdfx/graph';
import type { Quad } from '@rdfx/term';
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
import { readWithN3 } from './peers.js';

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

export function checkWrittenReadsBack({ input, format, base }: Document, withN3: boolean): void {
  const { quads, ...directives } = parse(input, { format, base });
  checkQuadsReadBack(quads, directives, withN3);
}

function formatsFor(quads: readonly Quad[]): Format[] {
  return quads.some(({ graph }) => graph.termType !== 'DefaultGraph') ? ['trig', 'nquads'] : ['turtle', 'ntriples'];
}

/** Every way of writing the quads reads back the same: in rdfx and, if asked, in N3.js. */
export function checkQuadsReadBack(quads: readonly Quad[], syntax: SyntaxOptions, withN3: boolean): void {
  for (const format of formatsFor(quads)) {
    const options = { ...syntax, format };
    for (const text of [
      write(quads, options),
      write(quads, { ...options, order: 'sorted' }),
      write(quads, { ...options, blankNodes: 'keep' }),
      streamed(quads, options),
    ]) {
      assert.ok(isomorphic(parse(text, { format }).quads, quads), `rdfx reads other quads from:\n${text}`);
      if (withN3) assert.ok(isomorphic(readWithN3(text, format), quads), `N3.js reads other quads from:\n${text}`);
    }
  }
}

/** Sorted output is the same for the quads in reverse and under other labels. */
export function checkSortedIsStable(quads: readonly Quad[], syntax: SyntaxOptions): void {
  const disguised = parse(write(quads.toReversed(), { format: 'nquads' }), { format: 'nquads' }).quads;
  for (const format of formatsFor(quads)) {
    const options = { ...syntax, format, order: 'sorted' } as const;
    assert.equal(write(disguised, options), write(quads, options));
  }
}

function streamed(quads: readonly Quad[], options: SyntaxOptions): string {
  let text = '';
  const pieces: Uint8Array[] = [];
  for (const callback of [
    { onText: (piece: string) => (text += piece) },
    { onBytes: (piece: Uint8Array) => pieces.push(piece) },
  ]) {
    const writer = createWriter({ ...options, ...callback });
    for (const quad of quads) writer.write(quad);
    writer.end();
  }
  assert.equal(Buffer.concat(pieces).toString(), text);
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
