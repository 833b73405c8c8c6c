import { isomorphic } from '@rdfx/graph';
import { dataFactory, literal, Quad, triple } from '@rdfx/term';
import { createWriter, parse, readDataset, readGraph, reformat, write, writeChunks } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { PREFIX } from './reading.js';

const quadsOf = (body) => parse(PREFIX + body, { format: 'trig' }).quads;
const rewritten = (body, options) => write(readDataset(PREFIX + body), options).replace(/^@prefix.*\s+/, '');

function streamed(quads, options) {
  let text = '';
  const writer = createWriter({ ...options, onText: (piece) => (text += piece) });
  for (const item of quads) {
    if (typeof item === 'function') item(writer);
    else writer.write(item);
  }
  writer.end();
  return text;
}

function streamedBytes(quads, options) {
  const pieces = [];
  const writer = createWriter({ ...options, onBytes: (piece) => pieces.push(piece) });
  quads.forEach(writer.write);
  writer.end();
  return Buffer.concat(pieces).toString();
}

const FORMATS = ['turtle', 'trig', 'ntriples', 'nquads'];
const WRITERS = [write, streamed, streamedBytes];

describe('is written as it came', () => {
  it.each([
    '( 1 2 ) :p :o .',
    '( ( 1 ) [ :q 2 ] ) a :C ;\n    :p ( 3 ) .',
    ':g {\n    ( 1 2 ) :p :o .\n}',
    '<< << :a :b :c >> :p :o >> :q 1 .',
    '<< :s :p << :a :b << :d :e 1 >> >> >> :q 1 .',
    ':s :p << << :a :b :c >> :p << :d :e :f >> >> .',
    '<< [] :p [] >> :q 1 .',
    '<< << :a :b :c >> :p :o >> .',
  ])('%j', (text) => expect(rewritten(text)).toBe(`${text}\n`));
});

describe('keeps its labels or cells where the short form would say something else', () => {
  const [first, rest, nil, reifies] = ['first', 'rest', 'nil', 'reifies'].map(
    (name) => `<http://www.w3.org/1999/02/22-rdf-syntax-ns#${name}>`,
  );

  it.each([
    `[] ${first} 1 ; ${rest} ${nil} .`,
    `[] ${first} 1, 2 ; ${rest} ${nil} ; :p :o .`,
    `_:a ${first} 1 ; ${rest} ${nil} ; :p _:a .`,
    `:s :p [ ${first} 1 ; ${rest} ${nil} ; :p :o ] .`,
    `<< << :a :b :c ~ _:r >> :p :o >> :q 1 . _:r :said 2 .`,
    `<< _:a :p _:a >> :q 1 .`,
    `_:a ${reifies} <<( _:b :p 1 )>> . _:b ${reifies} <<( _:a :p 1 )>> .`,
    `<< :s :p <<( _:a :b :c )>> >> :q 1 .`,
    `${'<< '.repeat(40)}:s${' :p :o >>'.repeat(40)} :q 1 .`,
  ])('%s', (body) => {
    for (const order of ['source', 'sorted'])
      expect(isomorphic(parse(write(quadsOf(body), { order })).quads, quadsOf(body))).toBe(true);
  });
});

describe('layout', () => {
  const body = ':s a :C ; :p :one, :two ; :q [ :a 1 ; :b """x\ny\\r\n""" ] . :t :p 1 .';

  it('takes a width, an indent, line ends and a trailing semicolon', () => {
    const options = { width: 16, indent: 2, endOfLine: 'crlf', trailingSemicolon: true };
    const lines = [':s a :C ;', '  :p', '    :one,', '    :two ;', '  :q [', '    :a 1 ;', '    :b """x\ny\\r\n""" ;'];
    const text = write(readGraph(PREFIX + body), options);
    expect(text).toBe([PREFIX.trim(), '', ...lines, '  ] ;', '.', '', ':t :p 1 .', ''].join('\r\n'));
    expect(reformat(text, options)).toBe(text);
  });

  it('is taken by the streaming writer', () => {
    const options = { indent: '\t', endOfLine: 'crlf', trailingSemicolon: true, format: 'trig' };
    expect(streamed(quadsOf(':g { :s :p 1, 2 ; :q 3 . :t :p 1 }'), { ...options, prefixes: { '': 'x:' } })).toBe(
      '@prefix : <x:> .\n\n:g {\n\t:s :p 1,\n\t\t\t2 ;\n\t\t:q 3 ;\n\t.\n\n\t:t :p 1 .\n}\n'.replaceAll('\n', '\r\n'),
    );
  });

  it.each(WRITERS)('gives N-Triples its line ends in %o', (writer) => {
    expect(writer([triple('x:s', 'x:p', 'a\nb')], { format: 'ntriples', endOfLine: 'crlf' })).toBe(
      '<x:s> <x:p> "a\\nb" .\r\n',
    );
  });

  it.each([
    { width: 0 },
    { width: '80' },
    { indent: -1 },
    { indent: 'tab' },
    { endOfLine: 'CRLF' },
    { trailingSemicolon: 1 },
  ])('refuses %j', (options) => {
    const name = new RegExp(Object.keys(options)[0]);
    for (const writer of WRITERS) expect(() => writer([], options)).toFailWith('INVALID_ARGUMENT', name);
    expect(() => reformat('', options)).toFailWith('INVALID_ARGUMENT', name);
  });
});

