import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { inverse, oneOrMore, query, variables, zeroOrMore } from '@rdfx/query';
import { queryWithin } from '@rdfx/query/internal';
import { blankNode, defaultGraph, literal, Quad, RDF, triple } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import oxigraph from 'oxigraph';
import { describe, expect, it } from 'vitest';

const EX = namespace('x:');
const { a, b, p, q, name } = EX;
const { x, y, z } = variables('x', 'y', 'z');
const graph = readGraph('PREFIX : <x:> :a :p :b ; :name "?x" . :b :name "B" ; :age 7 .');
const rows = (data, ...patterns) => [...query(data, patterns)];
const numbered = (length, statement) => Array.from({ length }, (_, index) => statement(index));
const nth = (index) => EX(`n${index}`);

describe('rows', () => {
  it('are plain objects that can be iterated again, and by two loops at once', () => {
    const result = query(graph, [[x, name, y]]);
    const expected = [
      { x: a, y: literal('?x') },
      { x: b, y: literal('B') },
    ];
    const pairs = [];
    for (const outer of result) for (const inner of result) pairs.push([outer, inner]);
    expect(pairs).toEqual(expected.flatMap((outer) => expected.map((inner) => [outer, inner])));
    expect([...result]).toStrictEqual(expected);
  });

  it('are one empty row or none where there is no variable', () => {
    expect(rows(graph)).toEqual([{}]);
    expect(rows(graph, [a, p, b])).toEqual([{}]);
    expect(rows(graph, [b, p, a])).toEqual([]);
  });

  it('have any name as an own key', () => {
    const [proto, constructor] = Object.values(variables('__proto__', 'constructor'));
    const [row] = rows(graph, [proto, p, constructor]);
    expect(Object.entries(row)).toEqual([
      ['__proto__', a],
      ['constructor', b],
    ]);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });
});

describe('patterns', () => {
  it('take a string as text, never as a variable', () => {
    expect(rows(graph, [y, name, '?x'])).toEqual([{ y: a }]);
    expect(rows(graph, [x, 'x:age', 7])).toEqual([{ x: b }]);
  });

  it('take a blank node for itself', () => {
    const data = Graph.graph([
      ['_:one', p, 1],
      ['_:two', p, 2],
    ]);
    expect(rows(data, [blankNode('two'), p, x])).toEqual([{ x: literal(2) }]);
    expect(rows(data, [blankNode(), p, x])).toEqual([]);
  });

  it('match nothing with what a look-up did not find, or with a literal as subject', () => {
    expect(rows(graph, [undefined, name, x])).toEqual([]);
    expect(rows(graph, [x, name, undefined])).toEqual([]);
    expect(rows(graph, [undefined, zeroOrMore(p), x])).toEqual([]);
    expect(rows(graph, [literal('B'), name, x])).toEqual([]);
  });

  it('take a path of length zero only from a term that the graph has', () => {
    const patterns = [[literal(7), zeroOrMore(p), x]];
    const indexed = Graph.add(
      graph,
      numbered(100, (index) => [nth(index), p, 'more']),
    );
    expect(rows(indexed, ...patterns)).toEqual([{ x: literal(7) }]);
    expect(rows(Graph.remove(indexed, [b, EX.age, 7]), ...patterns)).toEqual([]);
  });

  it("take other libraries' terms and variables", () => {
    const pattern = [oxigraph.variable('x'), oxigraph.namedNode('x:name'), oxigraph.literal('B')];
    expect(rows(graph, pattern, [y, p, x])).toEqual([{ x: b, y: a }]);
  });

  it('mean the default graph unless they name another', () => {
    const dataset = Dataset.dataset([
      [a, p, 1],
      [a, p, 2, EX.g],
    ]);
    expect(rows(dataset, [a, p, x])).toEqual([{ x: literal(1) }]);
    expect(rows(dataset, [a, p, x, defaultGraph()])).toEqual([{ x: literal(1) }]);
    expect(rows(dataset, [a, p, x, y])).toEqual([{ x: literal(2), y: EX.g }]);
    expect(rows(dataset, [a, p, x, 'x:absent'])).toEqual([]);
    expect(rows(Dataset.get(dataset, 'x:absent'), [a, p, x])).toEqual([]);
    expect(rows(Dataset.get(dataset, EX.g), [a, p, x])).toEqual([{ x: literal(2) }]);
  });

  it.each([
    [undefined, 'INVALID_PATTERN', /undefined is not an array of patterns/],
    [[x, p, y], 'INVALID_PATTERN', /\?x is not \[s, p, o\]/],
    [[[x, p]], 'INVALID_PATTERN', /is not \[s, p, o\]/],
    [[[x, p, y, z]], 'INVALID_PATTERN', /in a dataset/],
    [[[x, p, [y, p]]], 'INVALID_PATTERN', /of a triple term/],
    [[['?x', p, y]], 'INVALID_TERM', /subject: "\?x"/],
    [[[null, p, y]], 'INVALID_TERM', /subject: null/],
    [[[x, undefined, y]], 'INVALID_TERM', /predicate: undefined/],
    [[[x, p, null]], 'INVALID_TERM', /object: null/],
    [[[x, p, [y, inverse(p), z]]], 'INVALID_TERM', /predicate/],
    [[[x, [p, z], y]], 'INVALID_PATH', /\?z is not/],
  ])('that are bad throw before any iteration: %#', (patterns, code, message) => {
    expect(() => query(graph, patterns)).toFailWith(code, message);
  });

  it.each(['', '?x', 3, ['x']])('cannot have a variable called %j', (bad) => {
    expect(() => variables(bad)).toFailWith('INVALID_PATTERN', /Invalid variable/);
  });
});

