import { description } from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { iri } from '@rdfx/iri';
import { blankNode, literal, Quad, quad, RDF, triple, XSD } from '@rdfx/term';
import { createWriter, parse, readDataset, readGraph, write } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { PREFIX } from './reading.js';

const rewritten = (body, options) => write(readDataset(PREFIX + body), options).replace(`${PREFIX}\n`, '');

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

describe('pretty output', () => {
  it.each([
    ':s a :C ;\n    :p 1, 1.5, 1e0, true, "1", "a"@en ;\n    :q ( 1 ( 2 ) [] ), () .\n\n:t :p [ :q 1 ] .\n',
    ':s :p [\n        a :C ;\n        :q 1\n    ], [\n        :q 2\n    ] .\n'.replace(':s :p', ':s\n    :p'),
    ':s\n    :p """two "quoted"\nlines\\"""" .\n',
    ':s :p _:b0 .\n\n_:b0 :p _:b0 .\n',
    '[] :p :o .\n',
    ':s :p :o {| :since 2020 |} .\n',
    ':s :p :o ~ :r .\n\n:r :p <<( :a :b :c )>> .\n',
    '<< :a :b :c >> :p 1 .\n',
    ':s :p 1 .\n\n:g {\n    :s :p 2 .\n\n    :t :p 3 .\n}\n',
    `:s\n    :p\n${['a', 'b', 'c'].map((letter) => `        :${letter.repeat(40)}`).join(',\n')} .\n`,
  ])('is %j', (text) => expect(rewritten(text)).toBe(text));

  it('puts `a` first', () => expect(rewritten(':s :p 1 ; a :C .')).toBe(':s a :C ;\n    :p 1 .\n'));

  it.each([
    ['1.', 'decimal'],
    ['1', 'decimal'],
    ['1.0', 'double'],
    ['NaN', 'double'],
    ['1', 'boolean'],
    ['1 ', 'integer'],
    ['1\n', 'integer'],
    ['1', 'int'],
  ])('quotes %j as xsd:%s', (form, name) =>
    expect(write([triple('x:s', 'x:p', literal(form, XSD(name)))])).toContain(`"^^<${XSD(name)}>`),
  );

  it('declares only the prefixes in use, unless asked', () => {
    const data = description('x:a/b', 'x:p', iri('x:a/c/d'));
    const prefixes = { x: 'x:', unused: 'y:', a: 'x:a/' };
    expect(write(data, { prefixes })).toBe('@prefix x: <x:> .\n@prefix a: <x:a/> .\n\na:b x:p <x:a/c/d> .\n');
    expect(write([], { prefixes: { y: 'y:' }, unusedPrefixes: true, directives: 'sparql' })).toBe('PREFIX y: <y:>\n');
    expect(write([])).toBe('');
  });

  it('writes IRIs relative to the base', () => {
    const graph = readGraph('<#a> <b> <http://other/> .', { base: 'http://h/doc' });
    expect(write(graph)).toBe('@base <http://h/doc> .\n\n<#a> <b> <http://other/> .\n');
    expect(write(graph, { writeBase: false })).toBe('<#a> <b> <http://other/> .\n');
    expect(write(graph, { base: null })).toBe('<http://h/doc#a> <http://h/b> <http://other/> .\n');
  });

  it('takes an indent', () => expect(rewritten(':s a :C ; :p 1 .', { indent: '\t' })).toBe(':s a :C ;\n\t:p 1 .\n'));

  it('keeps labels when asked, and replaces illegal ones one-to-one', () => {
    expect(write([triple('_:one', 'x:p', blankNode('two'))], { blankNodes: 'keep' })).toBe('_:one <x:p> _:two .\n');
    const quads = ['', 'a b', 'a_20_b', 'esc--a_20_b', '\ud800', 'a.'].map((label) =>
      triple(blankNode(label), 'x:p', 1),
    );
    for (const text of [write(quads, { blankNodes: 'keep' }), streamed(quads)])
      expect(readGraph(text).size).toBe(quads.length);
  });

  it('stays linear for a chain of 20,000', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => triple(`_:${index}`, 'x:p', blankNode(`${index + 1}`)));
    const text = write(chain);
    expect(text.length).toBeLessThan(100 * chain.length);
    expect(Graph.isomorphic(parse(text).quads, chain)).toBe(true);
  });
});

