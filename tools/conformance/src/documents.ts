import { type Format, parse } from '@rdfx/turtle';
import type { Document } from './properties.js';
import type { Random } from './random.js';

const ABSOLUTE = ['<http://e.org/a>', '<http://e.org/b#c>', '<urn:x:é>', '<http://e.org/\\u00e9\\U0001F332>'];
const NAMES = [
  '<>',
  '<a>',
  '<../b?c>',
  '<#d>',
  ':',
  ':a',
  ':1',
  'a:a',
  'true:a.b',
  'é:é',
  ':a\\,b',
  ':%41',
  ':a:b',
  'a:nil',
];
const LABELS = ['_:a', '_:b', '_:1', '_:a.b', '_:é', '_:b-0'];
const TEXT = [
  'a',
  ' ',
  'é',
  '🌲',
  '#',
  '.',
  '<',
  '\\n',
  '\\"',
  "\\'",
  '\\\\',
  '\\u0000',
  '\\U0001F332',
  '\t',
  'a long run of plain text ',
];
const BARE = ['1', '-01', '+1.5', '.5', '1e3', '1.E-2', 'true', 'false'];
const PREFIXES = ['', 'a', 'true', 'é'];
const NAMESPACES = ['<http://e.org/>', '<http://e.org/b#>', '<n/>', '<http://www.w3.org/1999/02/22-rdf-syntax-ns#>'];

/** Writes valid documents, one method for each production. */
class Author {
  readonly #random: Random;
  readonly #format: Format;
  readonly #isTerse: boolean;

  constructor(random: Random, format: Format) {
    this.#random = random;
    this.#format = format;
    this.#isTerse = format === 'turtle' || format === 'trig';
  }

  document(): string {
    const random = this.#random;
    if (!this.#isTerse) return random.some(0, 5, () => this.#line()).join(random.pick(['\n', '\r\n', ' # é\n']));
    const statements = random.some(0, 4, () => {
      if (!random.below(6)) return this.#directive(random.pick(PREFIXES));
      if (this.#format === 'turtle' || random.below(2)) return this.#join(this.#triples(), '.');
      const name = random.pick(['', this.#resource(), `GRAPH ${this.#resource()}`]);
      return this.#join(name, '{', random.some(1, 2, () => this.#triples()).join(' . '), random.pick(['', '.']), '}');
    });
    return [...PREFIXES.map((prefix) => `PREFIX ${prefix}: ${random.pick(NAMESPACES)}`), ...statements].join('\n');
  }

  #join(...tokens: string[]): string {
    return tokens.reduce(
      (text, token) => text + this.#random.pick([' ', ' ', ' ', '\n', '\t', '\r\n\r\n  ', ' #é"\n']) + token,
    );
  }

  #directive(prefix: string): string {
    const namespace = this.#random.pick(NAMESPACES);
    return this.#random.pick([
      `@prefix ${prefix}: ${namespace} .`,
      'base <d/e>',
      '@base <http://f.org/g/> .',
      'VERSION "1.2"',
    ]);
  }

