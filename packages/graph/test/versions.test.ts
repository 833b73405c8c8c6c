import { iri } from '@rdfx/iri';
import { blankNode, literal, triple } from '@rdfx/term';
import { expect, it } from 'vitest';
import { diffVersions, pairBlankNodes } from '../dist/blank-nodes/internal.js';

const [s, p, v] = ['s', 'p', 'v'].map((name) => iri(`urn:${name}`));

/** One nested node for each label, with these values. */
function nested(valuesByLabel) {
  return Object.entries(valuesByLabel).flatMap(([label, values]) => [
    triple(s, p, blankNode(label)),
    ...values.map((value) => triple(blankNode(label), v, literal(value))),
  ]);
}

function paired(before, after) {
  return Object.fromEntries([...pairBlankNodes(before, after)].map(([label, node]) => [label, node.value]));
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
