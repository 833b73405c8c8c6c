import { inspect } from 'node:util';
import * as D from '@rdfx/description';
import * as G from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { blankNode, dataFactory, literal, quad, RDF, triple } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const EX = namespace('x:');
const { a, b, c, p, q } = EX;
const short = (quads) =>
  Array.from(quads, ({ subject, predicate, object }) =>
    [subject, predicate, object].join('').replaceAll('x:', ''),
  ).join(' ');
const g = G.graph(
  [
    [a, p, [1, 2]],
    [b, p, a],
    [a, q, a],
  ],
  { prefixes: { x: EX }, base: 'x:base' },
);

describe('a graph', () => {
  it('groups by subject in insertion order', () => {
    expect([g.size, short(g), G.subjects(g), G.descriptions(g).map(D.count)]).toEqual([
      4,
      'ap1 ap2 aqa bpa',
      [a, b],
      [3, 1],
    ]);
    expect(short(G.graph([{ 'x:a': { 'x:p': 1 } }, D.description(b, p, 2), D.description(c), [a, [q, 3]]]))).toBe(
      'ap1 aq3 bp2',
    );
    expect(G.values(G.take(g, b))).toEqual({ 'x:b': { 'x:p': ['x:a'] } });
    expect(inspect(G.take(g, b))).toBe('Graph(1)\n<x:b>\n  <x:p> <x:a> .');
  });

  it('keeps its name, prefixes and base through edits', () => {
    const named = G.withName(g, c);
    const emptied = G.removeSubjects(named, [a, b]);
    for (const edited of [
      G.add(emptied, [a, p, 1]),
      G.put(named, [a, p, 3]),
      G.take(named, a),
      G.intersection(named, G.take(g, a)),
    ]) {
      expect([edited.name, edited.prefixes, edited.base, [...edited][0].graph]).toEqual([c, g.prefixes, g.base, c]);
    }
    expect([G.withPrefixes(g, {}).prefixes.size, G.withBase(g, undefined).base]).toEqual([0, undefined]);
  });

  it('never merges a quad of another graph in silence', () => {
    expect(() => G.add(g, quad(a, p, 1, c))).toFailWith('GRAPH_MISMATCH', /x:c/);
    expect(() => G.graph([quad(a, p, 1, b), quad(a, p, 1, c)])).toFailWith('GRAPH_MISMATCH');
    expect(G.remove(g, quad(a, p, 1, c))).toBe(g);
  });
});

describe('edits', () => {
  it('put replaces by subject and predicate', () =>
    expect(
      short(
        G.put(g, [
          [a, p, 3],
          [a, p, 4],
          [c, p, 5],
        ]),
      ),
    ).toBe('ap3 ap4 aqa bpa cp5'));

  it('leave no empty description', () => {
    for (const edited of [
      G.remove(g, [b, p, a]),
      G.put(g, [b, p, []]),
      G.update(g, b, () => undefined),
      G.update(g, b, (d) => D.take(d, [])),
    ]) {
      expect([G.subjects(edited), G.describes(edited, b), G.get(edited, b)]).toEqual([[a], false, undefined]);
    }
  });

  it('update stores the initial value as it is', () => {
    expect(
      short(
        G.get(
          G.update(g, c, () => expect.fail(), [p, 1]),
          c,
        ),
      ),
    ).toBe('cp1');
  });

  it('share what they do not touch', () => expect(G.get(G.add(g, [a, p, 3]), b)).toBe(G.get(g, b)));

  it('give the same graph when nothing changes', () => {
    const copy = G.graph([...g]);
    const results = [
      G.add(g, copy),
      G.put(g, [a, p, [1, 2]]),
      G.remove(g, [c, p, 1]),
      G.update(g, a, (d) => d),
      G.update(g, c, (d) => d),
      G.removeSubjects(g, c),
      G.take(g, [a, b, c]),
      G.union(g, copy),
      G.intersection(g, copy),
      G.difference(g, G.graph()),
      G.patch(g, G.diff(g, copy)),
      G.withName(g, undefined),
      G.withBase(g, 'x:base'),
      G.withPrefixes(g, { x: 'x:' }),
    ];
    for (const result of results) expect(result).toBe(g);
  });

  it('add and remove 100,000 subjects one call at a time, with a match between some', () => {
    let large = G.graph();
    for (let index = 0; index < 100_000; index++) {
      large = G.add(large, [EX(`s${index}`), p, index]);
      if (index % 10 === 0 && [...G.match(large, null, null, index)].length !== 1) expect.fail();
    }
    const full = large;
    for (let index = 0; index < 100_000; index++) large = G.remove(large, [EX(`s${index}`), p, index]);
    expect([large.size, G.subjects(full).length]).toEqual([0, 100_000]);
  });
});

