import * as Dataset from '@rdfx/dataset';
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { readDataset, readGraph } from '@rdfx/turtle';
import { expect, it } from 'vitest';
import { computed, reactive, ref } from 'vue';

const lines = Array.from({ length: 50 }, (_, n) => `:s${n} :p :o, ${n}, "text"@en .`);
const text = `BASE <x:base> PREFIX : <x:> PREFIX y: <y:> ${lines.join('\n')}`;

it.each([
  [readGraph, Graph],
  [readDataset, Dataset],
])('two readings are deeply equal, also after a match', (read, module) => {
  const used = read(text);
  expect([...module.match(used, null, 'x:p', 7)]).toHaveLength(1);
  expect(used).toStrictEqual(read(text));
  expect(used).not.toEqual(read(text.replace('49,', '50,')));
});

it("keeps its identity in Vue's state, where an edit is seen", () => {
  const graph = readGraph(text);
  const state = reactive({ graph, dataset: Dataset.dataset(graph), description: Graph.get(graph, 'x:s0') });
  expect(state.graph).toBe(graph);
  expect(Dataset.get(state.dataset)).toBe(graph);
  expect(Description.remove(state.description, 'x:p', 1)).toBe(Graph.get(graph, 'x:s0'));

  // Terms and fragments in the state are proxies.
  const { value: held } = ref({ subject: Graph.subjects(graph)[0], home: Graph.node('x:city', 'London') });
  const city = computed(() => Graph.first(state.graph, Graph.first(state.graph, held.subject, 'x:home'), 'x:city'));
  expect(city.value).toBeUndefined();
  state.graph = Graph.replace(state.graph, held.subject, 'x:home', held.home);
  expect(city.value.value).toBe('London');
  expect(Graph.graph(JSON.parse(JSON.stringify(state.graph))).equals(state.graph)).toBe(true);
});