describe.each([write, streamed])('%o refuses', (writer) => {
  it.each([
    [iri('x:a> . <x:b> <x:c> <x:d'), 'INVALID_IRI', /x:a> \. </],
    [iri('x:\ud800'), 'INVALID_IRI', /ud800/],
    [literal('a', iri('x:a b')), 'INVALID_IRI', /x:a b/],
    [literal('a', { language: 'en . <x' }), 'INVALID_LANGUAGE_TAG', /en \. <x/],
    [literal('a\ud800'), 'INVALID_LITERAL', /surrogate/],
    [literal('a', RDF.langString), 'INVALID_LITERAL', /language/],
    [triple(iri('x:a b'), 'x:p', 1), 'INVALID_IRI', /x:a b/],
  ])('the object %o', (object, code, message) => {
    for (const format of ['turtle', 'nquads'])
      expect(() => writer([triple('x:s', 'x:p', object)], { format, prefixes: { x: 'x:' } })).toFailWith(code, message);
  });

  it('a bad base, namespace or prefix', () => {
    const quads = [triple('x:s', 'x:p', 1)];
    expect(() => writer(quads, { base: 'x:> . <' })).toFailWith('INVALID_IRI', /base/);
    expect(() => writer(quads, { prefixes: { a: 'x:> . <' }, unusedPrefixes: true })).toFailWith(
      'INVALID_IRI',
      /namespace/,
    );
    expect(() => writer(quads, { prefixes: { 'a: <x:> . b': 'x:' } })).toFailWith('INVALID_PREFIX');
  });

  it('a relative IRI that would not read back', () => {
    for (const options of [{ format: 'ntriples' }, { base: 'x:/' }])
      expect(() => writer([triple('x:s', 'x:p', iri('a'))], options)).toFailWith('RELATIVE_IRI');
  });

  it.each(['turtle', 'ntriples'])('a named graph in %s', (format) => {
    expect(() => writer([quad('x:s', 'x:p', 1, 'x:g')], { format })).toFailWith('NAMED_GRAPH', /x:g/);
  });
});

it('keeps `<< >>` out of a list in a named graph, where N3.js misreads it', () => {
  const body = ':s :p ( << :a :b :c >> 1 ) .';
  expect(rewritten(body)).toBe(`${body}\n`);
  expect(rewritten(`:g { ${body} }`, { format: 'trig' })).not.toMatch(/<< /);
});

describe('sorted output', () => {
  const blocks = Array.from(
    { length: 30 },
    (_, index) => `:s${index % 7} :p [ :id ${index} ; :in [ :x 1 ] ], ( ${index} ) .`,
  );

  it('does not depend on order, labels or the order of prefixes', () => {
    const text = `${blocks.join('\n')} _:a :p _:b . _:b :p _:a . _:c :p _:c, _:a .`;
    const quads = parse(PREFIX + text).quads;
    for (const format of ['turtle', 'ntriples']) {
      const [first, second] = [quads, parse(PREFIX + text).quads.reverse()].map((data) =>
        write(data, { format, order: 'sorted' }),
      );
      expect(second).toBe(first);
    }
  });

  it.each([':s3 :q 1 .', ':s3 :p [] .', ':new :p 1 .'])('changes few lines for one more triple, %s', (added) => {
    const [before, after] = ['', added].map((more) =>
      rewritten(blocks.join('\n') + more, { order: 'sorted' }).split('\n'),
    );
    const firstChange = before.findIndex((line, index) => line !== after[index]);
    const sameAtEnd = before.toReversed().findIndex((line, index) => line !== after.at(-1 - index));
    expect(before.length - firstChange - (sameAtEnd < 0 ? before.length : sameAtEnd)).toBeLessThanOrEqual(1);
  });
});

