import * as G from '@rdfx/graph';
import * as M from '@rdfx/mapper';
import { literal } from '@rdfx/term';
import { write } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { EX, problemsOf, ttl } from './fixtures.js';

const sorted = (graph) => write(graph, { order: 'sorted' });

/** Decodes `:s`, changes it, and expects these triples. */
function expectEdit(before, shape, change, after) {
  const graph = ttl(before);
  const value = M.decode(graph, EX.s, shape);
  expect(sorted(M.encode(graph, shape, { ...value, ...change(value) }))).toBe(sorted(ttl(after)));
}

describe('terms', () => {
  it.each([
    ['number', '7.50', 7.5, '7.50'],
    ['number', '7.50', 8, '"8"^^xsd:decimal'],
    ['number', '7.50', 1e-7, '0.0000001'],
    ['number', '7.50', Infinity, '"INF"^^xsd:double'],
    ['number', '7', 7.25, '7.25E0'],
    ['number', '"1"^^xsd:float', 0.5, '"5.0E-1"^^xsd:float'],
    ['number', '0.12345678901234567890123', 0.12345678901234568, '0.12345678901234567890123'],
    ['integer', '"07"^^xsd:int', 7, '"07"^^xsd:int'],
    ['integer', '"07"^^xsd:int', 8, '"8"^^xsd:int'],
    ['integer', '"07"^^xsd:byte', 300, '300'],
    ['string', '"a"@ar--rtl', 'b', '"b"@ar--rtl'],
    ['string', '"a"^^xsd:token', 'b', '"b"^^xsd:token'],
    ['string', '"a"^^xsd:token', ' b', '" b"'],
    ['boolean', '"1"^^xsd:boolean', true, '"1"^^xsd:boolean'],
    ['dateTime', '"1970-01-01T01:00:00+01:00"^^xsd:dateTime', new Date(0), '"1970-01-01T01:00:00+01:00"^^xsd:dateTime'],
    [
      'dateTime',
      '"2000-01-01T00:00:00Z"^^xsd:dateTimeStamp',
      new Date(0),
      '"1970-01-01T00:00:00.000Z"^^xsd:dateTimeStamp',
    ],
    ['ref', ':a', 'http://e.org/b', ':b'],
    ['term', '"07"^^xsd:int', literal(7), '7'],
  ])('%s: %s set to %s is %s', (kind, before, v, after) => {
    expectEdit(`:s :p ${before} .`, M.shape({ v: M.one(EX.p, M[kind]) }), () => ({ v }), `:s :p ${after} .`);
  });

  it('gives a new member the datatype of its siblings but not their language, and stores a repeat once', () => {
    const Sets = M.shape({ n: M.many(EX.n, M.integer), t: M.many(EX.t, M.string) });
    const change = () => ({ n: [1, 1, 2, 2], t: ['a', 'b'] });
    expectEdit(
      ':s :n "01"^^xsd:int ; :t "a"@en .',
      Sets,
      change,
      ':s :n "01"^^xsd:int, "2"^^xsd:int ; :t "a"@en, "b" .',
    );
  });

  it.each([
    ['many', '"Katze"@de', ['dog'], '"dog"'],
    ['many', '"a"@en, "Katze"@de', ['a', 'dog'], '"a"@en, "dog"'],
    ['ordered', '("Katze"@de "a")', ['a', 'dog'], '("a" "dog")'],
    ['ordered', '("Katze"@de "a")', ['Hund', 'a'], '("Hund"@de "a")'],
  ])('hands a language on only in its own place: %s %s set to %j', (form, before, v, after) => {
    expectEdit(`:s :p ${before} .`, M.shape({ v: M[form](EX.p, M.string) }), () => ({ v }), `:s :p ${after} .`);
  });

  it('changes one language, and keeps its direction', () => {
    const change = ({ name }) => ({ name: { de: 'd', ar: 'x', '': name[''] } });
    const Named = M.shape({ name: M.localized(EX.name) });
    expectEdit(':s :name "a"@ar--rtl, "e"@en, "n" .', Named, change, ':s :name "x"@ar--rtl, "d"@de, "n" .');
  });
});

