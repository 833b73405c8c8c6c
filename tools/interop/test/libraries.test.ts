import { QueryEngine } from '@comunica/query-sparql-rdfjs-lite';
import { toRdfJs } from '@rdfx/dataset';
import { graph, isomorphic } from '@rdfx/graph';
import { dataFactory } from '@rdfx/term';
import { parse, readDataset, readGraph, write } from '@rdfx/turtle';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { Parser, Store, Writer } from 'n3';
import { canonize } from 'rdf-canonize';
import SHACLValidator from 'rdf-validate-shacl';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { describe, expect, it } from 'vitest';

const prefixes = { '': 'http://e.org/', sh: 'http://www.w3.org/ns/shacl#' };
const people = readGraph(':ada a :Person ; :age 36 ; :knows [ a :Person ; :name "Mary"@en ] .', { prefixes });
const data = readDataset(':s :p "a"@ar--rtl, <<( _:x :q 1.0 )>> . :g { _:x :p ( true ) }', { prefixes });

describe('Comunica', () => {
  const engine = new QueryEngine();

  it('answers a join with a filter', async () => {
    const query = 'PREFIX : <http://e.org/> SELECT ?name { ?s :age ?age ; :knows/:name ?name FILTER(?age > 30) }';
    const rows = await (await engine.queryBindings(query, { sources: [toRdfJs(people)] })).toArray();
    expect(rows.map((row) => row.get('name').value)).toEqual(['Mary']);
  });

  it('sees named graphs, and constructs quads that make a graph', async () => {
    const query = 'CONSTRUCT { ?g <urn:has> ?o } { GRAPH ?g { ?s ?p ?o FILTER isLiteral(?o) } }';
    const quads = await (await engine.queryQuads(query, { sources: [toRdfJs(data)] })).toArray();
    expect(write(graph(quads))).toBe('<http://e.org/g> <urn:has> true .\n');
  });
});

it('rdf-validate-shacl finds the node that breaks a shape', async () => {
  const shapes = readGraph('[] sh:targetClass :Person ; sh:property [ sh:path :name ; sh:minCount 1 ] .', { prefixes });
  const { results } = await new SHACLValidator(toRdfJs(shapes)).validate(toRdfJs(people));
  expect(results.map(({ focusNode }) => focusNode.value)).toEqual(['http://e.org/ada']);
});

it('rdf-canonize gives two readings the same text', async () => {
  const [first, second] = await Promise.all(
    [people, readGraph(write(people))].map((quads) => canonize([...quads], { algorithm: 'RDFC-1.0' })),
  );
  expect(first).toBe(second);
  expect(first).toContain('_:c14n0 <http://e.org/name> "Mary"@en .');
  expect(isomorphic(parse(first).quads, people)).toBe(true);
});

it.each([
  [
    'JSON-LD',
    JsonLdParser,
    JSON.stringify({
      '@context': { '@vocab': 'http://e.org/' },
      '@id': 'http://e.org/ada',
      '@type': 'Person',
      age: 36,
      knows: { '@type': 'Person', name: { '@value': 'Mary', '@language': 'en' } },
    }),
  ],
  [
    'RDF/XML',
    RdfXmlParser,
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://e.org/">
      <Person rdf:about="http://e.org/ada">
        <age rdf:datatype="http://www.w3.org/2001/XMLSchema#integer">36</age>
        <knows><Person><name xml:lang="en">Mary</name></Person></knows>
      </Person>
    </rdf:RDF>`,
  ],
])('%s is read into a graph with our factory', async (_, StreamingParser, text) => {
  const quads = [];
  for await (const quad of new StreamingParser({ dataFactory }).end(text)) quads.push(quad);
  expect(quads.every((quad) => dataFactory.fromQuad(quad) === quad)).toBe(true);
  expect(isomorphic(graph(quads), people)).toBe(true);
});

describe('N3.js', () => {
  it('stores our quads, and we take its store', () => {
    const store = new Store([...data]);
    expect([...data].every((quad) => store.has(quad))).toBe(true);
    expect(isomorphic(readDataset(write(store)), data)).toBe(true);
  });

  it('writes our quads', () => {
    const text = new Writer({ format: 'N-Quads' }).quadsToString([...data]);
    expect(isomorphic(readDataset(text, { format: 'nquads' }), data)).toBe(true);
  });

  it('parses with our factory', () => {
    expect(isomorphic(new Parser({ factory: dataFactory }).parse(write(data)), data)).toBe(true);
  });
});
