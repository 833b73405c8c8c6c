import { createConverter, createParser, createWriter } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { seeded, slip } from './chance.js';
import { bytesOf, cut } from './reading.js';

function throughQuads({ to, onBytes, ...options }) {
  const writer = createWriter({ format: to, onBytes });
  const result = { flush: writer.flush, count: 0 };
  const onQuad = (quad) => {
    writer.write(quad);
    result.count++;
  };
  return Object.assign(result, createParser({ ...options, onQuad }));
}

/** All that comes of a conversion. The output is in Latin-1, which keeps each byte apart. */
function outcome(create, chunks, { recovers, repairs, warns, ...options }) {
  const pieces = [];
  const lent = [];
  const events = [];
  const copyLent = () => pieces.push(...lent.splice(0).map((bytes) => bytes.slice()));
  const note = (event) => events.push(event instanceof Error ? `${event.code} ${event.message}` : event);
  const converter = create({
    to: 'nquads',
    blankNodePrefix: 'b',
    onBytes: (bytes) => (options.reuseBuffer ? lent : pieces).push(bytes),
    onError: recovers ? note : undefined,
    onRepair: repairs ? note : undefined,
    onWarning: warns ? note : undefined,
    onPrefix: note,
    ...options,
  });
  try {
    for (const chunk of chunks) {
      converter.write(chunk);
      copyLent();
    }
    converter.end();
  } catch (error) {
    if (!error.code) throw error;
    note(error);
  }
  converter.flush();
  copyLent();
  return { output: Buffer.concat(pieces).toString('latin1'), events, count: converter.count };
}

