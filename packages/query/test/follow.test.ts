import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { alternative, follow, inverse, oneOrMore, variables, zeroOrMore, zeroOrOne } from '@rdfx/query';
import { literal } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import oxigraph from 'oxigraph';
import { expect, it } from 'vitest';

const EX = namespace('x:');
const { a, b, c, d, p, name } = EX;
const graph = readGraph('PREFIX : <x:> :a :p :b, :c ; :name "A" . :b :p :d . :c :p :d . :d :p :a .');

it('gives each term once, the nearest first', () => {
  expect(follow(graph, a, p)).toEqual([b, c]);
  expect(follow(graph, a, [p, p])).toEqual([d]);
  expect(follow(graph, a, oneOrMore(p))).toEqual([b, c, d, a]);
  expect(follow(graph, a, zeroOrMore(p))).toEqual([a, b, c, d]);
  expect(follow(graph, [b, c, b], zeroOrOne(p))).toEqual([b, c, d]);
  expect(follow(graph, a, alternative(name, inverse(p)))).toEqual([literal('A'), d]);
});

it('starts from whatever a look-up gave', () => {
  expect(follow(graph, undefined, zeroOrMore(p))).toEqual([]);
  expect(follow(graph, [], zeroOrMore(p))).toEqual([]);
  expect(follow(graph, [undefined, d], p)).toEqual([a]);
  expect(follow(graph, literal('A'), p)).toEqual([]);
  expect(follow(graph, follow(graph, a, name), inverse(name))).toEqual([a]);
});

it('reaches its start with no step, even one that the graph lacks', () => {
  expect(follow(graph, EX.absent, zeroOrMore(p))).toEqual([EX.absent]);
  expect(follow(graph, EX.absent, oneOrMore(p))).toEqual([]);
});

it("takes strings, URLs and other libraries' terms", () => {
  expect(follow(graph, 'x:d', ['x:p', new URL('x:name')])).toEqual([literal('A')]);
  expect(follow(graph, oxigraph.literal('A'), zeroOrOne(inverse(oxigraph.namedNode('x:name'))))).toEqual([
    literal('A'),
    a,
  ]);
});

it("stays in a dataset's default graph", () => {
  const dataset = Dataset.dataset([
    [a, p, b],
    [b, p, c, EX.g],
  ]);
  expect(follow(dataset, a, oneOrMore(p))).toEqual([b]);
  expect(follow(Dataset.get(dataset, EX.g), b, p)).toEqual([c]);
  expect(follow(Dataset.get(dataset, EX.absent), b, p)).toEqual([]);
});

it('takes a long chain, a long path and a deeply nested path', () => {
  const length = 20_000;
  const chain = Graph.graph(Array.from({ length }, (_, index) => [`x:${index}`, p, EX(String(index + 1))]));
  const last = EX(String(length));
  expect(follow(chain, 'x:0', oneOrMore(p))).toHaveLength(length);
  expect(follow(chain, last, zeroOrMore(inverse(p)))).toHaveLength(length + 1);
  expect(follow(chain, 'x:0', Array(length).fill(p))).toEqual([last]);

  let nested = p;
  for (let depth = 0; depth < length; depth++) nested = oneOrMore(inverse([nested]));
  expect(follow(graph, a, nested)).toEqual([b, c, d, a]);
});

it.each([
  [undefined, /undefined is not/],
  ['name', /"name" is not an absolute IRI/],
  [literal('x:p'), /"x:p" is not/],
  [variables('p').p, /\?p is not/],
  [[p, inverse(null)], /null is not/],
  [[], /holds no path/],
  [alternative(), /holds no path/],
  [oneOrMore, /is not/],
])('refuses the bad path %#, even with nowhere to start', (path, message) => {
  expect(() => follow(graph, undefined, path)).toFailWith('INVALID_PATH', message);
});

it('refuses a bad start and bad data', () => {
  expect(() => follow(graph, 'Ada', p)).toFailWith('INVALID_TERM', /"Ada"/);
  expect(() => follow(graph, variables('s').s, p)).toFailWith('INVALID_TERM', /\?s/);
  expect(() => follow([...graph], a, p)).toFailWith('INVALID_ARGUMENT', /graph or dataset/);
});
