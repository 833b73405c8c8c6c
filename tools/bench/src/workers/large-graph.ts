// Edits on a large graph: node large-graph.js <rdfx|n3> <path>
import { readFileSync } from 'node:fs';
import * as Graph from '@rdfx/graph';
import { readGraph } from '@rdfx/turtle';
import { DataFactory, Parser, type Quad, Store } from 'n3';
import { answer, millisecondsOf } from '../measure.js';

const EDITS = 10_000;
const [library, path] = process.argv.slice(2);
const text = readFileSync(path, 'utf8');
const quads = new Parser().parse(text);
const edits = Array.from({ length: EDITS }, (_, index) => {
  const { subject, predicate } = quads[(index * 7919) % quads.length];
  return DataFactory.quad(subject, predicate, DataFactory.literal(`edit ${index}`));
});

function subjectUnderTest(): { size: number; add(quad: Quad): void } {
  if (library === 'n3') {
    const store = new Store(quads);
    return {
      size: store.size,
      add: (quad) => store.addQuad(quad),
    };
  }
  let graph = readGraph(text);
  return {
    size: graph.size,
    add: (quad) => (graph = Graph.add(graph, quad)),
  };
}

const tested = subjectUnderTest();
answer({
  count: tested.size,
  edit: millisecondsOf(() => edits.forEach((quad) => tested.add(quad))) / EDITS,
});
