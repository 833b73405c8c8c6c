import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { literal, triple } from '@rdfx/term';
import { loadGraph, locate, readDocument, readGraph, rewrite, write } from '@rdfx/turtle';
import { expect, it } from 'vitest';

const document = readDocument('<urn:s> <urn:p> "secret" .');
const { graph } = document;

it.each([
  [() => Graph.objects(document, 'urn:s', 'urn:p'), /document\.graph/],
  [() => Dataset.graphs(document), /document\.dataset/],
  [() => write(document), /document\.dataset/],
  [() => rewrite(document, document), /document\.graph or document\.dataset/],
  [() => rewrite(graph, document), /first argument/],
  [() => locate(graph, ['urn:s', 'urn:p', 1]), /first argument/],
  [() => readGraph(graph), /Invalid input/],
  [() => readGraph(document), /Invalid input/],
  [() => readGraph(Promise.resolve('')), /await/],
  [() => Graph.subjects(Promise.resolve(graph)), /await/],
])('case %# says what to do, and shows no data', (work, advice) => {
  expect(work).toFailWith('INVALID_ARGUMENT', advice);
  expect(work).not.toThrow('secret');
});

it('asks for an await before a promise of a source', async () => {
  await expect(loadGraph(Promise.resolve(''))).rejects.toThrow('await');
});

it('locates nothing about a term that is no resource', () => {
  for (const subject of [literal('x'), triple('urn:s', 'urn:p', 1)])
    expect(locate(document, [subject, 'urn:p', 1])).toEqual([]);
});
