import { iri } from '@rdfx/iri';
import { blankNode, literal, triple } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diffVersions, pairBlankNodes, relabel } from '../dist/blank-nodes/internal.js';
import { graph, isomorphic, patch } from '@rdfx/graph';

const [s, p, v] = ['s', 'p', 'v'].map((name) => iri(`urn:${name}`));

/** One nested node for each label, with these values. */
function nested(valuesByLabel) {
  return Object.entries(valuesByLabel).flatMap(([label, values]) => [
    triple(s, p, blankNode(label)),
    ...values.map((value) => triple(blankNode(label), v, literal(value))),
  ]);
}

function paired(before, after, settled) {
  return Object.fromEntries([...pairBlankNodes(before, after, settled)].map(([label, node]) => [label, node.value]));
}

it('pairs two readings by structure, and then by likeness', () => {
  const before = nested({ a: ['1'], b: ['2', '3'] });
  expect(paired(before, nested({ x: ['2', '4'], y: ['1'], z: ['5'] }))).toEqual({ x: 'b', y: 'a' });
});

it('keeps look-alikes apart by their labels', () => {
  expect(paired(nested({ a: ['1'], b: ['1'] }), nested({ b: ['1'] }))).toEqual({ b: 'b' });
  expect(paired(nested({ a: ['1'], b: ['2'] }), nested({ a: ['2'] }))).toEqual({ a: 'a' });
});

it('pairs new labels below a shared one', () => {
  const below = (label, value) => [triple(blankNode('a'), p, blankNode(label)), triple(blankNode(label), v, value)];
  expect(paired(below('old', s), below('new', p))).toEqual({ a: 'a', new: 'old' });
});

it('gives up labels that two readings share by chance', () => {
  const before = nested({ a: ['1'], b: ['2'], c: ['3'] });
  expect(diffVersions(before, nested({ a: ['2'], b: ['1'], c: ['3'] }))).toEqual({ added: [], removed: [] });
  const shifted = nested({ a: ['0'], b: ['1'], c: ['2'], d: ['3'] });
  expect(paired(before, shifted)).toEqual({ b: 'a', c: 'b', d: 'c' });
  expect(diffVersions(before, shifted).added).toHaveLength(2);
});

it('takes settled labels for ground terms', () => {
  const link = (from, to) => triple(blankNode(from), p, blankNode(to));
  const settled = new Set(['k', 'l']);
  const before = [link('k', 'a'), link('l', 'b')];
  const after = [link('l', 'x'), link('k', 'y')];
  expect(paired(before, after, settled)).toEqual({ x: 'b', y: 'a' });
  const shared = nested({ c: ['1'] });
  expect(paired([...before, ...shared], [...after, ...shared], settled)).toEqual({ x: 'b', y: 'a', c: 'c' });
});

const LABELS = ['a', 'b', 'c', 'd', 'e'];
const anyNode = fc.constantFrom(s, ...LABELS.map((label) => blankNode(label)));
const anyLink = fc.tuple(anyNode, fc.constantFrom(p, v), anyNode).map((terms) => triple(...terms));
const anyTriple = fc.oneof(
  { arbitrary: anyLink, weight: 4 },
  fc.tuple(anyNode, fc.oneof(anyLink, fc.nat(1))).map(([subject, object]) => triple(subject, v, object)),
);
const anyTriples = fc.array(anyTriple, { maxLength: 8 });

it('pairs one to one, with a difference that turns the first version into the second', () => {
  fc.assert(
    fc.property(anyTriples, anyTriples, anyTriples, (shared, old, current) => {
      const [before, after] = [old, current].map((own) => [...shared, ...own]);
      const counterparts = Object.values(paired(before, after));
      expect(new Set(counterparts).size).toBe(counterparts.length);
      const { added, removed } = diffVersions(before, after);
      expect(isomorphic(patch(graph(before), { added: graph(added), removed: graph(removed) }), graph(after))).toBe(
        true,
      );
    }),
    { seed: 16, numRuns: 500 },
  );
});

it('finds no change when labels are swapped', () => {
  fc.assert(
    fc.property(anyTriples, fc.shuffledSubarray([...LABELS, 'x', 'y'], { minLength: 5 }), (before, labels) => {
      const swapped = new Map(LABELS.map((label, index) => [label, blankNode(labels[index])]));
      const after = before.map((quad) => relabel(quad, swapped)).reverse();
      expect(diffVersions(before, after)).toEqual({ added: [], removed: [] });
    }),
    { seed: 16, numRuns: 500 },
  );
});