describe('at size', () => {
  const length = 20_000;
  const chain = Graph.graph(numbered(length, (index) => [nth(index), p, nth(index + 1)]));

  /** The number of rows, if they are found within so many candidates. */
  function countWithin(steps, data, patterns) {
    const budget = { steps };
    const { length } = [...queryWithin(budget, data, patterns)];
    return budget.steps < 0 ? 'too much work' : length;
  }

  it('walks a long chain from either end, or between both', () => {
    expect(rows(chain, [nth(0), oneOrMore(p), x])).toHaveLength(length);
    expect(rows(chain, [x, zeroOrMore(p), nth(length)])).toHaveLength(length + 1);
    expect(rows(chain, [nth(0), oneOrMore(p), nth(length)])).toEqual([{}]);
    expect(rows(chain, [nth(length), oneOrMore(p), nth(0)])).toEqual([]);
  });

  it('joins as many patterns as the chain has links', () => {
    const links = Object.values(variables(...numbered(length, String)));
    const patterns = links.map((link, index) => [links[index - 1] ?? nth(0), p, link]);
    expect([...query(chain, patterns)].map((row) => row[length - 1])).toEqual([nth(length)]);
  });

  it('matches a deeply nested triple term', () => {
    let [term, pattern] = [b, x];
    for (let depth = 0; depth < length; depth++) [term, pattern] = [new Quad(a, p, term), [a, p, pattern]];
    expect(rows(Graph.graph([a, q, term]), [a, q, pattern])).toEqual([{ x: b }]);
  });

  it('gives the first of 400 million rows, or of 200 million paths', () => {
    const { w } = variables('w');
    const [product] = query(chain, [
      [x, p, y],
      [z, p, w],
    ]);
    expect(product).toEqual({ x: nth(0), y: nth(1), z: nth(0), w: nth(1) });
    const [path] = query(chain, [[x, oneOrMore(p), y]]);
    expect(path).toEqual({ x: nth(0), y: nth(1) });
  });

  it('starts from the narrowest pattern, wherever it is written', () => {
    const data = Graph.add(chain, [nth(500), name, 'needle']);
    const patterns = [
      [x, p, y],
      [y, p, z],
      [z, name, 'needle'],
    ];
    expect(countWithin(10, data, patterns.slice(0, 2))).toBe('too much work');
    expect(countWithin(10, data, patterns)).toBe(1);
    expect(countWithin(10, data, patterns.toReversed())).toBe(1);
  });

  it('joins on the inside of triple terms without scanning them for each row', () => {
    const data = Graph.graph([
      numbered(2000, (index) => [`_:r${index}`, RDF.reifies, triple(nth(index), p, index)]),
      numbered(1000, (index) => [nth(index), q, b]),
    ]);
    const patterns = [
      [x, q, b],
      [y, RDF.reifies, [x, p, z]],
    ];
    expect(countWithin(10_000, data, patterns)).toBe(1000);
  });
});
