import { createFormatter, parse, readDataset, reformat, write } from '@rdfx/turtle';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { COMMENTS, SPACES, typedDocuments } from './typed-documents.js';

const documents = fc.oneof(typedDocuments(SPACES), typedDocuments(COMMENTS));
const settings = fc.record({
  format: fc.constant('trig'),
  indent: fc.constantFrom(4, 2, 0, '\t'),
  width: fc.constantFrom(100, 60, 30, 1, Infinity),
  endOfLine: fc.constantFrom('lf', 'crlf', 'keep'),
  trailingSemicolon: fc.boolean(),
});

function contentOf(text) {
  const comments = [];
  const { quads } = parse(text, { format: 'trig', blankNodePrefix: 'b', onComment: (each) => comments.push(each) });
  return { comments, quads: quads.map(String) };
}

it('keeps quads and comments under any settings, and a second pass changes nothing', () => {
  fc.assert(
    fc.property(documents, settings, (text, options) => {
      const formatted = reformat(text, options);
      expect(contentOf(formatted)).toEqual(contentOf(text));
      expect(reformat(formatted, options)).toBe(formatted);
      expect(formatted).not.toMatch(/^[ \t]*;\r?$/m);
    }),
    { numRuns: 1000 },
  );
});

it('leaves what the writer wrote under the same settings', () => {
  fc.assert(
    fc.property(documents, settings, (text, options) => {
      const written = write(readDataset(text), options);
      expect(reformat(written, options)).toBe(written);
    }),
  );
});

it('gives the same text in pieces, however its input is cut and encoded', () => {
  const encodings = [(text) => text, (text) => Buffer.from(text), (text) => Buffer.from(`\ufeff${text}`, 'utf16le')];
  const cuts = [fc.constantFrom(...encodings), fc.integer({ min: 1, max: 30 })];
  fc.assert(
    fc.property(documents, settings, fc.boolean(), ...cuts, (typed, options, isCrlf, encode, size) => {
      const text = `# é😀${isCrlf ? '\r\n' : '\n'}${typed}`;
      const input = encode(text);
      let joined = '';
      const formatter = createFormatter({ ...options, onText: (piece) => (joined += piece) });
      for (let start = 0; start < input.length; start += size) formatter.write(input.slice(start, start + size));
      formatter.end();
      expect(joined).toBe(reformat(text, options));
    }),
  );
});

it('gives text out before its input ends', () => {
  const pieces = [];
  const formatter = createFormatter({ endOfLine: 'keep', onText: (piece) => pieces.push(piece) });
  for (let index = 0; index < 10_000; index++) formatter.write(`<s>  <p> ${index}.\r\n`);
  expect(pieces.length).toBeGreaterThan(10);
  formatter.end();
  expect(pieces.join('')).toMatch(/^(<s> <p> \d+ \.\r\n){10000}$/);
});
