import { iri } from '@rdfx/iri';
import { blankNode, literal, triple, XSD } from '@rdfx/term';
import fc from 'fast-check';

/** Texts that would collide in a key made by joining a term's parts. */
const text = fc.constantFrom(
  '',
  'a',
  'a:b',
  '_:a',
  '"a"',
  'a@en',
  'a"^^a:b',
  '1',
  '01',
  '1.0',
  '-2',
  '10',
  '<a:b>',
  '__proto__',
);
const atom = fc.oneof(
  text.map((value) => iri(value)),
  text.map((value) => blankNode(value)),
  fc
    .tuple(
      text,
      fc.constantFrom(undefined, 'en', { language: 'en', direction: 'ltr' }, XSD.integer, XSD.decimal, iri('en')),
    )
    .map(([value, kind]) => literal(value, kind)),
);

export const term = fc.oneof(
  { weight: 5, arbitrary: atom },
  fc.tuple(fc.constantFrom(iri('a'), blankNode('a')), atom).map(([subject, object]) => triple(subject, 'a:p', object)),
);

/** Equal only for equal terms, and independent of the code under test. */
export const keyOf = (value) => JSON.stringify(value);
