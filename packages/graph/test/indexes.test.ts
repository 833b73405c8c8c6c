import * as G from '@rdfx/graph';
import { countTriples, estimateTriples } from '@rdfx/graph/internal';
import { iri } from '@rdfx/iri';
import { blankNode, literal, triple } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const subject = fc.nat(79).map((n) => iri(`x:s${n}`));
const predicates = ['p', 'q', 'r'].map((name) => iri(`x:${name}`));
const [p, q] = predicates;
const long = 'x'.repeat(20_000);
// Terms that share a text, and texts too long to be looked up as such.
const objects = [
  p,
  blankNode('x:p'),
  literal('x:p'),
  literal('x:p', 'en'),
  literal('x:p', p),
  triple(p, p, p),
  triple(p, p, q),
  iri(`${long}a`),
  iri(`${long}b`),
];
const terms = fc.tuple(subject, fc.constantFrom(...predicates), fc.constantFrom(p, p, p, ...objects));

const EDITS = [
  G.add,
  G.put,
  G.remove,
  (g, [s]) => G.removeSubjects(g, s),
  // These change only the order.
  (g, [s]) => G.add(G.removeSubjects(g, s), G.get(g, s) ?? []),
  (g, [s]) => G.update(g, s, (d) => [...d].reverse()),
  (g, [s]) => G.rename(g, s, `${s.value}0`),
];

it('matches as a scan does, in order, through edits that branch and outlast an index', () => {
  const steps = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...EDITS), terms, terms), {
    minLength: 60,
    maxLength: 120,
  });
  fc.assert(
    fc.property(fc.array(terms, { maxLength: 200, size: 'max' }), steps, (start, edits) => {
      const versions = [G.graph(start)];
      for (const [back, edit, statement, [, predicate, object]] of edits) {
        const g = edit(versions[Math.max(0, versions.length - 1 - back)], statement);
        versions.push(g);
        for (const version of [g, versions[versions.length >> 1]]) {
          for (const pattern of [[predicate], [undefined, object], [predicate, object]]) {
            const expected = [...version].filter((t) =>
              [t.predicate, t.object].every((term, at) => term.equals(pattern[at] ?? term)),
            );
            const found = [...G.match(version, undefined, ...pattern)];
            expect(found.length === expected.length && found.every((t, at) => t.equals(expected[at]))).toBe(true);
            expect(countTriples(version, undefined, ...pattern)).toBe(expected.length);
            expect(estimateTriples(version, undefined, ...pattern) > 0 || !expected.length).toBe(true);
          }
        }
      }
    }),
    { numRuns: 40 },
  );
});

it('goes on with a match while later versions are matched', () => {
  let g = G.graph(Array.from({ length: 100 }, (_, n) => [`x:s${n}`, p, q]));
  expect(estimateTriples(g, undefined, p, q)).toBe(100);
  g = G.add(g, ['x:last', p, q]);
  for (const { subject } of G.match(g, null, p, q)) {
    g = G.add(g, [`${subject.value}-copy`, p, q]);
    expect(G.subjectsWith(g, p, q)).toHaveLength(g.size);
  }
  expect(g.size).toBe(202);
});
