import { type IRI, isAbsolute } from '@rdfx/iri';
import { isValidIriRef } from '@rdfx/prefixmap';
import { type BlankNode, escapeString, type Literal, type ObjectTerm, type Quad } from '@rdfx/term';
import type { Format } from '../format.js';
import { Byte } from '../read/scan/bytes.js';
import { STRING } from '../vocabulary.js';
import { type ByteOutput, Spelling } from './byte-output.js';
import { KeptBytes } from './kept-bytes.js';
import { keptLabel } from './labels.js';
import { LineSyntax } from './line-syntax.js';
import { namedGraphError } from './write-error.js';

/** Bounds the writer's memory. */
const MAX_TAGS = 1024;

/**
 * Writes N-Triples or N-Quads straight to UTF-8, since joining and encoding strings takes longer than reading them did.
 * Usual text is encoded as it is checked, and all else is left to `LineSyntax`. Recent names are kept as bytes, and
 * recognized by identity: a reader gives the same object for the same name.
 */
export class ByteLineWriter {
  readonly #format: Format;
  readonly #output: ByteOutput;
  readonly #syntax = new LineSyntax(keptLabel);
  readonly #inIri = new Spelling((character) => (isValidIriRef(character) ? character : undefined));
  readonly #inString = new Spelling(escapeString);
  readonly #iris: KeptBytes;
  readonly #labels: KeptBytes;
  readonly #datatypes: KeptBytes;
  readonly #goodTags = new Set<string>();
  // Quads come in runs of one subject, which is then copied from the line before.
  #subject: ObjectTerm | undefined;
  #subjectStart = 0;
  #subjectLength = 0;

  constructor(format: Format, output: ByteOutput) {
    this.#format = format;
    this.#output = output;
    this.#iris = new KeptBytes(output, 4096);
    this.#labels = new KeptBytes(output, 256);
    this.#datatypes = new KeptBytes(output, 256);
  }

  write({ subject, predicate, object, graph }: Quad): void {
    const output = this.#output;
    const start = output.length;
    const isNamed = graph.termType !== 'DefaultGraph';
    if (isNamed && this.#format === 'ntriples') throw namedGraphError(graph, this.#format);
    let subjectLength;
    try {
      if (subject === this.#subject && start) output.copy(output, this.#subjectStart, this.#subjectLength);
      else this.#term(subject);
      subjectLength = output.length - start;
      this.#iri(predicate);
      this.#term(object);
      if (isNamed) this.#term(graph);
    } catch (error) {
      output.length = start;
      throw error;
    }
    this.#subject = subject;
    this.#subjectStart = start;
    this.#subjectLength = subjectLength;
    output.writeByte(Byte.Dot);
    output.writeByte(Byte.LineFeed);
    output.flushIfFull();
  }

  /** Writes a term and a space. */
  #term(term: ObjectTerm): void {
    if (term.termType === 'NamedNode') this.#iri(term);
    else if (term.termType === 'BlankNode') {
      if (!this.#labels.tryWrite(term)) this.#newLabel(term);
    } else if (term.termType === 'Quad' || !this.#tryLiteral(term)) this.#output.write(`${this.#syntax.term(term)} `);
  }

  #iri(iri: IRI): void {
    if (!this.#iris.tryWrite(iri)) this.#newIri(iri);
  }

  #newIri(iri: IRI): void {
    const output = this.#output;
    const start = output.length;
    if (!isAbsolute(iri.value) || !output.tryWrite(Byte.Less, iri.value, Byte.Greater, this.#inIri)) {
      output.write(this.#syntax.iri(iri));
    }
    output.writeByte(Byte.Space);
    this.#iris.keep(iri, start);
  }

  #newLabel(node: BlankNode): void {
    const output = this.#output;
    const start = output.length;
    const label = keptLabel(node.value);
    output.writeByte(Byte.Underscore);
    if (!output.tryWrite(Byte.Colon, label, Byte.Space, this.#inIri)) output.write(`:${label} `);
    this.#labels.keep(node, start);
  }

  #tryLiteral(literal: Literal): boolean {
    const output = this.#output;
    const { value, language } = literal;
    if (literal.direction || !output.tryWrite(Byte.Quote, value, Byte.Quote, this.#inString)) return false;
    if (language === '') this.#datatype(literal);
    else this.#tag(literal);
    return true;
  }

  #datatype(literal: Literal): void {
    const output = this.#output;
    const { datatype } = literal;
    if (datatype === STRING) output.writeByte(Byte.Space);
    else if (!this.#datatypes.tryWrite(datatype)) {
      const start = output.length;
      output.write(`${this.#syntax.suffix(literal)} `);
      this.#datatypes.keep(datatype, start);
    }
  }

  #tag(literal: Literal): void {
    const { language } = literal;
    if (this.#goodTags.has(language) && this.#output.tryWrite(Byte.At, language, Byte.Space, this.#inIri)) return;
    this.#output.write(`${this.#syntax.suffix(literal)} `);
    if (this.#goodTags.size < MAX_TAGS) this.#goodTags.add(language);
  }
}
