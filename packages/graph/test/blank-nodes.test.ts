import * as G from '@rdfx/graph';
import { blankNode, quad, triple } from '@rdfx/term';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const range = (length) => Array.from({ length }, (_, index) => index);
const link = (from, to, predicate = 'x:p') => triple(`_:${from}`, predicate, blankNode(`${to}`));
const ring = (length, start = 0) => range(length).map((index) => link(start + index, start + ((index + 1) % length)));

function renamed(term, rename) {
  if (term.termType === 'BlankNode') return blankNode(rename(term.value));
  if (term.termType !== 'Quad') return term;
  return quad(...[term.subject, term.predicate, term.object, term.graph].map((part) => renamed(part, rename)));
}

/** The same structure with other labels, in another order. */
function disguised(quads) {
  return Array.from(quads, (original, index) => [
    Math.sin(index),
    renamed(original, (label) => `z${[...label].reverse().join('')}`),
  ])
    .sort(([x], [y]) => x - y)
    .map(([, copy]) => copy);
}

function permutations(items) {
  return items.length < 2
    ? [items]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

const node = fc.nat(4).map((label) => blankNode(`${label}`));
const object = fc.oneof(
  { weight: 6, arbitrary: node },
  fc.nat(1),
  fc.tuple(node, node).map(([s, o]) => triple(s, 'x:p', o)),
);
const triples = fc.array(
  fc.tuple(fc.oneof({ weight: 5, arbitrary: node }, fc.constant('x:s')), fc.constantFrom('x:p', 'x:q'), object),
  { maxLength: 9 },
);

describe('isomorphic', () => {
  it('tells a ring of four from two rings of two', () => {
    expect(G.isomorphic(ring(4), [...ring(2), ...ring(2, 2)])).toBe(false);
    expect(G.isomorphic(ring(4), disguised(ring(4)))).toBe(true);
  });

  it('sees blank nodes in graph names and triple terms, and ignores repeats', () => {
    const named = (name, inner) => [quad('_:a', 'x:p', triple(inner, 'x:p', 1), name)];
    expect(G.isomorphic(named('_:a', '_:b'), [...named('_:a', '_:c'), ...named('_:a', '_:c')])).toBe(true);
    expect(G.isomorphic(named('_:a', '_:b'), named('_:b', '_:b'))).toBe(false);
  });

  it('agrees with trying every pairing', () => {
    const pairings = permutations(range(5));
    const edges = fc
      .uniqueArray(fc.nat(24), { minLength: 5, maxLength: 5 })
      .map((codes) => codes.map((code) => link(code % 5, Math.floor(code / 5))));
    const cycles = fc.constantFrom(...pairings).map((next) => next.map((to, from) => link(from, to)));
    const text = (quads) => quads.map(String).sort().join();
    for (const shape of [edges, cycles]) {
      fc.assert(
        fc.property(
          shape,
          shape,
          (x, y) =>
            G.isomorphic(x, y) ===
            pairings.some((to) => text(x.map((one) => renamed(one, (label) => `${to[label]}`))) === text(y)),
        ),
      );
    }
  });

  it('tells apart regular graphs that refinement cannot', () => {
    const onTorus = (steps) =>
      range(16).flatMap((at) => steps.map(([x, y]) => link(at, ((at + x) % 4) + 4 * (((at >> 2) + y) % 4))));
    const rook = onTorus([
      [1, 0],
      [2, 0],
      [3, 0],
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
    const shrikhande = onTorus([
      [1, 0],
      [3, 0],
      [0, 1],
      [0, 3],
      [1, 1],
      [3, 3],
    ]);
    expect([G.isomorphic(rook, shrikhande), G.isomorphic(shrikhande, disguised(shrikhande))]).toEqual([false, true]);
    expect(() => G.isomorphic(rook, shrikhande, { maxSteps: -1e6 })).toFailWith('WORK_LIMIT');
  });

  it.each([
    ['a chain of 20,000', () => ring(20_000).slice(1)],
    ['a ring of 20,000', () => ring(20_000)],
    ['a list of 100,000 equal members', () => [...G.list(range(100_000).fill(1)).graph]],
    [
      '10,000 identical blocks',
      () =>
        range(10_000).flatMap((index) => [triple('_:top', 'x:p', blankNode(`${index}`)), link(index, `in${index}`)]),
    ],
  ])('takes %s, as does diff', (_, make) => {
    const quads = make();
    const copy = disguised(quads);
    expect(G.isomorphic(quads, copy)).toBe(true);
    expect(G.diffQuads(quads, copy)).toEqual({ added: [], removed: [] });
  });
});

describe('diff', () => {
  it('confines a change to its own structure', () => {
    const people = (age) =>
      G.graph(
        range(50).flatMap((index) => [
          triple('x:s', 'x:knows', blankNode(`${index}`)),
          triple(`_:${index}`, 'x:id', index),
          link(index, `in${index}`),
          triple(`_:in${index}`, 'x:age', index === 7 ? age : 30),
        ]),
      );
    const { added, removed } = G.diff(people(30), G.graph(disguised(people(31))));
    expect([[...removed], [...added]]).toEqual([[triple('_:in7', 'x:age', 30)], [triple('_:in7', 'x:age', 31)]]);
  });

  it('is small for one more member in a long list', () => {
    const { added, removed } = G.diff(G.list(range(5000)).graph, G.list(range(5000).toSpliced(2000, 0, 'new')).graph);
    expect([added.size, removed.size]).toEqual([3, 1]);
  });

  it('is empty for a copy, and patches any graph into any other', () => {
    fc.assert(
      fc.property(triples, triples, (x, y) => {
        const [before, after] = [G.graph(x), G.graph(y)];
        expect(G.isomorphic(G.patch(before, G.diff(before, after)), after)).toBe(true);
        expect(G.diffQuads(before, disguised(before))).toEqual({ added: [], removed: [] });
      }),
      { numRuns: 1000 },
    );
  });
});

it('says what is wrong with a value that holds no quads', () => {
  const clone = structuredClone(G.graph([['x:s', 'x:p', 1]]));
  for (const use of [(it) => G.isomorphic(it, []), (it) => G.diffQuads([], it), G.canonicalBlankNodes]) {
    expect(() => use(clone)).toFailWith('INVALID_ARGUMENT', /structured clone/);
    expect(() => use(undefined)).toFailWith('INVALID_ARGUMENT', /undefined/);
  }
});
