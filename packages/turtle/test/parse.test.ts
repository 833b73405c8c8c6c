import { graphNames } from '@rdfx/dataset';
import { iri, setDefaultBase } from '@rdfx/iri';
import { createParser, parse, readDataset, readGraph } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut, PREFIX, read } from './reading.js';

describe('valid documents, whole and cut at every byte', () => {
  it.each([
    [':s a :C ; :p :a, :b ;; .', 's type C|s p a|s p b'],
    [
      ':s :p 1, -1.5, .5, 1.e3, +1E-2, true.',
      's p "1"^^integer|s p "-1.5"^^decimal|s p ".5"^^decimal|s p "1.e3"^^double|s p "+1E-2"^^double|s p "true"^^boolean',
    ],
    [':s :p 1.:t :p :.:u :p _:a.', 's p "1"^^integer|t p |u p _:b_a'],
    [
      ':s :p (:-1_:a:b).',
      's p _:b-0|_:b-0 first |_:b-0 rest _:b-1|_:b-1 first "-1"^^integer|_:b-1 rest _:b-2|_:b-2 first _:b_a|_:b-2 rest _:b-3|_:b-3 first b|_:b-3 rest nil',
    ],
    [`:s :p "", '€🌲', """a"b""c\n""", '''''a''' .`, 's p ""|s p "€🌲"|s p "a\\"b\\"\\"c\\n"|s p "\'\'a"'],
    [':s :p "\\t\\\\\\u00e9\\U0001F332\\"", "\ufffd\ufeff" .', 's p "\\t\\\\é🌲\\""|s p "\ufffd\ufeff"'],
    [':s :p "a"@EN-gb, "b" @ar--rtl, "c" ^^ :t .', 's p "a"@en-gb|s p "b"@ar--rtl|s p "c"^^t'],
    [':a.b :%41\\, :é:\\. .', 'a.b %41, é:.'],
    ['@prefix a: <x:1> . PREFIX true: <x:2> prefix base: <x:3>\na:a a true:, base: .', '1a type 2|1a type 3'],
    [':a :a :a . @prefix : <x:2> . :a :a :a .', 'a a a|2a 2a 2a'],
    ['@base <x:/a/b> . <c> <c> <c> . BASE <d/> <c> <../c> <x:/./\\u0041> .', '/a/c /a/c /a/c|/a/d/c /a/c /./A'],
    ['[] :p [ :q () ] . [ :p :o ] .', '_:b-0 p _:b-1|_:b-1 q nil|_:b-2 p o'],
    ['VERSION "1.2" :s :p <<( :a :b :c )>> .', 's p <<( a b c )>>'],
    ['<< :a :b :c ~ :r >> :p :o .', 'r reifies <<( a b c )>>|r p o'],
    [':s :p :o ~ {| :q :r |} .', 's p o|_:b-0 reifies <<( s p o )>>|_:b-0 q r'],
    ['# é\r:s :p # "\r\n:o .# end', 's p o'],
  ])('%s', (body, expected) => {
    const text = PREFIX + body;
    for (const chunks of [text, cut(text, 1), cut(bytesOf(text), 1)]) {
      expect(read(chunks)).toMatchObject({ quads: expected.split('|'), errors: [] });
    }
  });

  it('TriG and N-Quads', () => {
    expect(
      read(`${PREFIX}:g { :s :p :o } GRAPH [] { :s :p :o . } { :s :p :d } :s :p :e .`, { format: 'trig' }).quads,
    ).toEqual(['s p o g', 's p o _:b-0', 's p d', 's p e']);
    expect(
      read('<x:s> <x:p> <x:o> <x:g>.\n<x:s><x:p>"o".', { format: 'application/n-quads; charset=utf-8' }).quads,
    ).toEqual(['s p o g', 's p "o"']);
  });
});