const Address = M.shape({ city: M.one(EX.city, M.string) }, { type: EX.Address });
const Person = M.shape({
  born: M.optional(EX.born, M.integer),
  home: M.optional(EX.home, Address),
  trips: M.ordered(EX.trips, Address),
  fans: M.many(EX.knows, M.ref, { inverse: true }),
});

describe('nested values', () => {
  const before = ':s :other 1 ; :home [ :city "a" ; :geo [ :lat 1 ] ] .';

  it('keeps an edited node and its unmapped triples', () => {
    expectEdit(before, Person, ({ home }) => ({ home: { ...home, city: 'b' } }), before.replace('"a"', '"b"'));
  });

  it('drops a replaced or missing node whole', () => {
    expectEdit(before, Person, () => ({ home: undefined }), ':s :other 1 .');
    expectEdit(before, Person, () => ({ home: { city: 'b' } }), ':s :other 1 ; :home [ a :Address ; :city "b" ] .');
  });

  it('keeps a node that moved, that is named, or that something else refers to', () => {
    const moved = ':s :other 1 ; :trips ([ a :Address ; :city "a" ; :geo [ :lat 1 ] ]) .';
    expectEdit(before, Person, ({ home }) => ({ home: undefined, trips: [home] }), moved);
    expectEdit(':s :home :h . :h :city "a" .', Person, () => ({ home: undefined }), ':h :city "a" .');
    expectEdit(
      ':s :home _:h . :t :home _:h . _:h :city "a" .',
      Person,
      () => ({ home: undefined }),
      ':t :home [ :city "a" ] .',
    );
  });

  it('sets inverse fields', () => {
    const change = () => ({ fans: ['http://e.org/b'] });
    expectEdit(':a :knows :s, :t . :b :knows :t .', Person, change, ':a :knows :t . :b :knows :t, :s .');
  });

  it('makes a new blank node of a value with no id, and states its type', () => {
    expect(sorted(M.encode(ttl(''), Address, { city: 'a' }))).toBe(sorted(ttl('[] a :Address ; :city "a" .')));
  });

  it('encodes into a later version of the graph', () => {
    const first = ttl(before);
    const value = M.decode(first, EX.s, Person);
    const later = G.add(first, [value.home.id, EX.zip, 1]);
    const saved = M.encode(later, Person, { ...value, home: { ...value.home, city: 'b' } });
    expect(sorted(saved)).toBe(sorted(ttl(before.replace('"a"', '"b" ; :zip 1'))));
  });
});

