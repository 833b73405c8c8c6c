import * as G from '@rdfx/graph';
import * as M from '@rdfx/mapper';
import { asString, literal } from '@rdfx/term';
import { describe, expect, it } from 'vitest';
import { EX, problemsOf, ttl } from './fixtures.js';

const single = (kind) => M.shape({ v: M.one(EX.p, kind) });
const decoded = (kind, object) => M.decode(ttl(`:s :p ${object} .`), EX.s, single(kind)).v;

describe('kinds', () => {
  it.each([
    ['string', '"a"', 'a'],
    ['string', '"a"@en', 'a'],
    ['string', '"a"^^xsd:token', 'a'],
    ['string', '""', ''],
    ['boolean', '"0"^^xsd:boolean', false],
    ['integer', '"07"^^xsd:int', 7],
    ['integer', '9007199254740991', 2 ** 53 - 1],
    ['number', '7.50', 7.5],
    ['number', '0', 0],
    ['number', '"-INF"^^xsd:double', -Infinity],
    ['date', '"1815-12-10"^^xsd:date', '1815-12-10'],
    ['dateTime', '"2020-01-01T01:00:00+01:00"^^xsd:dateTime', new Date('2020-01-01T00:00:00Z')],
    ['ref', ':o', 'http://e.org/o'],
    ['term', '"a"@en', literal('a', 'en')],
  ])('%s reads %s', (name, object, value) => {
    expect(decoded(M[name], object)).toEqual(value);
  });

  it.each([
    ['string', ':o'],
    ['string', '5'],
    ['boolean', '"true"'],
    ['integer', '9007199254740993'],
    ['integer', '1.5'],
    ['integer', '"9007199254740993.0"^^xsd:decimal'],
    ['integer', '"1.00000000000000000001"^^xsd:decimal'],
    ['integer', '"x"^^xsd:integer'],
    ['integer', '"300"^^xsd:byte'],
    ['number', '9007199254740993'],
    ['number', '"5"'],
    ['date', '"2021-02-30"^^xsd:date'],
    ['date', '"2021-02-03"'],
    ['dateTime', '"2020-01-01T00:00:00"^^xsd:dateTime'],
    ['ref', '"http://e.org/o"'],
    ['ref', '<<( :a :b :c )>>'],
  ])('%s refuses %s', (name, object) => {
    expect(problemsOf(() => decoded(M[name], object))).toEqual([':s v']);
  });

  it('takes a kind of your own, which refuses by undefined or by throwing', () => {
    const json = M.kind({
      expected: 'JSON',
      decode: (term) => asString(term) && JSON.parse(term.value),
      encode: JSON.stringify,
    });
    expect(decoded(json, '"[1]"')).toEqual([1]);
    expect(decoded(json, '"null"')).toBeNull();
    expect(() => decoded(json, ':o')).toFailWith('INVALID_DATA', /Expected JSON, found <http:\/\/e.org\/o>/);
    expect(() => decoded(json, '"["')).toFailWith('INVALID_DATA', /JSON/);
  });
});

const Address = M.shape({ city: M.one(EX.city, M.string) });
const Person = M.shape(
  {
    name: M.localized(EX.name),
    born: M.optional(EX.born, M.integer),
    home: M.optional(EX.home, Address),
    likes: M.ordered(EX.likes, M.string),
    knows: M.many(EX.knows, M.ref),
    fans: M.many(EX.knows, M.ref, { inverse: true }),
  },
  { type: EX.Person },
);

it('gives plain data, and leaves out what is optional and missing', () => {
  const graph = ttl(
    ':ada :name "Ada", "Ада"@RU ; :home [ :city "London" ] ; :likes ("b" "a" "b") . :bob :knows :ada .',
  );
  const ada = M.decode(graph, 'http://e.org/ada', Person);
  expect(ada).toStrictEqual({
    id: 'http://e.org/ada',
    name: { '': 'Ada', ru: 'Ада' },
    home: { id: `_:${G.first(graph, EX.ada, EX.home).value}`, city: 'London' },
    likes: ['b', 'a', 'b'],
    knows: [],
    fans: ['http://e.org/bob'],
  });
  expect(structuredClone(ada)).toStrictEqual(ada);
  expect(M.decode(graph, ada.home.id, Address)).toEqual(ada.home);
});

