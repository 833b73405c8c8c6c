import * as D from '@rdfx/description';
import * as G from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { blankNode, dataFactory, literal, Quad, quad, RDF, triple } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const EX = namespace('x:');
const { me, bob, eve, knows, mail, value, likes, since } = EX;
const { node, list } = G;
const [x, y, r] = ['x', 'y', 'r'].map((label) => blankNode(label));
const lines = (quads) => Array.from(quads, String);

function expectSame(graph, statements) {
  if (!G.isomorphic(graph, G.graph(statements))) expect(String(graph)).toBe(String(G.graph(statements)));
}

const people = G.graph(
  [
    [me, knows, [bob, eve]],
    [bob, mail, node(value, 'b@x')],
    [eve, knows, bob],
  ],
  { prefixes: { x: 'x:' }, base: 'x:base' },
);

describe('look-ups', () => {
  it('chain, whatever the one before gave', () => {
    expect(G.objects(people, me, knows)).toEqual([bob, eve]);
    expect(G.first(people, G.first(people, bob, mail), value)).toEqual(literal('b@x'));
    for (const nothing of [undefined, EX.nobody, literal('x:me'), triple(me, knows, bob)]) {
      expect([G.objects(people, nothing, knows), G.first(people, nothing, knows, 0)]).toEqual([[], 0]);
      expect([D.first(G.get(people, nothing), knows), G.describe(people, nothing).size]).toEqual([undefined, 0]);
    }
    expect(G.listValues(people, G.first(people, me, likes))).toEqual([]);
  });

  it('go backwards, and never take undefined for a wildcard', () => {
    expect([G.subjectsWith(people, knows, bob), G.subjectsWith(people, knows, undefined)]).toEqual([[me, eve], []]);
    expect(() => G.objects(people, me, undefined)).toFailWith('INVALID_TERM');
    expect(() => G.objects(people, 'me', knows)).toFailWith('INVALID_TERM');
    expect(() => G.objects(people, dataFactory.variable('s'), knows)).toFailWith('INVALID_TERM');
  });
});

describe('edit', () => {
  it('starts from an empty description, and may leave one', () => {
    const added = G.edit(people, EX.new, (d) => D.add(d, knows, me));
    expect([added.size, G.edit(added, EX.new, (d) => D.take(d, [])).equals(people)]).toEqual([people.size + 1, true]);
    expect(G.edit(people, me, (d) => D.description(me, [...d]))).toBe(people);
  });

  it('refuses all but a description of that subject', () => {
    expect(() => G.edit(people, me, () => undefined)).toFailWith('INVALID_ARGUMENT', /return missing/);
    expect(() => G.edit(people, me, () => [])).toFailWith('INVALID_ARGUMENT');
    expect(() => G.edit(people, me, () => G.get(people, bob))).toFailWith('SUBJECT_MISMATCH');
  });
});

describe('a fragment', () => {
  const flat = [
    [me, mail, x],
    [x, value, 1],
  ];

  it.each([
    (inner) => [me, mail, inner],
    (inner) => [me, mail, [inner]],
    (inner) => [me, [mail, inner]],
    (inner) => [me, new Map([[mail, [inner]]]).entries()],
    (inner) => ({ 'x:me': { 'x:mail': inner } }),
    (inner) => [[me, mail, inner.head], inner],
  ])('is an object in %s', (form) => {
    for (const make of [G.graph, (all) => G.put(G.graph([me, mail, 0]), all)]) {
      expectSame(make(form(node([[value, 1]]))), flat);
    }
    expectSame(G.add(people, form(node({ 'x:value': 1 }))), [people, flat]);
  });

  it('nests in nodes and lists', () => {
    const g = G.graph([me, likes, node(value, list([node(value, 1), list([2]), node()]))]);
    const [one, two, empty] = G.listValues(g, G.first(g, G.first(g, me, likes), value));
    expect([G.first(g, one, value), G.listValues(g, two), G.get(g, empty)]).toEqual([
      literal(1),
      [literal(2)],
      undefined,
    ]);
  });
});

describe('replace', () => {
  it('drops an old list and its nodes, but for one that is used again', () => {
    const g = G.graph([me, likes, list([node(value, 1), node(value, 2)])]);
    const [, second] = G.listValues(g, G.first(g, me, likes));
    expectSame(G.replace(g, me, likes, list([second])), [me, likes, list([node(value, 2)])]);
    expect(G.replace(g, me, likes, G.objects(g, me, likes))).toBe(g);
    expect(() => G.replace(g, me, likes, undefined)).toFailWith('INVALID_TERM');
  });

  it('drops an annotation, and not the blank subject that it names', () => {
    const g = G.graph([
      [x, knows, bob],
      [x, value, 1],
      [r, { [RDF.reifies]: triple(x, knows, bob), [since]: node(value, 2020) }],
    ]);
    expectSame(G.replace(g, x, knows, []), [x, value, 1]);
    expectSame(G.removeResource(g, bob), [x, value, 1]);
  });
});