describe('lists', () => {
  const Numbers = M.shape({ v: M.ordered(EX.p, M.number) });

  it.each([
    [':s :p (1.50 2 3) .', [3, 1.5, 2], ':s :p (3 1.50 2) .'],
    [':s :p (1 2 3) .', [1, 3], ':s :p (1 3) .'],
    [':s :p (1) .', [1, 1], ':s :p (1 1) .'],
    [':s :p (1) .', [], ':s :p () .'],
    [':s :q 1 .', [], ':s :q 1 .'],
    [':s :p _:l . :t :p _:l . _:l rdf:first 1 ; rdf:rest (2) .', [1, 3], ':s :p (1 3) . :t :p (1 2) .'],
    [
      ':s :p [ rdf:first 1 ; rdf:rest _:l ] . :t :p _:l . _:l rdf:first 2 ; rdf:rest () .',
      [1, 3],
      ':s :p (1 3) . :t :p (2) .',
    ],
    [':s :p [ rdf:first 1 ; :note "n" ; rdf:rest (2) ] .', [1], ':s :p [ rdf:first 1 ; :note "n" ; rdf:rest () ] .'],
  ])('%s set to %j', (before, v, after) => expectEdit(before, Numbers, () => ({ v }), after));

  it('replaces a broken list', () => {
    const mended = M.encode(ttl(':s :p [ rdf:first 1 ], (2) .'), Numbers, { id: EX.s.value, v: [3] });
    expect(sorted(mended)).toBe(sorted(ttl(':s :p (3) .')));
  });

  it('takes a list as the subject of an inverse field', () => {
    const Sum = M.shape({ v: M.ordered(EX.sum, M.number, { inverse: true }) });
    expectEdit('(1 2) :sum :s .', Sum, () => ({ v: [2, 1, 0] }), '(2 1 0) :sum :s .');
    expectEdit('(1 2) :sum :s .', Sum, () => ({ v: [] }), '() :sum :s .');
    expectEdit('(1 2) :sum :s, :t .', Sum, () => ({ v: [1] }), '(1) :sum :s . (1 2) :sum :t .');
  });

  it('overflows no stack on a long list or a long chain', () => {
    const v = Array.from({ length: 30_000 }, (_, index) => index);
    expect(M.decode(M.encode(ttl(''), Numbers, { id: EX.s.value, v }), EX.s, Numbers).v).toEqual(v);
    const Chain = M.shape({
      next: M.optional(
        EX.next,
        M.lazy(() => Chain),
      ),
    });
    const chain = v.reduce((next) => ({ next }), {});
    const graph = M.encode(ttl(''), Chain, { ...chain, id: EX.s.value });
    expect(graph.size).toBe(v.length);
    expect(M.encode(graph, Chain, M.decode(graph, EX.s, Chain))).toBe(graph);
    expect(M.encode(graph, Chain, { id: EX.s.value }).size).toBe(0);
  });
});

describe('copies of one resource', () => {
  const Friend = M.shape({
    name: M.one(EX.name, M.string),
    knows: M.many(
      EX.knows,
      M.lazy(() => Friend),
    ),
  });
  const cycle = ':s :name "s" ; :knows :b . :b :name "b" ; :knows :s .';

  it('takes the outer one where a value holds an older copy of itself', () => {
    expectEdit(cycle, Friend, () => ({ name: 'x' }), cycle.replace('"s"', '"x"'));
    expectEdit(cycle, Friend, ({ knows }) => ({ knows: [{ ...knows[0], name: 'x' }] }), cycle.replace('"b"', '"x"'));
  });

  it('keeps a blank resource whose cycle it cuts', () => {
    const graph = ttl('_:s :name "s" ; :knows [ :name "b" ; :knows _:s ] .');
    const value = M.decode(graph, G.subjectsWith(graph, EX.name, 's')[0], Friend);
    expect(sorted(M.encode(graph, Friend, { ...value, knows: [] }))).toBe(sorted(ttl('[] :name "s" .')));
  });

  const mutual = ':s :name "s" ; :knows :b, :c . :b :name "b" ; :knows :c . :c :name "c" .';
  const edits = [
    ['the outer copy in a cycle', cycle, '"s"', (s) => ({ ...s, name: 'x' })],
    [
      'the inner copy in a cycle',
      cycle,
      '"s"',
      (s) => ({ ...s, knows: [{ ...s.knows[0], knows: [{ ...s, name: 'x' }] }] }),
    ],
    ['a mutual friend', mutual, '"c"', (s) => ({ ...s, knows: [s.knows[0], { ...s.knows[1], name: 'x' }] })],
    ['the original, after it was copied', cycle, '"s"', (s) => [{ ...s }, (s.name = 'x')][0]],
  ];

  it.each(edits)('takes a change to %s, in a clone too', (_, before, name, edit) => {
    const graph = ttl(before);
    for (const value of [M.decode(graph, EX.s, Friend), structuredClone(M.decode(graph, EX.s, Friend))])
      expect(sorted(M.encode(graph, Friend, edit(value)))).toBe(sorted(ttl(before.replace(name, '"x"'))));
  });

  it.each(edits.slice(0, 3))('does not undo a change to %s when it is saved again', (_, before, __, edit) => {
    const value = edit(M.decode(ttl(before), EX.s, Friend));
    const saved = M.encode(ttl(before), Friend, value);
    expect(M.encode(saved, Friend, value)).toBe(saved);
  });

  it('does not bring back what only an old copy holds', () => {
    const graph = ttl(`${cycle} :s :knows [ :name "gone" ] .`);
    const s = M.decode(graph, EX.s, Friend);
    const value = { ...s, knows: [s.knows[0]] };
    const saved = M.encode(M.encode(graph, Friend, value), Friend, { ...value, name: 'x' });
    expect(sorted(saved)).toBe(sorted(ttl(cycle.replace('"s"', '"x"'))));
  });

  it('refuses two different changes, and names both', () => {
    const graph = ttl(':s :home :h ; :trips (:h) . :h :city "a" .');
    const value = M.decode(graph, EX.s, Person);
    const [home, trip] = ['b', 'c'].map((city) => ({ ...value.home, city }));
    const work = () => M.encode(graph, Person, { ...value, home, trips: [trip] });
    expect(problemsOf(work)).toEqual([':h city']);
    expect(work).toThrow('has "b" where another has "c"');
  });

  it('refuses two fields of one object that disagree', () => {
    const Two = M.shape({ a: M.one(EX.p, M.string), b: M.one(EX.p, M.string) });
    expect(problemsOf(() => M.encode(ttl(':s :p "a" .'), Two, { id: EX.s.value, a: 'a', b: 'b' }))).toEqual([':s a']);
  });
});

