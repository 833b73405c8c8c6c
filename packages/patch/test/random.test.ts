import * as Dataset from '@rdfx/dataset';
import { isomorphic } from '@rdfx/graph';
import { iri } from '@rdfx/iri';
import { toN3Patch, toSparqlUpdate } from '@rdfx/patch';
import { blankNode, defaultGraph, literal, quad, termToString, triple } from '@rdfx/term';
import { readDataset, write } from '@rdfx/turtle';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectN3Patch, expectUpdate, matchCount, storeOf } from './servers.js';

const iris = (names) => fc.constantFrom(...[...names].map((name) => iri(`x:${name}`)));
const blank = fc.constantFrom(...[...'abcdef'].map((label) => blankNode(label)));
const resource = fc.oneof(iris('st'), blank, blank);
const predicate = iris('pq');
const atom = fc.oneof(resource, fc.constantFrom(literal('a'), literal('b'), literal('a', 'en')));
const tripleTerm = fc.tuple(resource, predicate, atom).map((parts) => triple(...parts));
const unnamed = fc.constant(defaultGraph());
const quadsOf = (object, name) => fc.tuple(resource, predicate, object, name).map((parts) => quad(...parts));

const reread = (data) => readDataset(write(data, { format: 'nquads' }), { format: 'nquads' });

function versions(statement) {
  const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: 'max' });
  return fc
    .tuple(some(statement, 20), some(fc.nat(19), 3), some(statement, 3), fc.boolean())
    .map(([quads, dropped, added, isReread]) => {
      const before = Dataset.dataset(quads);
      const after = Dataset.add(
        Dataset.remove(
          before,
          dropped.flatMap((index) => quads[index] ?? []),
        ),
        added,
      );
      return [before, isReread ? reread(after) : after];
    });
}

function orAmbiguous(make) {
  try {
    return make();
  } catch (error) {
    if (error.code !== 'AMBIGUOUS_PATCH') throw error;
    return undefined;
  }
}

/** Oxigraph fails once a join has put, say, a literal as the subject of a triple term. */
function whereOxigraphAnswers(check) {
  try {
    check();
  } catch (error) {
    fc.pre(!error.message.includes('not a valid RDF 1.2 term'));
    throw error;
  }
}

it.each([
  ['an update of a graph', toSparqlUpdate, expectUpdate, quadsOf(atom, unnamed)],
  ['an update with triple terms', toSparqlUpdate, expectUpdate, quadsOf(fc.oneof(atom, tripleTerm), unnamed)],
  ['an update of a dataset', toSparqlUpdate, expectUpdate, quadsOf(atom, fc.oneof(unnamed, iris('s'), resource))],
  ['an N3 Patch', toN3Patch, expectN3Patch, quadsOf(atom, unnamed)],
  ['an N3 Patch with triple terms', toN3Patch, expectN3Patch, quadsOf(fc.oneof(atom, tripleTerm), unnamed)],
])('%s is right or throws', (_, toPatch, expectPatch, statement) => {
  const numRuns = 500;
  let pinned = 0;
  fc.assert(
    fc.property(versions(statement), ([before, after]) => {
      const patch = orAmbiguous(() => toPatch(before, after));
      expect(patch === '').toBe(isomorphic(before, after));
      if (patch) whereOxigraphAnswers(() => expectPatch(before, patch, after));
      if (patch?.includes('?v0')) pinned++;
    }),
    { numRuns },
  );
  expect(pinned).toBeGreaterThan(numRuns / 3);
});

it('throws only where no patterns at all match the node exactly once', () => {
  const node = blankNode('a');
  const small = fc.array(quadsOf(resource, unnamed), { minLength: 3, maxLength: 8, size: 'max' });
  let refused = 0;
  fc.assert(
    fc.property(small, (quads) => {
      const before = Dataset.dataset(quads);
      const after = Dataset.add(before, [node, 'x:new', 'text']);
      if (orAmbiguous(() => toSparqlUpdate(before, after))) return;
      refused++;
      const store = storeOf(before);
      const lines = quads.map(({ subject, predicate, object }) =>
        [subject, predicate, object].map(termToString).join(' ').replaceAll('_:', '?'),
      );
      const subsets = lines.reduce((all, line) => [...all, ...all.map((some) => [...some, line])], [[]]);
      for (const where of subsets.map((some) => some.join(' . ')).filter((text) => text.includes('?a'))) {
        expect(matchCount(store, `WHERE {\n${where} }`), where).toBeGreaterThan(1);
      }
    }),
  );
  expect(refused).toBeGreaterThan(30);
});

it("keeps users' text as text", () => {
  const pieces = ['"', '"""', "'", '\\', 'u0022', 'U00000022', '\n', '\r', '\0', '} ; DROP ALL #', '?v0', '_:b0', '😀'];
  const text = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string({ unit: 'binary' }));
  const holding = (value) =>
    Dataset.dataset([
      ['_:n', 'x:p', value],
      ['_:other', 'x:p', 0],
    ]);
  // SPARQL 1.1 replaces these escapes before it parses, and SPARQL 1.2 only inside strings and IRIs.
  const unescaped = (update) =>
    update.replace(/\\u([\da-f]{4})|\\U([\da-f]{8})/gi, (_, short, long) =>
      String.fromCodePoint(parseInt(short ?? long, 16)),
    );
  fc.assert(
    fc.property(text, text, (old, next) => {
      fc.pre(old !== next);
      const [before, after] = [holding(old), holding(next)];
      expectUpdate(before, toSparqlUpdate(before, after), after);
      expectUpdate(before, unescaped(toSparqlUpdate(before, after)), after);
      expectN3Patch(before, toN3Patch(before, after), after);
    }),
  );
});
