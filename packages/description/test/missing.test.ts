import * as D from '@rdfx/description';
import { expect, it } from 'vitest';

it('reads a description that was not found as an empty one', () => {
  for (const read of [D.predicates, D.entries, D.objects, D.resources, D.triples, D.values, D.count, D.isEmpty]) {
    expect(read(undefined)).toEqual(read(D.description('x:s')));
  }
  expect([D.get(undefined, 'x:p'), D.first(undefined, 'x:p', 0), D.fetch(undefined, 'x:p').ok]).toEqual([
    undefined,
    0,
    false,
  ]);
});

it('pops a fallback for a missing predicate', () => {
  const d = D.description('x:s', 'x:p', 1);
  expect(D.pop(d, 'x:q', 'none')).toEqual(['none', d]);
  expect(D.pop(d, 'x:p', 'none')).toEqual(D.pop(d, 'x:p'));
});