  #line(): string {
    const graph = this.#format === 'nquads' && this.#random.below(2) ? this.#resource() : '';
    return `${this.#resource()} ${this.#iri()} ${this.#plainObject(2)} ${graph}.`;
  }

  #iri(): string {
    return this.#random.pick(this.#isTerse && this.#random.below(3) ? NAMES : ABSOLUTE);
  }

  #resource(): string {
    return this.#random.below(3) ? this.#iri() : this.#random.pick(LABELS);
  }

  #literal(isQuoted: boolean): string {
    const random = this.#random;
    if (this.#isTerse && !random.below(3)) return random.pick(BARE);
    // The grammar allows a long string between << and >>, but Oxigraph does not.
    const quote = this.#isTerse ? random.pick(['"', "'", ...(isQuoted ? [] : ['"""', "'''"])]) : '"';
    const pieces = quote.length > 1 ? [...TEXT, '\n', '\r', `${quote.slice(1)}a`] : TEXT;
    const suffix = random.pick(['', '', '@en', '@en-gb', '@ar--rtl', `^^${this.#iri()}`]);
    return quote + random.some(0, 5, () => random.pick(pieces)).join('') + quote + suffix;
  }

  #plainObject(depth: number, isQuoted = false): string {
    const choice = this.#random.below(depth ? 9 : 8);
    if (choice < 8) return choice < 4 ? this.#resource() : this.#literal(isQuoted);
    return `<<( ${this.#resource()} ${this.#iri()} ${this.#plainObject(depth - 1, true)} )>>`;
  }

  #triples(): string {
    return this.#join(this.#random.below(4) ? this.#resource() : this.#nested(1), this.#predicateObjectList(2));
  }

  #nested(depth: number): string {
    const random = this.#random;
    switch (random.below(5)) {
      case 0:
        return '[]';
      case 1:
        return this.#join('(', ...random.some(0, 3, () => this.#member(depth)), ')');
      case 2:
        return this.#join(
          '<<',
          this.#resource(),
          this.#iri(),
          this.#plainObject(1, true),
          random.pick(['', `~ ${this.#resource()}`]),
          '>>',
        );
      default:
        return this.#join('[', this.#predicateObjectList(depth), ']');
    }
  }

  #object(depth: number): string {
    return depth && !this.#random.below(3) ? this.#nested(depth - 1) : this.#plainObject(2);
  }

  #member(depth: number): string {
    const member = this.#object(depth);
    // In a named graph, N3.js misplaces the link that follows a triple term or a reified triple.
    return this.#format === 'trig' && member.startsWith('<<') ? this.#iri() : member;
  }

  #annotated(depth: number): string {
    const random = this.#random;
    if (!depth || random.below(8)) return this.#object(depth);
    return this.#join(
      this.#iri(),
      random.pick(['', `~ ${this.#resource()}`]),
      '{|',
      this.#iri(),
      this.#plainObject(0),
      '|}',
    );
  }

  #predicateObjectList(depth: number): string {
    const random = this.#random;
    const pair = (): string =>
      this.#join(random.below(5) ? this.#iri() : 'a', random.some(1, 2, () => this.#annotated(depth)).join(' , '));
    return random.some(1, 2, pair).join(random.pick([' ; ', ' ;\n;'])) + random.pick(['', '', '', ' ;']);
  }
}

/** A valid document in a random format. */
export function generateDocument(random: Random): Document {
  const format = random.pick<Format>(['turtle', 'turtle', 'trig', 'trig', 'ntriples', 'nquads']);
  return { format, base: 'http://e.org/base/doc', input: Buffer.from(new Author(random, format).document()) };
}

/** The document with some of the white space dropped that it can do without, and at times a byte-order mark. */
export function squeeze(document: Document, random: Random): Document {
  const { format, base } = document;
  const read = (text: string): string => {
    try {
      return parse(text, { format, base, blankNodePrefix: 'b' }).quads.join();
    } catch {
      return '';
    }
  };
  let text = Buffer.from(document.input).toString();
  const quads = read(text);
  for (const { index, 0: space } of [...text.matchAll(/\s+/g)].slice(-30).reverse()) {
    const shorter = text.slice(0, index) + text.slice(index + space.length);
    if (quads && random.below(3) && read(shorter) === quads) text = shorter;
  }
  return { ...document, input: Buffer.from(random.pick(['', '\ufeff']) + text) };
}

const SPLINTERS = [
  '"',
  "'",
  '"""',
  '<',
  '>',
  '<<',
  ')>>',
  '\\',
  '\\u',
  '.',
  ';',
  ',',
  ':',
  '_:',
  '@',
  '^^',
  '#',
  '\n',
  '\r',
  ' ',
  '~',
]
  .concat([
    '{',
    '}',
    '{|',
    '|}',
    '[',
    ']',
    '(',
    ')',
    '%',
    '-',
    'e',
    '1',
    'a',
    'true',
    '\0',
    '\ufeff',
    '“',
    'GRAPH ',
    'a'.repeat(300),
    '1'.repeat(300),
  ])
  .map((text) => Buffer.from(text));

/** The document with a few random cuts, copies and insertions. It is most often no longer valid. */
export function mutate(document: Document, random: Random): Document {
  let { input } = document;
  for (let edits = 1 + random.below(3); edits; edits--) {
    const at = random.below(input.length + 1);
    const from = random.below(input.length + 1);
    const inserted = random.pick([
      random.pick(SPLINTERS),
      random.pick(SPLINTERS),
      Buffer.of(random.below(256)),
      Buffer.of(),
      input.subarray(from, from + 12),
    ]);
    input = Buffer.concat([
      input.subarray(0, at),
      inserted,
      input.subarray(at + random.pick([0, 0, 0, 1, 1, 1, 2, 9, input.length])),
    ]);
  }
  return { ...document, input };
}
