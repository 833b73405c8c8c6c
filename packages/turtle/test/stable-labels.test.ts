import { isomorphic } from '@rdfx/graph';
import { parse, write } from '@rdfx/turtle';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const prefixes = { '': 'x:', owl: 'http://www.w3.org/2002/07/owl#', rdfs: 'http://www.w3.org/2000/01/rdf-schema#' };
const quadsOf = (text) => parse(text, { prefixes, format: 'trig' }).quads;
const stable = (quads, options) => write(quads, { prefixes, order: 'sorted', blankNodes: 'stable', ...options });

/** The annotation shares the restriction with its class, which is why that needs a label. */
function annotatedRestriction(label, name, filler, note = 'why') {
  return `:${name} rdfs:subClassOf _:${label} .
    _:${label} a owl:Restriction ; owl:onProperty :partOf ; owl:someValuesFrom ${filler} .
    [] a owl:Axiom ; owl:annotatedSource :${name} ; owl:annotatedProperty rdfs:subClassOf ;
      owl:annotatedTarget _:${label} ; rdfs:comment "${note}" .`;
}

const ontology = Array.from(
  { length: 20 },
  (_, index) =>
    `:C${index} a owl:Class ; rdfs:label "${index}" . ${annotatedRestriction(`r${index}`, `C${index}`, `:D${index % 3}`)}`,
).join('\n');

/** The lines of `before` that `after` does not have in their order. A last mark may change where a list grows. */
function lostLines(before, after) {
  const [old, now] = [before, after].map((text) => text.split('\n').map((line) => line.replace(/( [.;]|,)$/, '')));
  let at = 0;
  return old.filter((line) => {
    const found = now.indexOf(line, at);
    if (found >= 0) at = found + 1;
    return found < 0;
  });
}

describe.each(['turtle', 'ntriples'])('in %s, only new lines differ', (format) => {
  const before = stable(quadsOf(ontology), { format });

  it.each([
    ['a restriction', annotatedRestriction('new', 'B', ':E')],
    ['a restriction that other classes have too', annotatedRestriction('new', 'B', ':D0')],
    ['a nested restriction', annotatedRestriction('new', 'B', '[ owl:unionOf ( :D0 :D1 ) ]')],
    ['a second annotation', '[] a owl:Axiom ; owl:annotatedTarget _:r3 ; rdfs:comment "more" .'],
    ['a label', ':C3 rdfs:comment "three" .'],
  ])('after adding %s', (_, added) => {
    expect(lostLines(before, stable(quadsOf(`${ontology}\n${added}`), { format }))).toEqual([]);
  });
});

it('changes one old line for a second restriction of a class: the one that lists them', () => {
  const after = stable(quadsOf(ontology + annotatedRestriction('new', 'C3', ':E')));
  expect(lostLines(stable(quadsOf(ontology)), after)).toEqual([expect.stringContaining('rdfs:subClassOf _:')]);
});

it('is what numbering by first use is not', () => {
  const [before, after] = ['', annotatedRestriction('new', 'B', ':E')].map((added) =>
    stable(quadsOf(ontology + added), { blankNodes: 'fresh' }),
  );
  expect(lostLines(before, after).length).toBeGreaterThan(20);
});

it('gives the same labels in the order of the source', () => {
  const labelsIn = (order) => new Set(stable(quadsOf(ontology), { order }).match(/_:\w+/g));
  expect(labelsIn('source')).toEqual(labelsIn('sorted'));
  expect(labelsIn('source').size).toBe(20);
});

it('keeps the data, and depends on neither labels nor order, in cycles and among look-alikes', () => {
  const node = fc.constantFrom('_:a', '_:b', '_:c', '_:d', '_:e', '_:f', ':n');
  const object = fc.oneof(
    { weight: 5, arbitrary: node },
    fc.tuple(node, node).map(([s, o]) => `<<( ${s} :p ${o} )>>`),
  );
  const statement = fc
    .tuple(fc.constantFrom('', '', '', ':g', '_:a'), node, fc.constantFrom(':p', ':q'), object)
    .map(([graph, ...terms]) => `${graph} { ${terms.join(' ')} }`);
  fc.assert(
    fc.property(fc.array(statement, { maxLength: 10 }), fc.constantFrom('trig', 'nquads'), (statements, format) => {
      const quads = quadsOf(statements.join('\n'));
      const text = stable(quads, { format });
      expect(isomorphic(parse(text, { format }).quads, quads)).toBe(true);
      expect(stable(quadsOf(statements.toReversed().join('\n')), { format })).toBe(text);
    }),
  );
});

it('tells apart the cells of a long list of equal members', () => {
  const quads = quadsOf(`:s :p ( ${'1 '.repeat(20_000)}) .`);
  expect(new Set(stable(quads, { format: 'ntriples' }).match(/_:\w+/g)).size).toBe(20_000);
});
