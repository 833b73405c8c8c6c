import type { IRI } from '@rdfx/iri';
import { oneOrMore, type PathOperation, variables } from '@rdfx/query';
import { RDF, RDFS, termToString, type Variable } from '@rdfx/term';
import { ROOT } from './data.js';

export type Pattern = readonly [Variable, IRI | PathOperation, IRI | Variable];

const { a, b, c, d, label, comment } = variables('a', 'b', 'c', 'd', 'label', 'comment');
const BELOW = oneOrMore(RDFS.subClassOf);

/** Each is in its best order, which starts narrow and stays connected, and then in its worst. */
const SHAPES: Record<string, readonly [patterns: readonly Pattern[], worstOrder: readonly number[]]> = {
  star: [
    [
      [a, RDFS.subClassOf, ROOT],
      [a, RDF.type, RDFS.Class],
      [a, RDFS.label, label],
      [a, RDFS.comment, comment],
    ],
    [3, 2, 1, 0],
  ],
  'wide star': [
    [
      [a, RDF.type, RDFS.Class],
      [a, RDFS.subClassOf, b],
      [a, RDFS.label, label],
      [a, RDFS.comment, comment],
    ],
    [3, 2, 1, 0],
  ],
  chain: [
    [
      [c, RDFS.subClassOf, ROOT],
      [b, RDFS.subClassOf, c],
      [a, RDFS.subClassOf, b],
      [a, RDFS.label, label],
    ],
    [3, 1, 0, 2],
  ],
  cycle: [
    [
      [a, RDFS.subClassOf, b],
      [a, RDFS.subClassOf, c],
      [b, RDFS.subClassOf, d],
      [c, RDFS.subClassOf, d],
    ],
    [2, 1, 3, 0],
  ],
  'transitive path': [
    [
      [a, BELOW, ROOT],
      [a, RDFS.label, label],
    ],
    [1, 0],
  ],
};

export const JOINS = new Map<string, readonly Pattern[]>(
  Object.entries(SHAPES).flatMap(([name, [patterns, worstOrder]]) => [
    [`${name}, best order`, patterns],
    [`${name}, worst order`, worstOrder.map((index) => patterns[index])],
  ]),
);

export const WALKS = ['all subclasses', 'three steps and a label', 'the superclasses of each class'] as const;
export type Walk = (typeof WALKS)[number];

/** These patterns give no solution twice, so the engines are spared `DISTINCT`. */
export function sparqlOf(patterns: readonly Pattern[]): string {
  const text = (place: Pattern[number]): string =>
    'operator' in place ? `<${RDFS.subClassOf.value}>+` : termToString(place);
  return `SELECT * { ${patterns.map((pattern) => pattern.map(text).join(' ')).join(' . ')} }`;
}

export function namesIn(patterns: readonly Pattern[]): string[] {
  const terms = patterns.flatMap(([subject, , object]) => [subject, object]);
  return [...new Set(terms.filter(({ termType }) => termType === 'Variable').map(({ value }) => value))];
}
