import { inspect } from 'node:util';
import * as D from '@rdfx/description';
import { namespace } from '@rdfx/iri';
import { blankNode, literal, nativeValue, triple } from '@rdfx/term';
import { describe, expect, it, vi } from 'vitest';

const EX = namespace('http://example.com/');
const { S, P, P1, P2, O, O1, O2, O3, O4 } = EX;
const about = (...pairs) => D.description(S, pairs);
const expectSame = (actual, expected) => expect([actual.subject, ...actual]).toEqual([expected.subject, ...expected]);

describe('making one', () => {
  it('takes every form of statements', () => {
    const forms = [
      [P, [O1, O2]],
      [S, P, [O1, O2]],
      [triple(S, P, O1), [P.value, O2], [P, O1]],
      { [P.value]: [O1, O2] },
      new Map([[P, [O1, O2]]]),
      new Set([about([P, O1]), { [P.value]: O2 }]).values(),
    ];
    for (const form of forms) expect(D.triples(D.description(S, form))).toEqual([triple(S, P, O1), triple(S, P, O2)]);
    expect(D.count(D.description(S.value, P, [0, false, '']))).toBe(3);
    expect(D.isEmpty(D.description(S))).toBe(true);
  });

  it('takes the subject from the first statement', () => {
    expectSame(
      D.fromStatements(
        [
          [S, P1, O1],
          [P2, O2],
        ].values(),
      ),
      about([P1, O1], [P2, O2]),
    );
    expect(() => D.fromStatements([[P, O]])).toFailWith('INVALID_STATEMENT');
    expect(() => D.fromStatements([])).toFailWith('INVALID_STATEMENT');
  });

  it('refuses a missing object', () => {
    for (const object of [undefined, null, [O, undefined]])
      expect(() => D.add(about(), P, object)).toFailWith('INVALID_TERM', /object/);
  });
});

describe('edits', () => {
  it('add', () => {
    expectSame(D.add(about([P1, O1]), P2, O2), about([P1, O1], [P2, O2]));
    expectSame(D.add(about([P, O1]), P, [O2, O3]), about([P, [O1, O2, O3]]));
  });

  it('put', () => {
    expectSame(D.put(about([P, O1]), [P, O2]), about([P, O2]));
    expectSame(D.put(about([P, O1]), P, O2), about([P, O2]));
    expectSame(D.put(about([P1, O1]), P2, O2), about([P1, O1], [P2, O2]));
    expectSame(
      D.put(about([P1, O1]), [
        [P2, O2],
        [S, P2, O3],
        [P1, O4],
      ]),
      about([P1, O4], [P2, [O2, O3]]),
    );
    expectSame(D.put(about([P, O1]), about([P, [O1, O2]])), about([P, [O1, O2]]));
    expectSame(D.put(about([P1, O1], [P2, O2]), new Map([[P2, [O3, O4]]])), about([P1, O1], [P2, [O3, O4]]));
    expect(D.predicates(D.put(about([P, O]), P, []))).toEqual([]);
  });

  it('remove, removePredicates and take', () => {
    const d = about([P1, [O1, O2]], [P2, O3]);
    expectSame(D.remove(d, P1, O1), about([P1, O2], [P2, O3]));
    expect(D.predicates(D.remove(d, [S, P2, O3]))).toEqual([P1]);
    expectSame(D.removePredicates(d, P1), about([P2, O3]));
    expect(D.removePredicates(d, [P1, P2]).size).toBe(0);
    expectSame(D.take(d, [P2, P]), about([P2, O3]));
  });

  it('treat another subject by the form that it comes in', () => {
    const other = D.description(EX.Other, P, O);
    expectSame(D.add(about(), other), about([P, O]));
    expect(D.remove(about([P, O]), other).size).toBe(0);
    expect(D.remove(about([P, O]), [EX.Other, P, O]).size).toBe(1);
    for (const edit of [D.add, D.put])
      expect(() => edit(about([P, O1]), [EX.Other, P, O])).toFailWith('SUBJECT_MISMATCH', /Other/);
  });

  it('update', () => {
    expectSame(
      D.update(about([P, O]), P, (objects) => [O2, ...objects]),
      about([P, [O2, O]]),
    );
    const change = vi.fn(() => O2);
    expectSame(D.update(about(), P, change, O), about([P, O]));
    expectSame(D.update(about(), P, change, 0), about([P, 0]));
    expect(change).not.toHaveBeenCalled();
    for (const result of [[], undefined]) expect(D.update(about([P, O]), P, () => result).size).toBe(0);
  });

  it('getAndUpdate', () => {
    const [current, replaced] = D.getAndUpdate(about([P, O]), P, (objects) => [objects, EX.NEW]);
    expect(current).toEqual([O]);
    expectSame(replaced, about([P, EX.NEW]));
    const [popped, rest] = D.getAndUpdate(about([P1, O1], [P2, O2]), P1, () => 'pop');
    expect(popped).toEqual([O1]);
    expectSame(rest, about([P2, O2]));
  });

  it('pop', () => {
    const d = about([P, O]);
    const sizes = ([result, rest]) => [result, rest.size];
    expect(sizes(D.pop(d, P))).toEqual([[O], 0]);
    expect(sizes(D.pop(d, EX.Missing))).toEqual([undefined, 1]);
    expect(sizes(D.pop(d))).toEqual([triple(S, P, O), 0]);
    expect(sizes(D.pop(about()))).toEqual([undefined, 0]);
  });

  it('changeSubject, intersection and difference', () => {
    const d = about([P, [O1, O2]]);
    expect([...D.changeSubject(about([P, O]), '_:b')]).toEqual([triple('_:b', P, O)]);
    expectSame(D.intersection(d, about([P, [O2, O3]])), about([P, O2]));
    expect(D.intersection(d, D.changeSubject(d, EX.Other)).size).toBe(0);
    expectSame(D.difference(d, about([P, [O2, O3]])), about([P, O1]));
  });

  it('give the same description when nothing changes', () => {
    const d = about([P, [O1, 1]]);
    const results = [
      D.add(d, P, 1),
      D.add(d, []),
      D.put(d, P, [O1, 1]),
      D.put(d, P2, []),
      D.remove(d, P, '1'),
      D.removePredicates(d, P2),
      D.take(d),
      D.take(d, [P]),
      D.update(d, P, (same) => same),
      D.update(d, P2, () => O),
      D.pop(d, P2)[1],
      D.changeSubject(d, S.value),
      D.intersection(d, about([P, [1, O1, O2]])),
    ];
    for (const result of results) expect(result).toBe(d);
  });
});

