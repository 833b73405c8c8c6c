// In a named graph, N3.js 2.13 sends a triple of some legal forms to the default graph. rdfx makes none of them.
import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { blankNode, RDF } from '@rdfx/term';
import { readDataset, readDocument, rewrite } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { readWithN3 } from '../src/peers.js';
import { checkWrittenReadsBack } from '../src/properties.js';

const { g, s, p, q } = namespace('http://e.org/');
const inGraph = (body) => `PREFIX : <http://e.org/>\n:g {\n  ${body} .\n}\n`;

it.each([
  '<< << :a :b :c >> :p :o >> :q 1',
  '<< :s :p << :a :b :c >> >>',
  ':s :p << << << :a :b :c >> :d :e >> :p << :d :e :f >> >>',
  ':s :p ( 1 << :a :b :c >> )',
  ':s :p ( 1 <<( :a :b :c )>> )',
])('write, of %s', (body) => {
  checkWrittenReadsBack({ input: Buffer.from(inGraph(body)), format: 'trig', base: 'http://e.org/' }, true);
});

describe.each(['<< :a :b :c >>', '<<( :a :b :c )>>'])('rewrite, of a list that starts with %s', (first) => {
  const head = (graph) => Graph.first(graph, s, p);
  const members = (graph) => Graph.listValues(graph, head(graph));
  const withList = (graph, values) => Graph.replace(graph, s, p, Graph.list(values));
  const cell = blankNode();

  it.each([
    ['a member in front', (graph) => withList(graph, [0, ...members(graph)])],
    ['the reverse order', (graph) => withList(graph, members(graph).toReversed())],
    [
      'a cell in front of the old ones',
      (graph) =>
        Graph.add(Graph.remove(graph, [s, p, head(graph)]), [
          [s, p, cell],
          [cell, RDF.first, 0],
          [cell, RDF.rest, head(graph)],
        ]),
    ],
    [
      'a reified triple from elsewhere',
      (graph) => {
        const reifier = Graph.first(graph, s, q);
        return withList(Graph.remove(graph, [s, q, reifier]), [...members(graph), reifier]);
      },
    ],
  ])('%s', (_, edit) => {
    const document = readDocument(inGraph(`:s :p ( ${first} 1 ) ; :q << :d :e :f >>`));
    const dataset = Dataset.edit(document.dataset, g, edit);
    const { text } = rewrite(document, dataset);
    expect(Graph.isomorphic(readDataset(text), dataset), text).toBe(true);
    expect(Graph.isomorphic(readWithN3(text, 'trig'), dataset), text).toBe(true);
  });
});
