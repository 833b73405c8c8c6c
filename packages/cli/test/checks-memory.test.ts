import { expect, it } from 'vitest';
import { folderWith, manyTriples, success } from './run.ts';

const SMALL_HEAP = 'NODE_OPTIONS=--max-old-space-size=24';
const files = {
  'a.nt': manyTriples(400_000),
  'shapes.ttl': '<urn:S> <http://www.w3.org/ns/shacl#targetNode> <urn:s> .',
};

it.each([
  ['diff a.nt shapes.ttl', 'diff holds both files'],
  ['describe - urn:s < a.nt', 'describe holds all of a pipe'],
  ['vocab a.nt --namespace http://e.org/', 'vocab holds the whole file'],
  ['validate a.nt --shapes shapes.ttl', '--shapes holds each file'],
])('ends %s with advice if the heap is too small', (line, advice) => {
  expect(folderWith(files).shell(`${SMALL_HEAP} $RDFX ${line}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^rdfx: out of memory: ${advice}.*\n$`)),
  });
});

it('describes a resource of a file that the heap could not hold', () => {
  expect(folderWith(files).shell(`${SMALL_HEAP} $RDFX describe a.nt http://e.org/s7`)).toEqual(
    success('<http://e.org/s7> <http://e.org/p> "value 7" .\n'),
  );
});
