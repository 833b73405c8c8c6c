import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { quad, triple } from '@rdfx/term';
import { expect, it } from 'vitest';

const { s, p, g, h, k } = namespace('x:');
const quads = [quad(s, p, g), quad(s, p, 2, g), quad(s, p, triple(g, p, 3), h)];
const ds = Dataset.dataset(quads, { prefixes: { x: 'x:' }, base: 'x:base' });

it('filters, and leaves no empty graph', () => {
  const filtered = Dataset.filter(ds, ({ graph }) => !graph.equals(g));
  expect([[...filtered], Dataset.graphNames(filtered)]).toEqual([[quads[0], quads[2]], [h]]);
  expect(Dataset.filter(ds, () => true)).toBe(ds);
});

it('maps quads into other graphs', () => {
  const mapped = Dataset.map(ds, (q) => (q.graph.equals(g) ? [q.subject, q.predicate, q.object] : q));
  expect([[...mapped], mapped.prefixes, mapped.base]).toEqual([
    [quads[0], quad(s, p, 2), quads[2]],
    ds.prefixes,
    ds.base,
  ]);
  expect(Dataset.get(mapped, h)).toBe(Dataset.get(ds, h));
  expect(Dataset.map(ds, (q) => q)).toBe(ds);
  expect(() => Dataset.map(ds, () => undefined)).toFailWith('INVALID_STATEMENT');
});

it('renames a graph in its place, or merges it', () => {
  const expected = (name) => [quad(s, p, name), quad(s, p, 2, name), quad(s, p, triple(name, p, 3), h)];
  expect([...Dataset.rename(ds, g, k)]).toEqual(expected(k));
  expect(Dataset.rename(ds, g, h).equals(Dataset.dataset(expected(h)))).toBe(true);
  expect(Dataset.rename(ds, k, g)).toBe(ds);
});

it('puts a fragment into the graph of its statement', () => {
  const added = Dataset.add(ds, [s, p, Graph.node(p, Graph.list([1])), k]);
  expect([Dataset.get(added, k).size, added.size]).toEqual([4, ds.size + 4]);
});