describe('values that did not come through the compiler', () => {
  it.each([
    ['string', [5, null, undefined, literal('a'), ['a']]],
    ['boolean', ['true', 0]],
    ['integer', ['1', 1.5, 2 ** 53, NaN, 1n]],
    ['number', ['1', 1n, null]],
    ['date', ['2021-02-30', 'today', new Date(0)]],
    ['dateTime', ['2020-01-01T00:00:00Z', new Date(NaN), 0]],
    ['ref', ['Bob', '', 5, { id: 'http://e.org/a' }]],
    ['term', ['http://e.org/a', 5, {}]],
  ])('%s refuses them all in one error', (kind, v) => {
    const work = () => M.encode(ttl(''), M.shape({ v: M.many(EX.p, M[kind]) }), { id: EX.s.value, v });
    expect(problemsOf(work)).toEqual(v.map(() => ':s v'));
  });

  it.each([
    [M.one(EX.p, M.string), undefined],
    [M.optional(EX.p, M.string), null],
    [M.many(EX.p, M.string), 'abc'],
    [M.many(EX.p, M.string), undefined],
    [M.ordered(EX.p, M.string), new Array(1)],
    [M.one(EX.p, M.string, { inverse: true }), 'a'],
    [M.one(EX.p, Address), 'http://e.org/a'],
    [M.one(EX.p, Address), EX.a],
    [M.one(EX.p, Address), { id: 'a', city: 'a' }],
    [M.localized(EX.p), 'Ada'],
    [M.localized(EX.p), new Map([['en', 'a']])],
    [M.localized(EX.p), { en: 5 }],
    [M.localized(EX.p), { en_GB: 'a' }],
    [M.localized(EX.p), { en: 'a', EN: 'b' }],
  ])('case %#', (field, v) => {
    expect(problemsOf(() => M.encode(ttl(''), M.shape({ v: field }), { id: EX.s.value, v }))).toEqual([':s v']);
  });

  it('refuses a key that is no field, which would be lost', () => {
    expect(problemsOf(() => M.encode(ttl(''), Address, { id: EX.s.value, city: 'a', zip: 1 }))).toEqual([':s zip']);
  });
});
