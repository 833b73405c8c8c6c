import { type IRI, isAbsolute } from '@rdfx/iri';
import { isValidIriRef } from '@rdfx/prefixmap';
import { escapeString, type Literal, type ObjectTerm, type Quad } from '@rdfx/term';
import type { Format } from '../format.js';
import { Byte } from '../read/bytes.js';
import { ByteBuffer, type ByteOutput, Spelling } from './byte-output.js';
import { keptLabel } from './labels.js';
import { LineSyntax } from './line-syntax.js';
import { namedGraphError } from './write-error.js';

const SLOTS = 4096;
const SLOT_BYTES = 128;

/** Names differ most at their ends. */
function slotOf(text: string): number {
  const { length } = text;
  const end =
    length < 8
      ? 0
      : text.charCodeAt(length - 1) + (text.charCodeAt(length - 3) << 7) + (text.charCodeAt(length - 8) << 14);
  return (Math.imul(end + (length << 21), 0x9e3779b1) >>> 16) % SLOTS;
}

/**
 * Writes N-Triples or N-Quads straight to UTF-8, since joining and encoding strings takes longer than reading them did.
 * Usual text is encoded as it is checked, and all else is left to `LineSyntax`. Recent IRIs are kept as bytes, and
 * recognized by identity: a reader gives the same object for the same name.
 */
export class ByteLineWriter {
  readonly #format: Format;
  readonly #output: ByteOutput;
  readonly #syntax = new LineSyntax(keptLabel);
  readonly #inIri = new Spelling((character) => (isValidIriRef(character) ? character : undefined));
  readonly #inString = new Spelling(escapeString);
  readonly #kept = new ByteBuffer();
  /** For each slot, the IRI whose bytes it holds; in the second half, the language or datatype of a suffix. */
  readonly #keys = new Array<unknown>(2 * SLOTS).fill(undefined);
  readonly #lengths = new Uint8Array(2 * SLOTS);
  // Quads come in runs of one subject, which is then copied from the line before.
  #subject: ObjectTerm | undefined;
  #subjectStart = 0;
  #subjectLength = 0;

  constructor(format: Format, output: ByteOutput) {
    this.#format = format;
    this.#output = output;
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

  #term(term: ObjectTerm): void {
    if (term.termType === 'NamedNode') return this.#iri(term);
    if (term.termType === 'Literal' && this.#tryLiteral(term)) return;
    const output = this.#output;
    if (term.termType === 'BlankNode') {
      output.writeByte(Byte.Underscore);
      if (output.tryWrite(Byte.Colon, keptLabel(term.value), Byte.Space, this.#inIri)) return;
      output.length--;
    }
    output.write(`${this.#syntax.term(term)} `);
  }

  #iri(iri: IRI): void {
    const slot = slotOf(iri.value);
    if (this.#keys[slot] === iri) this.#output.copy(this.#kept, slot * SLOT_BYTES, this.#lengths[slot]);
    else this.#newIri(iri, slot);
  }

  #newIri(iri: IRI, slot: number): void {
    const output = this.#output;
    const start = output.length;
    if (!isAbsolute(iri.value) || !output.tryWrite(Byte.Less, iri.value, Byte.Greater, this.#inIri)) {
      output.write(this.#syntax.iri(iri));
    }
    this.#keep(iri, slot, start);
  }

  #tryLiteral(literal: Literal): boolean {
    const output = this.#output;
    const { value, language, datatype } = literal;
    if (literal.direction || !output.tryWrite(Byte.Quote, value, Byte.Quote, this.#inString)) return false;
    const slot =
      SLOTS +
      ((language ? (language.charCodeAt(0) << 5) ^ language.charCodeAt(language.length - 1) : slotOf(datatype.value)) %
        SLOTS);
    const start = output.length;
    if (this.#keys[slot] === (language || datatype)) output.copy(this.#kept, slot * SLOT_BYTES, this.#lengths[slot]);
    else {
      output.write(this.#syntax.suffix(literal));
      this.#keep(language || datatype, slot, start);
    }
    return true;
  }

  /** Ends what was written from `start` with a space, and keeps it for the next time. */
  #keep(key: unknown, slot: number, start: number): void {
    const output = this.#output;
    output.writeByte(Byte.Space);
    const length = output.length - start;
    if (length > SLOT_BYTES) return;
    this.#kept.length = slot * SLOT_BYTES;
    this.#kept.copy(output, start, length);
    this.#keys[slot] = key;
    this.#lengths[slot] = length;
  }
}