describe('files as people save them', () => {
  const text = '<x:s> <x:p> "é🌲" .\r\n<x:s> <x:p> "b" .\r<x:s> oops';
  const utf16 = (source) => Buffer.from(`\ufeff${source}`, 'utf16le');

  it.each([
    ['a string with a mark', `\ufeff${text}`],
    ['UTF-8 with a mark', bytesOf(`\ufeff${text}`)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16BE', utf16(text).swap16()],
  ])('%s', (_, input) => {
    const whole = read([input]);
    expect(whole).toMatchObject({ quads: ['s p "é🌲"', 's p "b"'], errors: ['3:7 UNEXPECTED_TOKEN'] });
    for (const size of [1, 3]) expect(read(cut(input, size))).toEqual(whole);
  });

  it.each(['', '\ufeff', '\n', '# only this'])('%j is empty', (input) => expect(parse(input).quads).toEqual([]));

  it.each([
    ['Latin-1 in a string', Buffer.from('<x:s> <x:p> "café" .', 'latin1'), 17, /Windows-1252/],
    ['Latin-1 beside an escape', Buffer.from('<x:s> <x:p> "\\naé" .', 'latin1'), 17, /0xE9/],
    ['Latin-1 in an IRI', Buffer.from('<x:é> <x:p> 1 .', 'latin1'), 4, /UTF-8/],
    ['Latin-1 in a comment', Buffer.from('# é\n', 'latin1'), 3, /UTF-8/],
    ['a cut character', bytesOf('# 🌲').slice(0, -1), 3, /UTF-8/],
    ['a lone surrogate', '<x:s> <x:p> "\ufffd\ud83c" .', 15, /surrogate/],
    ['a lone surrogate at the end', '# \ud83c', 3, /surrogate/],
    ['a lone surrogate in UTF-16', utf16('# \udf32 '), 3, /surrogate/],
    ['cut UTF-16', utf16('# ab').subarray(0, -1), 4, /cut/],
  ])('refuses %s', (_, input, column, cause) => {
    const whole = read([input]);
    expect(whole).toMatchObject({ errors: [`1:${column} INVALID_ENCODING`], messages: [expect.stringMatching(cause)] });
    expect(read(cut(input, 1))).toEqual(whole);
  });
});

describe('options', () => {
  it('gives the base and prefixes in force at the end', () => {
    const { quads, base, prefixes } = parse('given:a <b> <c> . @base <d/> . @prefix own: <e> .', {
      base: 'x:/',
      prefixes: { given: 'y:' },
    });
    expect([quads[0].subject, quads[0].object, base]).toEqual([iri('y:a'), iri('x:/c'), iri('x:/d/')]);
    expect([...prefixes]).toEqual([
      ['given', iri('y:')],
      ['own', iri('x:/d/e')],
    ]);
  });

  it('falls back on the default base', () => {
    setDefaultBase('x:/');
    const { quads } = read('<a> <b> <c> .');
    setDefaultBase(undefined);
    expect(quads).toEqual(['/a /b /c']);
  });

  it('reports directives and comments', () => {
    const events = [];
    const note = (...args) => events.push(args.join());
    parse('BASE <x:/> # é\nPREFIX a: <b>', { onBase: note, onPrefix: note, onComment: note });
    expect(events).toEqual(['x:/', ' é', 'a,x:/b']);
  });

  it('warns at each use, only when asked', () => {
    const warnings = [];
    const text = '<x:%zz> <x:p> <x:%zz>, "a"@e, "a"@e, "x"^^<http://www.w3.org/2001/XMLSchema#int>, "1"@en .';
    const { quads } = read(text, { onWarning: ({ column, code }) => warnings.push(`${column} ${code}`) });
    expect(warnings).toEqual([
      '1 INVALID_IRI',
      '15 INVALID_IRI',
      '27 INVALID_LANGUAGE_TAG',
      '34 INVALID_LANGUAGE_TAG',
      '43 ILL_TYPED_LITERAL',
    ]);
    expect(quads).toEqual(read(text).quads);
  });

  it.each([{ blankNodes: 'kept' }, { base: 'relative' }, { maxDepth: NaN }, { blankNodePrefix: 'a b' }])(
    'refuses %o',
    (options) => {
      expect(() => parse('', options)).toFailWith('INVALID_ARGUMENT');
    },
  );

  it('refuses other formats and inputs', () => {
    expect(() => parse('', { format: 'application/rdf+xml' })).toFailWith('UNKNOWN_FORMAT');
    for (const input of [undefined, new ArrayBuffer(1), ['a']])
      expect(() => parse(input)).toFailWith('INVALID_ARGUMENT');
  });
});

describe('blank nodes', () => {
  const labels = (text, options) =>
    parse(text, options).quads.flatMap(({ subject, object }) => [subject.value, object.value]);

  it('are never shared by two readings', () =>
    expect(new Set([...labels('_:a <x:p> [] .'), ...labels('_:a <x:p> [] .')]).size).toBe(4));

  it('keep their labels when asked, and never meet a generated one', () => {
    expect(labels('_:a <x:p> [] .', { blankNodes: 'keep' })[0]).toBe('a');
    const options = { blankNodes: 'keep', blankNodePrefix: 'b' };
    const [generated] = labels('[] <x:p> 1 .', options);
    const [displaced] = labels(`_:${generated} <x:p> 1 .`, options);
    expect(new Set(labels(`[] <x:p> _:${generated}, _:${displaced} .`, options)).size).toBe(3);
  });
});

describe('models', () => {
  it('carry the prefixes and base', () => {
    const graph = readGraph(`BASE <x:/> ${PREFIX}:s :p 1, 1 .`);
    expect([graph.size, graph.prefixes.size, graph.base.value]).toEqual([1, 1, 'x:/']);
  });

  it('never drop a named graph', () => {
    expect(graphNames(readDataset('<x:g> { <x:s> <x:p> 1 }'))).toEqual([iri('x:g')]);
    expect(() => readGraph('<x:g> { <x:s> <x:p> 1 }', { format: 'trig' })).toFailWith('NAMED_GRAPH');
    expect(() => readGraph('<x:s> <x:p> <x:o> <x:g> .', { format: 'nquads' })).toFailWith('NAMED_GRAPH');
  });
});

describe('createParser', () => {
  it('lets the caller reuse a buffer', () => {
    const values = [];
    const parser = createParser({ onQuad: ({ object }) => values.push(object.value) });
    const buffer = new Uint8Array(2);
    for (const chunk of cut(bytesOf('<x:s> <x:p> "é🌲", <x:object> .'), 2)) {
      buffer.set(chunk);
      parser.write(buffer.subarray(0, chunk.length));
      buffer.fill(0);
    }
    parser.end();
    expect(values).toEqual(['é🌲', 'x:object']);
  });

  it('gives each quad as soon as it is whole, even after a long token', () => {
    let count = 0;
    const parser = createParser({ onQuad: () => count++ });
    for (const chunk of cut(`<x:s> <x:p> "${'a'.repeat(100_000)}" .\n`, 100)) parser.write(chunk);
    expect(count).toBe(1);
  });

  it('stays shut after its end or an error', () => {
    const [ended, failed] = [0, 1].map(() => createParser({ onQuad() {} }));
    ended.end();
    expect(() => ended.write('')).toFailWith('CLOSED');
    expect(() => failed.write('oops oops')).toFailWith('UNEXPECTED_TOKEN');
    expect(() => failed.end()).toFailWith('UNEXPECTED_TOKEN');
  });

  it("passes on a callback's error, even a ParseError", () => {
    const parser = createParser({ onQuad: () => parse('oops'), onError: () => expect.fail() });
    expect(() => parser.write('<x:s> <x:p> 1 .\n')).toFailWith('UNEXPECTED_TOKEN');
  });
});
