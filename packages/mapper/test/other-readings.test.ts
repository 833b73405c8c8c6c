import * as G from '@rdfx/graph';
import * as M from '@rdfx/mapper';
import { write } from '@rdfx/turtle';
import { expect, it } from 'vitest';
import { EX, problemsOf, ttl } from './fixtures.js';

const sorted = (graph) => write(graph, { order: 'sorted' });

const Geo = M.shape({ lat: M.one(EX.lat, M.number) });
const Place = M.shape({ city: M.optional(EX.city, M.string), geo: M.optional(EX.geo, Geo) });
const Person = M.shape({
  home: M.optional(EX.home, Place),
  work: M.optional(EX.work, Place),
  seen: M.many(EX.seen, Place),
  trips: M.ordered(EX.trips, Place),
  links: M.many(EX.link, M.ref),
});

/** Decodes one reading of the text, and encodes into another. */
function saved(text, change) {
  const value = M.decode(ttl(text), EX.s, Person);
  return M.encode(ttl(text), Person, { ...value, ...change(value) });
}

const [A, B, C] = ['a', 'b', 'c'].map((city, index) => `[ :city "${city}" ; :note ${index} ]`);
const moved = (place) => ({ ...place, city: `${place.city}2` });

it.each([
  `:s :home [ :city "a" ; :note 1 ; :geo [ :lat 1.50 ; :note 2 ] ] .`,
  `:s :seen ${A}, ${B}, [ :city "a" ; :note 9 ] ; :trips (${A} ${A} ${C}) .`,
  `:s :link ${A}, ${B}, [] .`,
  `:s :home _:h ; :link _:h, ${B} ; :trips (_:h _:h) . _:h :note 1 .`,
])('changes nothing in %s', (text) => {
  const graph = ttl(text);
  expect(M.encode(graph, Person, M.decode(ttl(text), EX.s, Person))).toBe(graph);
});

it.each([
  ['an edit', `:home ${A}`, ({ home }) => ({ home: moved(home) }), `:home ${A.replace('"a"', '"a2"')}`],
  [
    'an edit of one member',
    `:seen ${A}, ${B}`,
    ({ seen }) => ({ seen: [moved(seen[1]), seen[0]] }),
    `:seen ${A}, ${B.replace('"b"', '"b2"')}`,
  ],
  ['a removal', `:seen ${A}, ${B}, ${C}`, ({ seen }) => ({ seen: seen.slice(1) }), `:seen ${B}, ${C}`],
  ['a new member', `:seen ${A}`, ({ seen }) => ({ seen: [{ city: 'n' }, ...seen] }), `:seen ${A}, [ :city "n" ]`],
  ['a new order', `:trips (${A} ${B})`, ({ trips }) => ({ trips: trips.toReversed() }), `:trips (${B} ${A})`],
  ['a move', `:home ${A}`, ({ home }) => ({ home: undefined, trips: [home] }), `:trips (${A})`],
  ['a swap', `:home ${A} ; :work ${B}`, ({ home, work }) => ({ home: work, work: home }), `:home ${B} ; :work ${A}`],
  [
    'a removal among members that differ only further down',
    ':seen [ :note 1 ; :geo [ :lat 1 ] ], [ :note 2 ; :geo [ :lat 2 ] ]',
    ({ seen }) => ({ seen: seen.slice(1) }),
    ':seen [ :note 2 ; :geo [ :lat 2 ] ]',
  ],
  [
    'edits of members that have nothing unmapped',
    ':seen [ :city "a" ], [ :city "b" ]',
    ({ seen }) => ({ seen: seen.map(moved) }),
    ':seen [ :city "a2" ], [ :city "b2" ]',
  ],
])('keeps unmapped triples with their nodes through %s', (_, before, change, after) => {
  expect(sorted(saved(`:s ${before} .`, change))).toBe(sorted(ttl(`:s ${after} .`)));
});

it.each([
  [`:seen ${A}, ${B}`, ({ seen }) => ({ seen: seen.map(moved) }), [':s seen', ':s seen']],
  [`:seen ${A}, [ :city "a" ; :note 9 ]`, ({ seen }) => ({ seen: seen.slice(1) }), [':s seen']],
  [`:home ${A}`, ({ home }) => ({ home: undefined, work: moved(home) }), [':s work']],
  [`:link ${A}, ${B}`, ({ links }) => ({ links: links.slice(1) }), [':s links']],
])('does not guess what to lose of %s', (before, change, problems) => {
  expect(problemsOf(() => saved(`:s ${before} .`, change))).toEqual(problems);
});

it('brings back a node that a later version removed, under its id', () => {
  const graph = ttl(`:s :seen ${A}, ${B} .`);
  const value = M.decode(graph, EX.s, Person);
  const again = M.encode(G.removeResource(graph, value.seen[1].id), Person, value);
  expect(M.decode(again, EX.s, Person)).toEqual(value);
});

it('makes a new node of a value whose own id the graph lacks', () => {
  const text = `:s :home ${A} .`;
  const { home } = M.decode(ttl(text), EX.s, Person);
  expect(sorted(M.encode(ttl(text), Place, home))).toBe(sorted(ttl(`${text} [] :city "a" .`)));
});

it('finds the node of such a value where a named resource leads back to it', () => {
  const Owner = M.shape({
    owns: M.one(
      EX.owns,
      M.lazy(() => Thing),
    ),
  });
  const Thing = M.shape({ home: M.one(EX.home, Place), owner: M.one(EX.owner, Owner) });
  const [graph, other] = [1, 2].map(() => ttl(`:s :owns [ :home ${A} ; :owner :s ] .`));
  expect(M.encode(graph, Thing, M.decode(other, EX.s, Owner).owns)).toBe(graph);
});

it('overflows no stack on a long chain', () => {
  const Chain = M.shape({
    next: M.many(
      EX.next,
      M.lazy(() => Chain),
    ),
  });
  const chain = Array.from({ length: 5000 }).reduce((next) => ({ next: [next] }), { next: [] });
  const [one, other] = [1, 2].map(() => M.encode(ttl(''), Chain, { ...chain, id: EX.s.value }));
  expect(M.encode(one, Chain, M.decode(other, EX.s, Chain))).toBe(one);
});