describe('language tags in their usual case', () => {
  it.each([
    'en',
    'en-GB',
    'zh-Hant-TW',
    'es-419',
    'de-CH-1901',
    'sl-rozaj',
    'en-US-u-ca-roc',
    'x-ab-cdef',
    'ar-EG--rtl',
  ])('%s', (tag) => {
    const quads = quadsOf(`:s :p "a"@${tag.toLowerCase()} .`);
    for (const format of FORMATS) {
      for (const writer of WRITERS) {
        expect(writer(quads, { format, languageTags: 'conventional' })).toContain(`"a"@${tag} .`);
        expect(writer(quads, { format })).toContain(`"a"@${tag.toLowerCase()} .`);
      }
    }
  });
});

describe.each(WRITERS)('the version, in %o', (writer) => {
  const plain = quadsOf(':s :p 1 .');
  const directed = quadsOf(':s :p "a"@ar--rtl .');
  const withTripleTerms = [':s :p <<( :a :b :c )>> .', ':s :p :o {| :q 1 |} .', '<< :a :b :c >> :p 1 .'].map(quadsOf);

  it.each(FORMATS)('is declared first in %s, unless it is 1.1', (format) => {
    const options = { format, base: 'x:/', prefixes: { '': 'x:' } };
    for (const version of ['1.2', '1.2-basic']) {
      const text = writer(plain, { ...options, version });
      expect(text).toBe(`VERSION "${version}"\n${writer(plain, options)}`);
      expect(parse(text, { format }).quads).toEqual(plain);
    }
    expect(writer(plain, { ...options, version: '1.1' })).toBe(writer(plain, options));
  });

  it.each([
    { version: '1.1' },
    { version: '1.1', format: 'nquads' },
    { format: 'text/turtle; charset=utf-8; version=1.1' },
    { format: 'application/n-triples;version="1.1"', version: '1.2' },
  ])('refuses the terms of RDF 1.2 under %j', (options) => {
    for (const quads of [directed, ...withTripleTerms])
      expect(() => writer(quads, options)).toFailWith('WRONG_VERSION', /RDF 1\.1/);
  });

  it('refuses only triple terms under 1.2-basic', () => {
    const options = { format: 'text/turtle;version=1.2-basic' };
    expect(writer(directed, options)).toBe('<x:s> <x:p> "a"@ar--rtl .\n');
    for (const quads of withTripleTerms) expect(() => writer(quads, options)).toFailWith('WRONG_VERSION');
  });

  it('may be any text where it is only declared', () => {
    expect(writer(directed, { declareVersion: 'a "b"' })).toMatch(/^VERSION "a \\"b\\""\n/);
    expect(() => writer(plain, { version: '1.3' })).toFailWith('INVALID_ARGUMENT', /version/);
  });
});

it('declares a version in mid-stream, once, and outside a graph', () => {
  const [first, second] = quadsOf(':g { :s :p 1, 2 }');
  const declare = (writer) => writer.declareVersion('1.2');
  expect(streamed([first, declare, second, declare], { format: 'trig' })).toBe(
    '<x:g> {\n    <x:s> <x:p> 1 .\n}\n\nVERSION "1.2"\n\n<x:g> {\n    <x:s> <x:p> 2 .\n}\n',
  );
});

it.each(WRITERS)('%o refuses a variable in any place', (writer) => {
  const terms = [...['x:s', 'x:p'].map(dataFactory.namedNode), literal('o'), dataFactory.defaultGraph()];
  const quads = terms.map((_, place) => new Quad(...terms.with(place, dataFactory.variable('who'))));
  const nested = quads.slice(0, 3).map((quad) => new Quad(...terms.with(2, quad)));
  for (const format of ['trig', 'nquads'])
    for (const quad of [...quads, ...nested]) expect(() => writer([quad], { format })).toThrow(/\?who/);
});

describe('writeChunks', () => {
  const quads = Array.from({ length: 20_000 }, (_, index) => triple('x:s', 'x:p', `text ${index}`));

  it.each([{}, { order: 'sorted' }, { format: 'ntriples' }, { format: 'nquads', order: 'sorted' }])(
    'gives short pieces of one long statement, with %j',
    (options) => {
      const pieces = [...writeChunks(quads, options)];
      expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(20_000);
      expect(readGraph(pieces.join('')).size).toBe(quads.length);
    },
  );

  it('makes N-Triples as they are asked for', () => {
    function* endless() {
      for (;;) yield quads[0];
    }
    const [piece] = writeChunks(endless(), { format: 'ntriples' });
    expect(piece).toMatch(/^(<x:s> <x:p> "text 0" \.\n)+$/);
  });

  it('refuses bad options at the call', () => {
    for (const format of FORMATS)
      expect(() => writeChunks(quads, { format, languageTags: 'upper' })).toFailWith('INVALID_ARGUMENT');
  });
});
