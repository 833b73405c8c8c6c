import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { literal, Quad, RDF, triple } from '@rdfx/term';
import { locate, parse, readDocument, rewrite } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';

const { s, p, q } = namespace('http://e.org/');
const HEAD = '@prefix : <http://e.org/> .\n';
const DEPTH = 20_000;
const options = { maxDepth: Infinity };

/** Comparing with `toBe` would print megabytes. */
function expectText(document, text) {
  expect(document.text === HEAD + text, document.text.slice(0, 200)).toBe(true);
}

/** The triple whose object is the number. */
const tripleWith = (graph, number) => [...graph].find(({ object }) => object.value === String(number));

describe('no input drives recursion', () => {
  it('in a list of 100,000', () => {
    const text = `:s :p ( ${Array.from({ length: 100_000 }, (_, index) => index).join(' ')} ) .`;
    const document = readDocument(HEAD + text);
    const { subject } = tripleWith(document.graph, 99_999);
    expectText(rewrite(document, Graph.put(document.graph, [subject, RDF.first, 'x'])), text.replace('99999', '"x"'));
  });

  it('in a long list that has to be spelled out', () => {
    const document = readDocument(`${HEAD}:s :p ( ${'0 '.repeat(DEPTH)}1 ) .`);
    const graph = Graph.add(document.graph, [tripleWith(document.graph, 1).subject, q, 2]);
    expect(parse(rewrite(document, graph).text).quads).toHaveLength(graph.size);
  });

  it.each([
    ['[ :p ', ' ]'],
    ['( ', ' )'],
    ['0 {| :p ', ' |}'],
  ])('in nested %s', (open, close) => {
    const text = `:s :p ${open.repeat(DEPTH)}1${close.repeat(DEPTH)} .`;
    const document = readDocument(HEAD + text, options);
    const { subject, predicate } = tripleWith(document.graph, 1);
    const saved = rewrite(document, Graph.put(document.graph, [subject, predicate, 2]));
    expectText(saved, text.replace('1', '2'));
    expect(locate(saved, [subject, predicate, 2])[0].object.start).toBe(saved.text.indexOf('2'));
    expect(rewrite(saved, Graph.graph()).text).toBe(HEAD.trim());
  });

  it('in nested triple terms and reified triples', () => {
    const nest = (object) => Array.from({ length: DEPTH }).reduce((inner) => new Quad(s, p, inner), literal(object));
    const terms = `:s :p ${'<<( :s :p '.repeat(DEPTH)}1${' )>>'.repeat(DEPTH)} .`;
    const document = readDocument(HEAD + terms, options);
    expectText(rewrite(document, Graph.put(document.graph, [s, p, nest(2)])), terms.replace('1', '2'));

    const reified = `:s :p ${'<< :s :p '.repeat(DEPTH)}1${' >>'.repeat(DEPTH)} .`;
    const other = readDocument(HEAD + reified, options);
    const { subject } = [...other.graph].find(({ object }) => object.object?.value === '1');
    expectText(
      rewrite(other, Graph.put(other.graph, [subject, RDF.reifies, triple(s, p, 2)])),
      reified.replace('1', '2'),
    );
  });

  it('in new data, which is nested no deeper than a reader takes', () => {
    const { graph } = readDocument(`${HEAD}:s :p ${'[ :p '.repeat(DEPTH)}1${' ]'.repeat(DEPTH)} .`, options);
    expect(parse(rewrite(readDocument(HEAD), graph).text).quads).toHaveLength(graph.size);
  });
});