describe('look-ups', () => {
  it('get, first and fetch', () => {
    expect([D.get(about([P, O]), P), D.get(about(), P), D.get(about(), P, 'bar')]).toEqual([[O], undefined, 'bar']);
    expect([D.first(about([P, [O, O1]]), P), D.first(about(), P), D.first(about(), P, 0)]).toEqual([O, undefined, 0]);
    expect(D.fetch(about([P, O]), P)).toEqual({ ok: true, value: [O] });
    expect(D.fetch(about([P, [O1, O2]]), P)).toEqual({ ok: true, value: [O1, O2] });
    expect(D.fetch(about(), P)).toMatchObject({ ok: false, error: { code: 'MISSING_PREDICATE' } });
  });

  it('predicates, objects and resources', () => {
    const node = blankNode('bnode');
    const d = about([EX.p1, O1], [EX.p2, O2], [EX.p3, O2], [EX.p2, node], [EX.p3, 'foo']);
    expect(D.predicates(d)).toEqual([EX.p1, EX.p2, EX.p3]);
    expect(D.entries(d)).toEqual([
      [EX.p1, [O1]],
      [EX.p2, [O2, node]],
      [EX.p3, [O2, literal('foo')]],
    ]);
    expect(D.objects(d)).toEqual([O1, O2, node]);
    expect(D.objects(d, ({ termType }) => termType === 'Literal')).toEqual([literal('foo')]);
    expect(D.resources(d)).toEqual([EX.p1, EX.p2, EX.p3, O1, O2, node]);
  });

  it('includes, describes and equal', () => {
    const d = about([P, [O1, O2]]);
    expect([
      D.includes(d, P, O1),
      D.includes(d, [S, P, O2]),
      D.includes(d, P, [O1, O3]),
      D.includes(d, [O, P, O1]),
    ]).toEqual([true, true, false, false]);
    expect([D.describes(d, S), D.describes(d, EX.S2)]).toEqual([true, false]);
    expect(
      [about([P, [O2, O1]]), about([P, [O1, O3]]), D.changeSubject(d, O)].map((other) => D.equal(d, other)),
    ).toEqual([true, false, false]);
  });

  it('values', () => {
    const d = about([EX.p, 'Foo']);
    const byLastSegment = (term, position) =>
      position === 'predicate' ? term.value.split('/').at(-1) : nativeValue(term);
    expect(D.values(d)).toEqual({ 'http://example.com/p': ['Foo'] });
    expect(D.values(d, byLastSegment)).toEqual({ p: ['Foo'] });
    expect(Object.entries(D.values(about([EX('__proto__'), 1], [EX.constructor, 2]), byLastSegment))).toEqual([
      ['__proto__', [1]],
      ['constructor', [2]],
    ]);
  });

  it('hand out arrays that are not their own', () => {
    const d = about([P, [O1, O2]]);
    for (const array of [D.get(d, P), D.fetch(d, P).value, D.objects(d), D.predicates(d), D.triples(d), D.pop(d, P)[0]])
      array.length = 0;
    D.update(d, P, (objects) => objects.reverse());
    expect(D.get(d, P)).toEqual([O1, O2]);
  });
});

it('logs as Turtle, cut short', () => {
  expect(inspect(about([P1, [O1, 'a']], [P2, O2]))).toBe(
    `Description(3)\n<${S}>\n  <${P1}> <${O1}>, "a" ;\n  <${P2}> <${O2}> .`,
  );
  expect(inspect(about([P, Array.from({ length: 5000 }, (_, index) => `${index}`)])).length).toBeLessThan(1000);
});

it('adds and removes 100,000 objects, and as many predicates, one call at a time', () => {
  for (const pairOf of [(index) => [P, index], (index) => [EX(`p${index}`), 0]]) {
    let d = about();
    for (let index = 0; index < 100_000; index++) d = D.add(d, pairOf(index));
    const full = d;
    for (let index = 0; index < 50_000; index++) d = D.remove(d, pairOf(index));
    while (d.size) [, d] = D.pop(d);
    expect([full.size, [...full].length]).toEqual([100_000, 100_000]);
  }
});