function expectSame(chunks, options) {
  const result = outcome(createConverter, chunks, options);
  expect(
    result,
    Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)))
      .toString()
      .slice(0, 2000),
  ).toEqual(outcome(throughQuads, chunks, options));
  return result;
}

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const TEXTS = [
  'a',
  'plain text ',
  'é',
  '木',
  '🌲',
  '\t',
  '\x7f',
  '\x01',
  '\ufffd',
  '\uffff',
  '\\n',
  '\\\\',
  '\\"',
  "\\'",
  '\\u00e9',
  '\\u0022',
  '\\U0001F332',
];
const IRIS = [
  '<x:>',
  '<x:a>',
  '<http://e.example/é/木#long-enough>',
  '<x:\\u0041>',
  '<x+y.z:%20>',
  '<http://www.w3.org/2001/XMLSchema#string>',
];
const NAMES = [':', ':a', 'e:a.b', 'e:a:b', 'e:é', 'e:a\\,b', 'e:%41', 'é:a', 'xsd:string', '<relative>', '<#a>'];
const DIRTY = ['<x:a b>', '<x:{}>', '"\\uD83C\\uDF32"', `""^^<${RDF}langString>`, 'no:a', '<1:a>'];
const LABELS = ['_:a', '_:é', '_:b-0', '_:b_a', '_:esc--a', '_:1.a'];
const BAD_BYTES = [
  [0x80],
  [0xc0, 0x80],
  [0xe0, 0x80, 0x80],
  [0xed, 0xa0, 0x80],
  [0xf0, 0x80, 0x80, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
  [0xe6, 0x9c],
  [0xff, 0xff],
  [0],
];

function documentOf(format, random) {
  const isLineBased = format.startsWith('n');
  const some = (most, make, glue = ' ') => Array.from({ length: 1 + random.below(most) }, make).join(glue);
  const any = (...makers) => random.pick(makers)();
  const iri = () => random.pick(isLineBased ? IRIS : [...IRIS, ...NAMES]);
  const node = () => (random.below(4) ? iri() : random.pick(LABELS));
  const text = (more = []) => some(6, () => random.pick([...TEXTS, ...more]), '');
  const string = () =>
    isLineBased
      ? `"${text()}"`
      : any(
          () => `"${text()}"`,
          () => '""',
          () => `'${text(['"'])}'`,
          () => `"""${text(['\r\n', '"a'])}"""`,
        );
  const literal = () =>
    string() +
    any(
      () => '',
      () => random.pick(['@en', '@EN-gb', '@ar--rtl']),
      () => `^^${iri()}`,
    );
  const simple = () =>
    random.below(40)
      ? any(node, literal, literal, node, () => `<<( ${node()} ${iri()} ${simple()} )>>`)
      : random.pick(DIRTY);
  const nested = (depth) =>
    any(
      () => random.pick(['1', '-1.50', '1e3', 'true', '[]', '()']),
      () => `[ ${pairs(depth)} ]`,
      () => `( ${some(3, () => object(depth))} )`,
      () => `<< ${node()} a ${simple()} ${random.pick(['', '~ :r'])} >>`,
    );
  const object = (depth) => (depth < 2 && !random.below(3) ? nested(depth + 1) : simple());
  const notes = (depth) =>
    depth || random.below(4)
      ? ''
      : some(3, () =>
          any(
            () => `{| ${pairs(1)} |}`,
            () => `~ ${node()}`,
          ),
        );
  const pairs = (depth) =>
    some(2, () => `${iri()} ${some(2, () => `${object(depth)} ${notes(depth)}`, ', ')}`, ' ;\n  ');
  const triples = () => `${node()} ${pairs(0)} .`;
  if (isLineBased)
    return some(6, () => `${node()} ${iri()} ${simple()} ${format === 'nquads' ? any(node, () => '') : ''} .`, '\n');
  const directive = () => random.pick(['PREFIX e: <x:other/>', '@prefix : <y/> .', 'BASE <http://b.example/>']);
  const block = () => (format === 'trig' ? `${node()} { ${triples()} }` : triples());
  return `PREFIX : <x:> PREFIX é: <x:é/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n${some(5, () => any(triples, triples, block, directive), '\n')}`;
}

describe('createConverter gives the bytes and errors of a parser that feeds a writer', () => {
  it.each(['turtle', 'trig', 'ntriples', 'nquads'])('for good and broken documents in %s', (format) => {
    const seen = { quads: 0, errors: 0 };
    for (let seed = 0; seed < Number(process.env.SEEDS ?? 400); seed++) {
      const random = seeded(seed);
      const text = documentOf(format, random);
      const bytes = [...bytesOf(random.below(3) ? text : slip(text, random))];
      if (!random.below(4)) bytes.splice(random.below(bytes.length), 0, ...random.pick(BAD_BYTES));
      const { count, events } = expectSame(cut(Uint8Array.from(bytes), random.pick([1, 5, 64, 1e6])), {
        format,
        to: random.below(8) ? 'nquads' : 'ntriples',
        base: 'http://a.example/b/c',
        prefixes: { e: 'x:e/' },
        blankNodes: random.pick(['fresh', 'keep']),
        reuseBuffer: seed % 2 === 0,
        recovers: random.below(2),
        repairs: random.below(2),
      });
      seen.quads += count;
      seen.errors += events.filter((event) => /\(line \d/.test(event)).length;
    }
    expect([seen.quads > 400, seen.errors > 100]).toEqual([true, true]);
  });

  it.each([
    [
      'long terms',
      `<x:${'s'.repeat(70_000)}> :${'p'.repeat(70_000)} """${'é\n"\\u0041'.repeat(50_000)}""", "${'a'.repeat(16_383)}"^^:${'t'.repeat(70_000)} {| :p 1 |} ~ .`,
    ],
    ['deep triple terms', `:s :p ${'<<( :s :p '.repeat(9000)}"o"${' )>>'.repeat(9000)} .`],
    [
      'more names than are remembered',
      `:s :p ${Array.from({ length: 30_000 }, (_, index) => `:o${index}, "${index}"`).join(', ')} .`,
    ],
    [
      'more prefixes than are remembered',
      Array.from({ length: 2000 }, (_, index) => `PREFIX p${index}: <x:${index}/>`).join('\n') +
        Array.from({ length: 4000 }, (_, index) => `p${index % 2000}:s${index} a :o .`).join('\n'),
    ],
  ])('for %s', (_, text) => {
    for (const reuseBuffer of [false, true])
      expect(expectSame(cut(bytesOf(text), 50_000), { prefixes: { '': 'x:' }, reuseBuffer }).count).toBeGreaterThan(0);
  });

  it.each([
    [{ warns: true }, '<x:s> <x:p> <x:%zz> .', /^INVALID_IRI/],
    [{ prefixes: { r: 'relative/' } }, '<x:s> <x:p> r:o .', /^RELATIVE_IRI/],
    [{ to: 'application/n-triples; version=1.1' }, '<x:s> <x:p> "a"@en--ltr .', /^WRONG_VERSION/],
    [{ to: 'ntriples', format: 'trig' }, '<x:g> { <x:s> <x:p> 1 }', /^NAMED_GRAPH.*<x:g>/],
  ])('with %j', (options, text, event) => {
    expect(expectSame([text], options).events).toEqual([expect.stringMatching(event)]);
  });
});

it('createConverter writes N-Quads by default where there may be graphs, and no other format', () => {
  expect(outcome(createConverter, ['<x:g> { <x:s> a "é"@EN }'], { format: 'trig', to: undefined }).output).toBe(
    `<x:s> <${RDF}type> "Ã©"@en <x:g> .\n`,
  );
  expect(() => createConverter({ to: 'turtle', onBytes() {} })).toFailWith('INVALID_ARGUMENT');
});