describe('removeResource', () => {
  it('drops its triples, links to it and what was nested', () => {
    expect(lines(G.removeResource(people, bob))).toEqual(lines([triple(me, knows, eve)]));
    for (const nobody of [undefined, EX.nobody]) expect(G.removeResource(people, nobody)).toBe(people);
  });

  it.each([[[bob]], [[bob, eve]], [[eve, bob]], [[1, bob, bob, 2, bob]], [[bob, bob]]])('closes up %s', (members) => {
    const rest = members.filter((member) => member !== bob);
    const annotated = ({ head, graph }) => [graph, [me, likes, head], [r, RDF.reifies, triple(me, likes, head)]];
    const asSubject = ({ head, graph }) => [graph, [head, value, node(value, 1)]];
    for (const form of [
      (inner) => [me, likes, inner],
      (inner) => [me, likes, list([inner])],
      annotated,
      asSubject,
      (inner) => inner,
    ]) {
      expectSame(G.removeResource(G.graph(form(list(members))), bob), form(list(rest)));
    }
  });

  it('leaves a list its name', () => {
    const named = (members) => {
      const { head, graph } = list(members);
      return G.rename(graph, head, likes);
    };
    expectSame(G.removeResource(named([bob, bob, eve, 1]), bob), named([eve, 1]));
  });

  it('ends on a circular list', () => {
    const cell = (own, member, next) => [own, { [RDF.first]: member, [RDF.rest]: next }];
    const g = G.graph([[me, likes, x], cell(x, bob, y), cell(y, bob, x)]);
    expectSame(G.removeResource(g, bob), [me, likes, RDF.nil]);
  });
});

it('describes a resource with what is nested in it', () => {
  const notes = [
    [r, { [RDF.reifies]: triple(eve, knows, bob), [since]: x }],
    [x, value, x],
  ];
  const described = G.describe(G.add(people, notes), eve);
  expectSame(described, [[eve, knows, bob], notes]);
  expect([described.prefixes, described.base]).toEqual([people.prefixes, people.base]);
});

describe('rename', () => {
  const using = (term) =>
    G.graph(
      [
        [term, knows, [1, term, 2]],
        [me, { [term]: literal('1', term), [value]: triple(term, term, triple(me, knows, literal('1', term))) }],
      ],
      { name: term },
    );

  it('reaches every position, and keeps the order', () => {
    expect(lines(G.rename(using(bob), bob, eve))).toEqual(lines(using(eve)));
    expect(G.rename(people, EX.nobody, eve)).toBe(people);
  });

  it('merges with a resource that is there', () => {
    expectSame(G.rename(people, eve, bob), [
      [me, knows, bob],
      [bob, { [mail]: node(value, 'b@x'), [knows]: bob }],
    ]);
  });

  it('makes no blank predicate or datatype', () => {
    expect(() => G.rename(people, knows, x)).toFailWith('INVALID_TERM');
    expect(() => G.rename(G.graph([me, value, literal('1', bob)]), bob, x)).toFailWith('INVALID_ARGUMENT');
  });
});

it('filters and maps by quad, sharing the rest', () => {
  const named = G.withName(people, EX.g);
  const filtered = G.filter(named, ({ object }) => !object.equals(eve));
  const mapped = G.map(named, (q) => (q.subject.equals(me) ? [q.object, likes, q.graph] : q));
  expect([filtered.size, G.subjectsWith(mapped, likes, EX.g)]).toEqual([people.size - 1, [bob, eve]]);
  expect(G.get(filtered, bob)).toBe(G.get(people, bob));
  for (const g of [filtered, mapped])
    expect([g.name, g.prefixes, g.base]).toEqual([EX.g, people.prefixes, people.base]);
  expect(G.filter(named, () => true)).toBe(named);
  expect(G.map(named, (q) => [q.subject, q.predicate, q.object])).toBe(named);
  expect(() => G.map(named, () => undefined)).toFailWith('INVALID_STATEMENT');
  expect(() => G.map(named, () => quad(me, knows, 1, bob))).toFailWith('GRAPH_MISMATCH');
});

describe('at size', () => {
  it('a list of 100,000 is described, closed up and replaced', () => {
    const g = G.graph([me, likes, list(Array.from({ length: 100_000 }, (_, n) => (n % 10 ? n : bob)))]);
    const closed = G.removeResource(g, bob);
    expect([G.describe(g, me).size, G.listValues(closed, G.first(closed, me, likes)).length]).toEqual([
      200_001, 90_000,
    ]);
    expect([closed.size, G.replace(g, me, likes, 1).size]).toEqual([180_001, 1]);
  });

  it('a chain of 20,000 is built, described and removed', () => {
    let chain = node(value, 0);
    for (let depth = 1; depth < 20_000; depth++) chain = node(value, chain);
    const g = G.add(people, [EX.deep, value, chain]);
    expect([G.describe(g, EX.deep).size, G.removeResource(g, EX.deep).equals(people)]).toEqual([20_001, true]);
  });

  it('a triple term 20,000 deep is renamed', () => {
    const deep = (term) => Array.from({ length: 20_000 }).reduce((inner) => new Quad(term, knows, inner), term);
    expect(G.first(G.rename(G.graph([me, value, deep(bob)]), bob, eve), me, value).equals(deep(eve))).toBe(true);
  });
});

it('takes the members of a list only as a collection', () => {
  for (const members of [['abc'], [1, 2], [G.node()], []])
    expect(() => G.list(...members)).toFailWith('INVALID_ARGUMENT', /one array/);
  expect([[1], new Set([1, 2])].map(G.list).map(({ graph }) => graph.size)).toEqual([2, 4]);
});
