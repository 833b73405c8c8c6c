import * as Dataset from '@rdfx/dataset';
import { iri } from '@rdfx/iri';
import { alternative, follow, inverse, oneOrMore, query, variables, zeroOrMore, zeroOrOne } from '@rdfx/query';
import { blankNode, defaultGraph, literal, quad, termToString, triple } from '@rdfx/term';
import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { expect, it } from 'vitest';

const iris = (names) => fc.constantFrom(...[...names].map((name) => iri(`x:${name}`)));
const node = iris('abcp');
const predicate = iris('pq');
const text = fc.constantFrom(literal('a'), literal('a', 'en'));
const variable = fc.constantFrom(...Object.values(variables('x', 'y', 'z')));
const often = (weight, arbitrary) => ({ weight, arbitrary });

const resource = fc.oneof(often(5, node), often(1, fc.constant(blankNode('n'))));
const { object } = fc.letrec((tie) => ({
  object: fc.oneof(
    often(6, resource),
    often(1, text),
    often(
      2,
      fc.tuple(resource, predicate, tie('object')).map((parts) => triple(...parts)),
    ),
  ),
}));
const quadsIn = (name) =>
  fc.array(
    fc.tuple(resource, predicate, object, name).map((parts) => quad(...parts)),
    { maxLength: 40, size: 'max' },
  );
const triples = quadsIn(fc.constant(defaultGraph()));
const quads = quadsIn(fc.oneof(fc.constant(defaultGraph()), iris('ab'), fc.constant(blankNode('n'))));

const { path } = fc.letrec((tie) => {
  const several = fc.array(tie('path'), { minLength: 1, maxLength: 3 });
  const wrapper = fc.constantFrom(inverse, zeroOrOne, zeroOrMore, oneOrMore);
  return {
    path: fc.oneof(
      { maxDepth: 3 },
      often(2, predicate),
      often(1, several),
      often(
        1,
        several.map((paths) => alternative(...paths)),
      ),
      often(
        3,
        fc.tuple(wrapper, tie('path')).map(([wrap, inner]) => wrap(inner)),
      ),
    ),
  };
});

const subjectPlace = fc.oneof(often(4, variable), often(1, node));
const predicatePlace = fc.oneof(often(1, variable), often(4, predicate));
const plainPlace = fc.oneof(often(8, variable), often(2, node), often(1, text));
const { objectPlace } = fc.letrec((tie) => ({
  objectPlace: fc.oneof({ maxDepth: 2 }, plainPlace, fc.tuple(subjectPlace, predicatePlace, tie('objectPlace'))),
}));
const patternsOf = (...places) => fc.array(fc.tuple(...places), { minLength: 1, maxLength: 4 });

const NOTATIONS = {
  inverse: ([inner]) => `^${inner}`,
  alternative: (paths) => paths.join('|'),
  zeroOrOne: ([inner]) => `${inner}?`,
  zeroOrMore: ([inner]) => `${inner}*`,
  oneOrMore: ([inner]) => `${inner}+`,
};

function pathText(path) {
  if (Array.isArray(path)) return `(${path.map(pathText).join('/')})`;
  return path.operator ? `(${NOTATIONS[path.operator](path.paths.map(pathText))})` : termToString(path);
}

const placeText = (place) => (Array.isArray(place) ? `<<( ${place.map(placeText).join(' ')} )>>` : termToString(place));

function patternText([s, p, o, g]) {
  const text = `${placeText(s)} ${pathText(p)} ${placeText(o)} .`;
  return g ? `GRAPH ${termToString(g)} { ${text} }` : text;
}

const rowText = (entries) => String(entries.map(([name, term]) => `${name}=${termToString(term)}`).sort());

function select(data, patterns) {
  const store = new oxigraph.Store(data);
  try {
    const rows = store.query(`SELECT DISTINCT * { ${patterns.map(patternText).join(' ')} }`);
    return rows.map((row) => rowText([...row])).sort();
  } catch (error) {
    // Oxigraph gives no answer once a join has put, say, a literal as the subject of a triple term.
    fc.pre(!error.message.includes('not a valid RDF 1.2 term'));
    throw error;
  }
}

const solve = (data, patterns) => Array.from(query(data, patterns), (row) => rowText(Object.entries(row))).sort();

const anyPredicate = fc.oneof(predicatePlace, path);
const graphPlace = fc.option(fc.oneof(variable, iris('ac')), { nil: undefined, freq: 3 });

it.each([
  ['plain patterns', triples, patternsOf(subjectPlace, predicatePlace, plainPlace)],
  ['triple terms', triples, patternsOf(subjectPlace, predicatePlace, objectPlace)],
  ['paths', triples, patternsOf(fc.oneof(often(9, subjectPlace), often(1, text)), anyPredicate, plainPlace)],
  ['named graphs', quads, patternsOf(subjectPlace, predicatePlace, plainPlace, graphPlace)],
  ['all of them together', quads, patternsOf(subjectPlace, anyPredicate, objectPlace, graphPlace)],
])("gives Oxigraph's solutions for %s, in either order", (_, data, patternLists) => {
  const numRuns = 1500;
  let answered = 0;
  fc.assert(
    fc.property(data, patternLists, (statements, patterns) => {
      const dataset = Dataset.dataset(statements);
      const expected = select(statements, patterns);
      expect(solve(dataset, patterns)).toEqual(expected);
      expect(solve(dataset, patterns.toReversed())).toEqual(expected);
      if (expected.length) answered++;
    }),
    { numRuns },
  );
  expect(answered).toBeGreaterThan(numRuns / 20);
});

it('follows a path to the terms that Oxigraph reaches', () => {
  const { x } = variables('x');
  fc.assert(
    fc.property(triples, fc.array(node, { maxLength: 3 }), path, (others, starts, way) => {
      // Oxigraph takes a path of length zero only from a term that the graph has.
      const statements = [...others, ...starts.map((start) => quad(start, 'x:other', 'text'))];
      const expected = new Set(starts.flatMap((start) => select(statements, [[start, way, x]])));
      const reached = follow(Dataset.dataset(statements), starts, way).map((term) => rowText([['x', term]]));
      expect(reached.sort()).toEqual([...expected].sort());
    }),
  );
});
