import { iri, namespace } from '@rdfx/iri';
import { literal, RDF, triple } from '@rdfx/term';
import { describe, expect, it } from 'vitest';
import { locate, ParseError, readDataset, readDocument } from '@rdfx/turtle';

const EX = namespace('http://e.org/');
const HEAD = '@prefix : <http://e.org/> .\n';

function texts(document, statement) {
  return locate(document, statement).map((place) =>
    Object.values(place).map(({ start, end }) => document.text.slice(start, end)),
  );
}

describe('readDocument', () => {
  it('gives the text, and the data with its prefixes and base', () => {
    const text = `${HEAD}@base <d/> . :s :p <o> . :g { :s :p 1 }`;
    const document = readDocument(text, { base: 'http://e.org/' });
    expect(document.text).toBe(text);
    expect(String(document)).toBe(text);
    expect(document.dataset.equals(readDataset(text, { base: 'http://e.org/' }))).toBe(true);
    expect(document.graph.size).toBe(1);
    expect(document.graph.base.value).toBe('http://e.org/d/');
    expect([...document.graph.prefixes].map(([prefix]) => prefix)).toEqual(['']);
    expect(Object.isFrozen(document)).toBe(true);
  });

  it('takes bytes in UTF-8 and UTF-16, and keeps their mark', () => {
    const text = `\ufeff${HEAD}:s :p "é🌲" .`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      const document = readDocument(bytes);
      expect(document.text).toBe(text);
      expect(texts(document, [EX.s, EX.p, 'é🌲'])).toEqual([[':s', ':p', '"é🌲"']]);
    }
  });

  it('throws at the first fault, and at what is no text', () => {
    expect(() => readDocument('<a:s> <a:p> .', { onError: () => undefined })).toThrow(ParseError);
    expect(() => readDocument(Buffer.from('# \xff', 'latin1'))).toThrow(/not UTF-8/);
    expect(() => readDocument(undefined)).toThrow(/a string or a Uint8Array/);
    expect(() => locate('text', [EX.s, EX.p, 1])).toThrow(/readDocument/);
  });
});

describe('locate', () => {
  it('finds every repeat, in order', () => {
    const document = readDocument(
      `${HEAD}:s :p 1, "1"^^<http://www.w3.org/2001/XMLSchema#integer> .\n<http://e.org/s> :p 1 .`,
    );
    expect(texts(document, [EX.s, EX.p, 1])).toEqual([
      [':s', ':p', '1'],
      [':s', ':p', '"1"^^<http://www.w3.org/2001/XMLSchema#integer>'],
      ['<http://e.org/s>', ':p', '1'],
    ]);
    expect(locate(document, [EX.s, EX.p, 2])).toEqual([]);
  });

  it('counts lines and columns as errors do', () => {
    const document = readDocument('\ufeff<a:🌲> <a:p> """a\r\nb\rc""" ,\n "🌲", "x"@en .');
    expect(locate(document, ['a:🌲', 'a:p', literal('x', 'en')])).toEqual([
      {
        subject: { start: 1, end: 7, line: 1, column: 1 },
        predicate: { start: 8, end: 13, line: 1, column: 7 },
        object: { start: 36, end: 42, line: 4, column: 7 },
      },
    ]);
  });

  it('gives the syntax that implies a term with no text', () => {
    const document = readDocument(`${HEAD}:s :p [ :q ( 1 ) ], 2 ~ :r {| :by :me |} . << :a :b :c >> :d 3 .`);
    expect([...document.graph].flatMap((quad) => texts(document, quad).map((place) => place.join('|')))).toEqual([
      ':s|:p|[ :q ( 1 ) ]',
      ':s|:p|2',
      '[ :q ( 1 ) ]|:q|( 1 )',
      '( 1 )|( 1 )|1',
      '( 1 )|( 1 )|)',
      ':r|~|2',
      ':r|:by|:me',
      '<< :a :b :c >>|<< :a :b :c >>|<< :a :b :c >>',
      '<< :a :b :c >>|:d|3',
    ]);
    expect(locate(document, [EX.r, RDF.reifies, triple(EX.s, EX.p, 2)])).toHaveLength(1);
    expect(locate(document, [EX.a, EX.b, EX.c])).toEqual([]);
  });

  it.each([
    ['trig', '<a:s> <a:p> <a:o> .\nGRAPH <a:g> { <a:s> <a:p> <a:o> }\n{ <a:s> <a:p> <a:o> }'],
    ['nquads', '<a:s> <a:p> <a:o> .\n<a:s> <a:p> <a:o> <a:g> .\n<a:s> <a:p> <a:o> .'],
  ])('tells the graphs of %s apart', (format, text) => {
    const document = readDocument(text, { format });
    const lines = (...graph) => locate(document, ['a:s', 'a:p', iri('a:o'), ...graph]).map(({ object }) => object.line);
    expect(lines()).toEqual([1, 3]);
    expect(lines('a:g')).toEqual([2]);
  });
});