describe('combining', () => {
  const other = G.graph([[a, p, [2, 3]]]);

  it('as sets', () => {
    expect([G.union, G.intersection, G.difference].map((combine) => short(combine(g, other)))).toEqual([
      'ap1 ap2 ap3 aqa bpa',
      'ap2',
      'ap1 aqa bpa',
    ]);
    expect([
      G.includes(g, [a, p, 2]),
      G.includes(g, other),
      G.equal(g, G.graph([...g].reverse())),
      G.equal(g, other),
    ]).toEqual([true, false, true, false]);
  });

  it('descriptions by their subjects', () => {
    const [first, second, third] = [D.description(a, p, 1), D.description(a, p, 2), D.description(b, p, 1)];
    expect([D.isDescription(G.merge(first, second)), short(G.merge(first, second))]).toEqual([true, 'ap1 ap2']);
    expect([G.isGraph(G.merge(first, third)), short(G.merge(first, third))]).toEqual([true, 'ap1 bp1']);
    expect([G.subtract(first, third), G.subtract(first, g).size, G.subtract(g, first).size]).toEqual([first, 0, 3]);
  });
});

it.each([
  [[], 'ap1 ap2 aqa bpa'],
  [[a, p], 'ap1 ap2'],
  [[null, p], 'ap1 ap2 bpa'],
  [[undefined, undefined, a], 'aqa bpa'],
  [[dataFactory.variable('s'), p, a], 'bpa'],
  [[null, null, 0], ''],
  [[literal('x:a')], ''],
])('match(%o) gives "%s", as often as it is walked', (pattern, expected) => {
  const found = G.match(g, ...pattern);
  expect([short(found), short(found)]).toEqual([expected, expected]);
});

describe('lists', () => {
  it('read back', () => {
    const { head, graph } = G.list([0, false, '', a, a]);
    expect(G.listValues(graph, head)).toEqual([literal(0), literal(false), literal(''), a, a]);
    expect(G.list([]).head).toEqual(RDF.nil);
  });

  const cell = blankNode();
  it.each([
    ['cyclic', [triple(cell, RDF.first, 1), triple(cell, RDF.rest, cell)]],
    ['unfinished', [triple(cell, RDF.first, 1)]],
    ['forked', [[cell, RDF.first, [1, 2]], triple(cell, RDF.rest, RDF.nil)]],
    ['ended by a literal', [triple(cell, RDF.first, 1), triple(cell, RDF.rest, 'nil')]],
  ])('throw when %s', (_, triples) => expect(() => G.listValues(G.graph(triples), cell)).toFailWith('MALFORMED_LIST'));
});

it('names the subjects that differ between two versions', () => {
  const before = G.graph(Array.from({ length: 100 }, (_, n) => [`x:s${n}`, 'x:p', n]));
  const after = G.add(G.removeSubjects(before, 'x:s3'), [
    ['x:s70', 'x:p', 0],
    ['x:new', 'x:p', 0],
  ]);
  expect(G.changedSubjects(before, after).map(String).sort()).toEqual(['x:new', 'x:s3', 'x:s70']);
  expect(G.changedSubjects(after, after)).toEqual([]);
});
