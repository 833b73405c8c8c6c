import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffQuads, isomorphic } from '@rdfx/graph';
import { sharedFolder } from '@rdfx/test-data';
import { parse, ParseError, write } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { loadCorpus } from '../dist/outside-trials.js';
import { readWithN3 } from '../dist/peers.js';
import {
  checkChunkedEqualsWhole,
  checkReformat,
  checkSortedIsStable,
  checkWrittenReadsBack,
} from '../dist/properties.js';
import { Random } from '../dist/random.js';
import { checkEditsReadBack } from '../dist/rewriting.js';

const cases = sharedFolder('cases');
const corpus = sharedFolder('corpus');

describe.skipIf(!cases)('cases', () => {
  it.each(cases ? JSON.parse(readFileSync(join(cases, 'cases.json'), 'utf8')) : [{}])(
    '$id',
    ({ kind, input, format, base, expected }) => {
      const document = { input: Buffer.from(input), format, base };
      const read = () => parse(input, { format, base }).quads;
      checkChunkedEqualsWhole(document, 1);
      if (kind === 'reject') return expect(read).toThrow(ParseError);
      if (kind === 'read') expect(isomorphic(read(), readWithN3(expected, 'nquads'))).toBe(true);
      checkWrittenReadsBack(document, true);
    },
  );
});

describe.skipIf(!corpus)('corpus', () => {
  const base = 'http://example.org/';

  it.each(corpus ? readdirSync(corpus).filter((name) => /\.(ttl|nt|nq)$/.test(name)) : [''])(
    '%s is read as by N3.js, and written back',
    (name) => {
      const format = { ttl: 'turtle', nt: 'ntriples', nq: 'nquads' }[name.split('.').at(-1)];
      const document = { input: readFileSync(join(corpus, name)), format, base };
      const { quads, ...directives } = parse(document.input, { format, base });
      expect(isomorphic(quads, readWithN3(String(document.input), format, base))).toBe(true);
      expect(isomorphic(quads, readWithN3(write(quads, directives), 'trig'))).toBe(true);
      checkSortedIsStable(quads, directives);
      checkReformat(document);
    },
  );

  it.each(corpus ? loadCorpus(corpus).map((document) => [document.name, document]) : [['']])(
    '%s reads back after edits',
    (name, document) => checkEditsReadBack(document, new Random(name.length), 1),
  );

  it('earl-turtle.ttl is its relabelled, shuffled copy', () => {
    const { quads } = parse(readFileSync(join(corpus, 'earl-turtle.ttl')), { base });
    const shuffled = quads
      .map((quad, index) => [Math.sin(index), quad])
      .sort(([a], [b]) => a - b)
      .map(([, quad]) => quad);
    const copy = parse(write(shuffled, { format: 'ntriples' })).quads;
    expect(isomorphic(quads, copy)).toBe(true);
    expect(diffQuads(quads, copy)).toEqual({ added: [], removed: [] });
  });
});
