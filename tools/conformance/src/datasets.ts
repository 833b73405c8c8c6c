import { iri } from '@rdfx/iri';
import { blankNode, literal, type ObjectTerm, type Quad, quad, RDF, type Resource, triple, XSD } from '@rdfx/term';
import type { SyntaxOptions } from '@rdfx/turtle';
import type { Random } from './random.js';

const STARTS = ['http://e.org/', 'http://e.org/a/', 'http://e.org/a#', 'urn:'];
const LOCAL = [
  'a',
  '1',
  '.',
  '..',
  '-',
  '_',
  ':',
  '/',
  '#',
  '?',
  '%',
  '%41',
  ',',
  '(',
  "'",
  '~',
  'é',
  '·',
  '×',
  '🌲',
  '\u0300',
];
const TEXT = [
  '"',
  '""',
  "'",
  '\\',
  '\n',
  '\r',
  '\t',
  '\0',
  '\x7f',
  '\u2028',
  '\ufeff',
  '\uffff',
  '🌲',
  '1',
  '.',
  'e',
  '-',
  'true',
  ' ',
  '#',
  'u0041',
];
const LABELS = ['a', 'b', 'c', 'd', 'b0', 'a b', '', '.', 'esc--'];
const KINDS = [
  undefined,
  undefined,
  'en',
  { language: 'ar', direction: 'rtl' } as const,
  XSD.integer,
  XSD.decimal,
  XSD.double,
  XSD.boolean,
];

/** Quads whose terms and shapes are chosen to trip a writer, and options to write them with. */
export function generateDataset(random: Random): { quads: Quad[]; options: SyntaxOptions } {
  const text = (pieces: readonly string[]): string => random.some(0, 3, () => random.pick(pieces)).join('');
  const iris = random.some(2, 4, () => iri(random.pick(STARTS) + text(LOCAL)));
  const labels = LABELS.slice(0, 2 + random.below(LABELS.length));
  const resource = (): Resource => (random.below(3) ? blankNode(random.pick(labels)) : random.pick([...iris, RDF.nil]));
  const object = (): ObjectTerm => {
    const choice = random.below(10);
    if (choice < 6) return resource();
    return choice < 9 ? literal(text(TEXT), random.pick([...KINDS, iris[0]])) : triple(resource(), iris[0], object());
  };
  const graphs = random.below(3) ? [undefined] : [undefined, resource(), resource()];

  const quads: Quad[] = [];
  for (let left = random.below(8); left; left--) {
    const graph = random.pick(graphs);
    const made = quad(resource(), random.pick([...iris, RDF.type, RDF.first, RDF.rest, RDF.reifies]), object(), graph);
    const { subject, predicate } = made;
    // Cells and reifiers, which other quads may then share, fork or burden.
    const kind = random.below(5);
    if (kind === 0)
      quads.push(
        quad(subject, RDF.first, object(), graph),
        quad(subject, RDF.rest, random.pick([RDF.nil, resource()]), graph),
      );
    else quads.push(made);
    if (kind === 1)
      quads.push(
        ...random.some(1, 2, () => quad(resource(), RDF.reifies, triple(subject, predicate, made.object), graph)),
      );
  }
  const prefixes = random.some(0, 3, (): [string, string] => [
    random.pick(['', 'a', 'urn', 'true', 'é']),
    random.pick([...STARTS, iris[0].value]),
  ]);
  return {
    quads,
    options: {
      prefixes,
      base: random.pick([undefined, ...STARTS.slice(0, 3)]),
      directives: random.pick(['turtle', 'sparql']),
    },
  };
}
