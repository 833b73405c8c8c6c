import runDataModelTests from '@rdfjs/data-model/test/index.js';
import runDatasetTests from '@rdfjs/dataset/test/index.js';
import { dataset, toRdfJs } from '@rdfx/dataset';
import { dataFactory } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const NOT_COPIED = /not to be reference-equal/;

/** The tests that rdfx fails on purpose, and how. docs/rdfjs.md gives the reasons. */
const DIFFERENCES = new Map([
  ...['BlankNode', 'NamedNode', 'Quad', 'Literal']
    .concat(['language', 'direction', 'datatype'].map((part) => `Literal with ${part}`))
    .map((kind) => [`.fromTerm should create a clone of the given ${kind}`, NOT_COPIED]),
  ['.fromQuad should create a clone of the given Quad', NOT_COPIED],
  ['.fromTerm should return null if null is given', /null is not a term/],
  ['.fromQuad should return null if null is given', /null is not a quad/],
  [
    '.literal should create an object with a termType property that contains the value "Literal"',
    /undefined has no literal/,
  ],
  ['DatasetCore add should support Quads having a Quad as subject', /Invalid subject/],
]);

const groups = [];
const names = new Set();

/** Collects a suite at once, so that each test has its whole name. */
const mocha = {
  describe(name, collect) {
    groups.push(name);
    collect();
    groups.pop();
  },
  it(title, test) {
    const name = [...groups, title].join(' ');
    const fault = DIFFERENCES.get(name);
    names.add(name);
    if (fault) it(`differs: ${name}`, () => expect(test).toThrow(fault));
    else it(name, () => test());
  },
};

describe('the suite of @rdfjs/data-model', () => runDataModelTests({ factory: dataFactory, mocha }));

describe('the suite of @rdfjs/dataset', () => {
  runDatasetTests({ factory: { ...dataFactory, dataset: (quads) => toRdfJs(dataset(quads ?? [])) }, mocha });
});

it('lists no difference that the suites lack', () => {
  expect([...DIFFERENCES.keys()].filter((name) => !names.has(name))).toEqual([]);
});
