import { QueryEngine } from '@comunica/query-sparql-rdfjs-lite';
import theirFactory from '@rdfjs/data-model';
import { dataset, DatasetBuilder, toRdfJs } from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { dataFactory, isValidStatement, Literal, literal } from '@rdfx/term';
import { createWriter, readGraph, write } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';

const EX = namespace('http://e.org/');
const people = readGraph(':ada a :Person ; :age 36 ; :knows [ a :Person ; :name "Mary"@en ] .', {
  prefixes: { '': EX },
});

describe('Comunica with our factory', () => {
  const engine = new QueryEngine();
  const context = { sources: [toRdfJs(people)], dataFactory };

  it.each([
    ['SELECT ?v { ?s :age ?age ; :knows/:name ?v FILTER(?age > 30) }', 'Mary'],
    // The engine puts each object in the subject of a pattern: the literal, and its own kind of blank node.
    ['SELECT ?v { :ada ?p ?o FILTER EXISTS { ?o a :Person } ?o :name ?v }', 'Mary'],
    ['SELECT (SUM(?age + 1) AS ?v) { ?s a :Person OPTIONAL { ?s :name ?name } ?s :age ?age }', '37'],
  ])('answers %s', async (query, value) => {
    const rows = await (await engine.queryBindings(`PREFIX : <${EX}> ${query}`, context)).toArray();
    expect(rows.map((row) => row.get('v').value)).toEqual([value]);
    expect(rows[0].get('v')).toBeInstanceOf(Literal);
  });

  it('constructs a graph', async () => {
    const quads = await engine.queryQuads('CONSTRUCT WHERE { ?s <http://e.org/age> ?o }', context);
    expect(write(Graph.graph(await quads.toArray()))).toBe('<http://e.org/ada> <http://e.org/age> 36 .\n');
  });
});

const { quad, variable } = dataFactory;
const { s, p, o } = EX;
const v = variable('v');

describe.each([
  quad(v, p, o),
  quad(s, v, o),
  quad(s, p, v),
  quad(s, p, o, v),
  quad(s, p, quad(s, p, v)),
  quad(literal(1), p, o),
  quad(quad(s, p, o), p, o),
  quad(s, p, quad(s, p, o, EX.g)),
])('the pattern %o', (pattern) => {
  it('equals its copies, of any library', () => {
    const theirs = theirFactory.fromQuad(pattern);
    for (const copy of [theirs, structuredClone(pattern), dataFactory.fromQuad(theirs), dataFactory.fromTerm(theirs)]) {
      expect(pattern.equals(copy)).toBe(true);
    }
    expect(theirs.equals(pattern)).toBe(true);
    expect(pattern.equals(quad(s, p, o))).toBe(false);
  });

  it('is refused by all that stores or writes', () => {
    expect(isValidStatement(pattern)).toBe(false);
    const uses = [
      () => Graph.graph([pattern]),
      () => Graph.add(people, pattern),
      () => dataset([pattern]),
      () => new DatasetBuilder().add(pattern),
      () => toRdfJs(dataset()).add(pattern),
      ...['turtle', 'trig', 'ntriples', 'nquads'].flatMap((format) => [
        () => write([pattern], { format }),
        () => createWriter({ format }).write(pattern),
      ]),
    ];
    for (const use of uses) expect(use, String(use)).toThrow(expect.objectContaining({ code: expect.any(String) }));
  });
});

it('a pattern needs a term at each position', () => {
  expect(() => quad(v, undefined, o)).toFailWith('INVALID_TERM', /predicate/);
  expect(() => quad(v, p, {})).toFailWith('INVALID_TERM', /object/);
});
