import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Graph from '@rdfx/graph';
import { toSparqlUpdate } from '@rdfx/patch';
import { isBlankNode } from '@rdfx/term';
import { sharedFolder } from '@rdfx/test-data';
import { readGraph } from '@rdfx/turtle';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchCount, storeOf } from './servers.js';

const corpus = sharedFolder('corpus');
const EDITS = [
  (graph, quad) => Graph.remove(graph, quad),
  (graph, quad) => Graph.add(Graph.remove(graph, quad), [quad.subject, quad.predicate, 'changed']),
  (graph, quad) => Graph.add(graph, [quad.subject, 'x:note', 'added']),
];

it.skipIf(!corpus).each(['qudt-units.ttl', 'earl-turtle.ttl'])('pins 99 in 100 edits of blank nodes in %s', (file) => {
  const before = readGraph(readFileSync(join(corpus, file)), { base: 'http://example.org/' });
  const nested = [...before].filter(({ subject }) => isBlankNode(subject));
  const picks = fc.sample(fc.noBias(fc.nat(nested.length - 1)), 100);
  const updates = picks.flatMap((pick, index) => {
    const after = EDITS[index % EDITS.length](before, nested[pick]);
    try {
      return [toSparqlUpdate(before, after)];
    } catch (error) {
      if (error.code !== 'AMBIGUOUS_PATCH') throw error;
      return [];
    }
  });
  expect(updates.length).toBeGreaterThanOrEqual(99);
  const store = storeOf(before);
  expect(updates.filter((update) => matchCount(store, update) !== 1)).toEqual([]);
});