it('lists every problem in one error, with its resource, field and term', () => {
  const graph = ttl(`
    :ada a :Person ; :name "a"@en, "b"@en, :c ; :born 1, 2 ; :home :nowhere ; :likes [ rdf:first "a" ] .
    :bob a :Person ; :home "London" ; :likes ("a"), ("b") .`);
  expect(problemsOf(() => M.decodeAll(graph, Person))).toEqual([
    ...[':ada name', ':ada name', ':ada born', ':ada likes'],
    ...[':bob home', ':bob likes', ':nowhere city'],
  ]);
  const { ok, error } = M.tryDecode(graph, EX.bob, Person);
  expect(ok).toBe(false);
  expect(error.problems[0].term).toEqual(literal('London'));
  expect(error.message).toContain('http://e.org/bob home: Expected an IRI or a blank node, found "London"');
});

it('says how to reach a blank node that has a problem', () => {
  const Traveller = M.shape({ trips: M.ordered(EX.trips, M.shape({ to: M.one(EX.to, Address) })) });
  const route = '(at <http://e.org/s>.trips[1].to)';
  const graph = ttl(':s :trips ([ :to [ :city "a" ] ] [ :to [ :city 5 ] ]) .');
  expect(() => M.decode(graph, EX.s, Traveller)).toThrow(route);
  const trips = [{ to: { city: 'a' } }, { to: { city: 5 } }];
  expect(() => M.encode(graph, Traveller, { id: EX.s.value, trips })).toThrow(route);
});

it('takes whatever a look-up gave, and says when that is no resource', () => {
  for (const subject of [undefined, literal('x'), 'ada']) expect(M.tryDecode(ttl(''), subject, Person).ok).toBe(false);
});

it('decodes all resources of the type, and needs one', () => {
  const graph = ttl(':b a :Person . :c a :Dog . :a a :Person .');
  expect(M.decodeAll(graph, Person).map(({ id }) => id)).toEqual(['http://e.org/b', 'http://e.org/a']);
  expect(() => M.decodeAll(graph, Address)).toFailWith('INVALID_ARGUMENT', /type/);
});

it('turns a cycle in the data into a cycle of objects', () => {
  const Friend = M.shape({
    knows: M.many(
      EX.knows,
      M.lazy(() => Friend),
    ),
  });
  const ada = M.decode(ttl(':ada :knows :bob . :bob :knows :ada .'), EX.ada, Friend);
  expect(ada.knows[0].knows[0]).toBe(ada);
});

it('treats __proto__ and constructor as ordinary field names', () => {
  const Odd = M.shape({ ['__proto__']: M.one(EX.p, Address), constructor: M.optional(EX.q, M.string) });
  const graph = ttl(':s :p [ :city "x" ] .');
  const value = M.decode(graph, EX.s, Odd);
  expect(Object.keys(value)).toEqual(['id', '__proto__']);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(M.encode(graph, Odd, value)).toBe(graph);
});

it.each([
  ['a field called id', () => M.shape({ id: M.one(EX.p, M.string) })],
  ['a kind in place of a field', () => M.shape({ name: M.string })],
  ['a missing kind', () => M.one(EX.p, undefined)],
  ["JavaScript's String as a kind", () => M.one(EX.p, String)],
  ['a shape given to lazy', () => M.lazy(Address)],
  ['half a kind', () => M.kind({ decode: String })],
  ['swapped arguments', () => M.encode(ttl(''), { city: 'x' }, Address)],
  [
    'a lazy that gives no shape',
    () =>
      M.decode(
        ttl(''),
        EX.s,
        M.shape({
          v: M.many(
            EX.p,
            M.lazy(() => 5),
          ),
        }),
      ),
  ],
  ['a shape before the subject', () => M.decode(ttl(''), Address, EX.s)],
  ['a type in place of the options', () => M.shape({}, EX.T)],
  ['a string in place of the options', () => M.shape({}, 'http://e.org/T')],
  ['a misspelt option', () => M.shape({}, { typ: EX.T })],
  ['a misspelt option of a field', () => M.many(EX.p, M.ref, { reverse: true })],
  ['true in place of the options of a field', () => M.many(EX.p, M.ref, true)],
  ['no graph', () => M.decode([], EX.s, Address)],
])('refuses %s', (_, work) => {
  expect(work).toFailWith('INVALID_ARGUMENT');
});
