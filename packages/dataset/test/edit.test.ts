import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { literal, triple } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const { s, p, g, h } = namespace('urn:', ['s', 'p', 'g', 'h']);
const data = Dataset.dataset([
  [s, p, 1],
  [s, p, 2, g],
]);

describe('edit', () => {
  it.each([g, h, undefined])('changes the graph %s, whether it is there or not', (name) => {
    const edited = Dataset.edit(data, name, (graph) => Graph.add(graph, [s, p, 3]));
    expect(Dataset.equal(edited, Dataset.add(data, [s, p, 3, name]))).toBe(true);
    expect(Dataset.edit(data, name, (graph) => graph)).toBe(data);
  });

  it('gives its name to a graph that has none, and removes an empty one', () => {
    expect(
      Dataset.includes(
        Dataset.edit(data, g, () => Graph.graph([s, p, 3])),
        [s, p, 3, g],
      ),
    ).toBe(true);
    expect(Dataset.graphNames(Dataset.edit(data, g, () => Graph.graph()))).toEqual([]);
  });

  it('refuses anything but that graph', () => {
    expect(() => Dataset.edit(data, g, () => undefined)).toFailWith('INVALID_ARGUMENT', /return missing/);
    expect(() => Dataset.edit(data, g, () => data)).toFailWith('INVALID_ARGUMENT');
    expect(() => Dataset.edit(data, g)).toFailWith('INVALID_ARGUMENT');
    expect(() => Dataset.edit(data, h, () => Dataset.get(data, g))).toFailWith('GRAPH_MISMATCH');
  });
});

it.each([literal('x'), triple(s, p, 1)])('finds and removes nothing about %s, and stores nothing', (subject) => {
  const statement = [subject, p, 1];
  for (const [module, value] of [
    [Dataset, data],
    [Graph, Dataset.get(data)],
  ]) {
    expect(module.includes(value, statement)).toBe(false);
    expect(module.includes(value, [[s, p, 1], statement])).toBe(false);
    expect(module.remove(value, statement)).toBe(value);
    expect(() => module.add(value, statement)).toFailWith('INVALID_TERM');
    expect(() => module.put(value, statement)).toFailWith('INVALID_TERM');
  }
});
