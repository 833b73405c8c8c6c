import { inspect } from 'node:util';
import * as Dataset from '@rdfx/dataset';
import { description } from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { defaultGraph, literal, quad } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const { s, p, g, h } = namespace('x:');
const quads = [quad(s, p, 1), quad(s, p, 2, g), quad(s, p, 3, '_:b')];
const ds = Dataset.dataset(quads, { prefixes: { x: 'x:' } });

describe('a dataset', () => {
  it('holds a default graph and named graphs', () => {
    expect([[...ds], Dataset.graphNames(ds).map(String), Dataset.graphs(ds).length]).toEqual([
      quads,
      ['x:g', '_:b'],
      3,
    ]);
    expect([Dataset.get(ds).size, Dataset.get(ds, g).name, Dataset.get(ds, h)]).toEqual([1, g, undefined]);
    expect(Dataset.get(Dataset.dataset()).size).toBe(0);
    expect(inspect(ds)).toContain('<x:g> {\n  <x:s>\n    <x:p> "2"');
  });

  it('files a graph under its name, as that very object', () => {
    const named = Graph.graph([s, p, 4], { name: h });
    expect(Dataset.get(Dataset.add(ds, named), h)).toBe(named);
  });

  it('updates one graph and shares the rest', () => {
    const next = Dataset.update(ds, g, (graph) => Graph.add(graph, [s, p, 5]));
    expect([next.size, Dataset.get(next) === Dataset.get(ds), next.prefixes === ds.prefixes]).toEqual([4, true, true]);
    expect(Dataset.update(ds, g, (same) => same)).toBe(ds);
    expect([
      ...Dataset.get(
        Dataset.update(ds, h, () => expect.fail(), [s, p, 6]),
        h,
      ),
    ]).toEqual([quad(s, p, 6, h)]);
    expect(Dataset.graphNames(Dataset.removeGraphs(ds, ['_:b', h]))).toEqual([g]);
  });

  it('matches in every graph unless one is named', () => {
    const count = (name) => [...Dataset.match(ds, s, null, null, name)].length;
    expect([undefined, defaultGraph(), g, h].map(count)).toEqual([3, 1, 1, 0]);
  });

  it('shows its matches in a log', () => {
    const data = Dataset.dataset([quad(s, p, 'a', g), quad(h, p, 'b')]);
    const shown = 'Matches\n<x:g> {\n  <x:s>\n    <x:p> "a" .\n}';
    expect([inspect(Dataset.match(data, s)), inspect(Graph.match(Dataset.get(data, g)))]).toEqual([shown, shown]);
  });

  it('combines with another, graph by graph', () => {
    const other = Dataset.dataset([quad(s, p, 1, g), quads[1]], { prefixes: { x: 'other:', y: 'y:' } });
    const both = Dataset.union(ds, other);
    expect([...both]).toEqual([quads[0], quads[1], quad(s, p, 1, g), quads[2]]);
    expect([...both.prefixes].map(String)).toEqual(['x,x:', 'y,y:']);
    expect([...Dataset.intersection(ds, other)]).toEqual([quads[1]]);
    expect([...Dataset.difference(ds, other)]).toEqual([quads[0], quads[2]]);
    expect(Dataset.union(both, other)).toBe(both);
    expect(Dataset.intersection(ds, both)).toBe(ds);
  });

  it('has a diff that pairs up blank graph names', () => {
    const other = Dataset.dataset([quad(s, p, 1, g), quad(s, p, 2, g), quad(s, p, 3, '_:other')]);
    const diff = Dataset.diff(ds, other);
    expect([[...diff.removed], [...diff.added]]).toEqual([[quad(s, p, 1)], [quad(s, p, 1, g)]]);
    expect(Graph.isomorphic(Dataset.patch(ds, diff), other)).toBe(true);
  });
});

describe('toRdfJs', () => {
  it.each([description(s, p, 1), Graph.graph([s, p, 1]), Dataset.dataset([s, p, 1])])(
    'never touches its source',
    (source) => {
      const view = Dataset.toRdfJs(source);
      expect(view.add(quad(g, p, 2, h)).delete(quad(s, p, 1))).toBe(view);
      expect([[...view], view.size, view.has(quad(s, p, 1))]).toEqual([[quad(g, p, 2, h)], 1, false]);
      expect([...source]).toEqual([quad(s, p, 1)]);
    },
  );

  it('gives matches that are independent of it', () => {
    const view = Dataset.toRdfJs(ds);
    const found = view.match(null, p, literal(2));
    view.delete(quads[1]);
    expect([found.size, [...found.match(s)], found.add(quads[0]).size, view.size]).toEqual([1, [quads[1]], 2, 2]);
    expect(view.match(literal('x:s')).size).toBe(0);
  });
});