describe('createWriter', () => {
  it('groups runs, and takes prefixes in mid-stream', () => {
    const text = streamed(
      [
        triple('x:s', 'x:p', 1),
        triple('x:s', 'x:p', 2),
        triple('x:s', 'x:q', 3),
        (writer) => writer.addPrefix('x', 'y:'),
        quad('y:s', 'x:p', 4, 'y:g'),
      ],
      { prefixes: { x: 'x:' }, format: 'trig' },
    );
    expect(text).toBe(
      '@prefix x: <x:> .\n\nx:s x:p 1,\n        2 ;\n    x:q 3 .\n\n@prefix x: <y:> .\n\nx:g {\n    x:s <x:p> 4 .\n}\n',
    );
  });

  it.each(['turtle', 'ntriples'])('leaves no trace of a refused quad in %s', (format) => {
    const refused = (writer) => expect(() => writer.write(triple('x:t', 'x:p', iri('x: ')))).toThrow();
    const quads = [triple('x:s', 'x:p', 1), triple('x:s', 'x:p', 2)];
    expect(streamed([quads[0], refused, quads[1]], { format })).toBe(streamed(quads, { format }));
  });

  it.each(['nquads', 'trig'])('gives onBytes the UTF-8 of what onText gets, in %s', (format) => {
    const texts = ['', 'a"\\\n\u0000\u007f', 'é€', '😀\u007f', `${'long '.repeat(20)}é"`, '\ufffe'];
    const quads = Array.from({ length: 3000 }, (_, index) =>
      quad(
        index % 50 < 25 ? `x:é${index >> 2}` : blankNode(`a b${index >> 2}`),
        `x:${'p'.repeat(index % 200)}`,
        literal(texts[index % 6], [undefined, 'en', { language: 'ar', direction: 'rtl' }, 'x:type', 'de'][index % 5]),
        index % 7 ? undefined : 'x:g',
      ),
    );
    const pieces = [];
    const writer = createWriter({ format, onBytes: (piece) => pieces.push(piece) });
    quads.forEach(writer.write);
    expect(pieces.length).toBeGreaterThan(1);
    writer.end();
    expect(pieces.map((piece) => new TextDecoder().decode(piece)).join('')).toBe(streamed(quads, { format }));
  });

  it('gives onBytes the same when terms come again, at every length and with any character anywhere', () => {
    const odd = ['', '"', '\n', '\u007f', 'é', '\ufffd', '\uffff', '😀', 'ｘ'];
    const lengths = [...Array(140).keys(), 5400, 5460, 20_000];
    const statements = lengths.flatMap((length) => {
      const name = iri(`x:${'n'.repeat(length)}`);
      const node = blankNode('b'.repeat(length));
      const texts = odd.map((character) => `${'t'.repeat(length)}${character}${'u'.repeat(length % 5)}`);
      return texts.flatMap((text) => [
        triple(name, name, literal(text, name)),
        triple(node, name, literal(text, 'en')),
      ]);
    });
    const quads = [...statements, ...statements];
    const pieces = [];
    const writer = createWriter({ format: 'ntriples', onBytes: (piece) => pieces.push(piece) });
    quads.forEach(writer.write);
    for (const bad of [literal(`${'t'.repeat(50)}\ud800`), literal('t', 'e n'), literal('t', 'e n')])
      expect(() => writer.write(triple('x:s', 'x:p', bad))).toThrow(/Cannot write/);
    writer.end();
    expect(Buffer.concat(pieces).toString()).toBe(streamed(quads, { format: 'ntriples' }));
  });

  it('coerces and checks the parts of a quad that was constructed without checks', () => {
    const [s, p] = [iri('x:s'), iri('x:p')];
    const lines = (...parts) => streamed([new Quad(...parts)], { format: 'nquads' });
    expect(lines('x:s', p, s)).toBe('<x:s> <x:p> <x:s> .\n');
    expect(lines(s, 'x:p', s)).toBe('<x:s> <x:p> <x:s> .\n');
    expect(lines(s, p, 'text')).toBe('<x:s> <x:p> "text" .\n');
    expect(lines(s, p, s, 'x:g')).toBe('<x:s> <x:p> <x:s> <x:g> .\n');
    expect(() => lines(literal('s'), p, s)).toThrow(/Invalid subject/);
    expect(() => lines(s, blankNode(), s)).toThrow(/Invalid predicate/);
    expect(() => lines(s, p, quad(s, p, s, 'x:g'))).toThrow(/Invalid object/);
  });

  it('holds bytes back until it is flushed', () => {
    const pieces = [];
    const writer = createWriter({ format: 'ntriples', onBytes: (piece) => pieces.push(piece) });
    const statement = triple('x:s', 'x:p', iri('x:o'));
    writer.write(statement);
    expect(pieces).toEqual([]);
    writer.flush();
    expect(() => writer.write(triple(statement.subject, 'x:p', iri('x: ')))).toFailWith('INVALID_IRI');
    writer.write(statement);
    writer.end();
    expect(pieces.map((piece) => new TextDecoder().decode(piece))).toEqual(Array(2).fill('<x:s> <x:p> <x:o> .\n'));
  });

  it('stays shut after its end', () => expect(() => streamed([(writer) => writer.end()])).toFailWith('CLOSED'));
});

describe('options', () => {
  const data = [['x:/a/s', 'x:/a/p', 1]];

  it('are an object, not a format', () => {
    expect(() => write(data, 'ntriples')).toFailWith('INVALID_ARGUMENT', /format/);
  });

  it('may spell references in their own way, but not break out of one', () => {
    const options = { base: 'x:/a/', writeBase: false };
    expect(write(data, { ...options, relativize: (value) => value.slice(2) })).toBe('</a/s> </a/p> 1 .\n');
    expect(() => write(data, { ...options, relativize: () => '> . <' })).toFailWith('INVALID_IRI');
  });
});
