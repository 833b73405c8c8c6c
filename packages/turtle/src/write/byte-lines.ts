import { isAbsolute } from '@rdfx/iri';
import { isValidIriRef } from '@rdfx/prefixmap';
import { escapeString, type Literal, type ObjectTerm, type Quad } from '@rdfx/term';
import type { Format } from '../format.js';
import { Byte } from '../read/bytes.js';
import { ByteBuffer, type ByteOutput } from './byte-output.js';
import { keptLabel } from './labels.js';
import { LineSyntax } from './line-syntax.js';
import { namedGraphError } from './write-error.js';

const SLOTS = 2048;
const SLOT_BYTES = 128;

function asciiWhere(isPlain: (character: string) => boolean): Uint8Array {
  return new Uint8Array(128).map((_, code) => Number(isPlain(String.fromCharCode(code))));
}

/** Names differ most at their ends. */
function slotOf(text: string): number {
  let hash = text.length;
  for (let index = Math.max(0, hash - 4); index < text.length; index++)
    hash = Math.imul(hash + text.charCodeAt(index), 0x9e3779b1);
  return (hash >>> 16) % SLOTS;
}

/**
 * Writes N-Triples or N-Quads straight to UTF-8, since joining and encoding strings takes longer than reading them did.
 * Plain ASCII is copied as it is checked, and all else is left to `LineSyntax`. Recent names are kept as bytes, and
 * recognized by identity: a reader gives the same object for the same name.
 */
export class ByteLineWriter {
  readonly #format: Format;
  readonly #output: ByteOutput;
  readonly #syntax = new LineSyntax(keptLabel);
  readonly #plainInIri = asciiWhere(isValidIriRef);
  readonly #plainInString = asciiWhere((character) => escapeString(character) === character);
  readonly #store = new ByteBuffer();
  /** For each slot, the name, or the language or datatype of a suffix, whose bytes it holds. */
  readonly #keys = new Array<unknown>(2 * SLOTS).fill(undefined);
  readonly #lengths = new Uint8Array(2 * SLOTS);

  constructor(format: Format, output: ByteOutput) {
    this.#format = format;
    this.#output = output;
  }

  write({ subject, predicate, object, graph }: Quad): void {
    const output = this.#output;
    const start = output.length;
    if (graph.termType !== 'DefaultGraph' && this.#format === 'ntriples') throw namedGraphError(graph, this.#format);
    try {
      this.#name(subject);
      this.#name(predicate);
      if (object.termType === 'Literal') this.#literal(object);
      else this.#name(object);
      if (graph.termType !== 'DefaultGraph') this.#name(graph);
    } catch (error) {
      output.length = start;
      throw error;
    }
    output.writeByte(Byte.Dot);
    output.writeByte(Byte.LineFeed);
    output.flushIfFull();
  }

  #name(term: ObjectTerm): void {
    const slot = slotOf(term.value);
    if (this.#keys[slot] === term) this.#output.copy(this.#store, slot * SLOT_BYTES, this.#lengths[slot]);
    else this.#newName(term, slot);
  }

  #newName(term: ObjectTerm, slot: number): void {
    const output = this.#output;
    const start = output.length;
    const isPlain =
      term.termType === 'NamedNode' &&
      isAbsolute(term.value) &&
      output.writeIfPlain(Byte.Less, term.value, Byte.Greater, this.#plainInIri);
    if (!isPlain) output.write(this.#syntax.term(term));
    this.#keep(term, slot, start);
  }

  #literal(literal: Literal): void {
    const output = this.#output;
    const { value, language, datatype } = literal;
    if (literal.direction || !output.writeIfPlain(Byte.Quote, value, Byte.Quote, this.#plainInString)) {
      output.write(this.#syntax.term(literal));
      return output.writeByte(Byte.Space);
    }
    const slot = SLOTS + slotOf(language || datatype.value);
    if (this.#keys[slot] === (language || datatype))
      return output.copy(this.#store, slot * SLOT_BYTES, this.#lengths[slot]);
    const start = output.length;
    output.write(this.#syntax.suffix(literal));
    this.#keep(language || datatype, slot, start);
  }

  /** Ends what was written from `start` with a space, and keeps it for the next time. */
  #keep(key: unknown, slot: number, start: number): void {
    const output = this.#output;
    output.writeByte(Byte.Space);
    const length = output.length - start;
    if (length > SLOT_BYTES) return;
    this.#store.length = slot * SLOT_BYTES;
    this.#store.copy(output, start, length);
    this.#keys[slot] = key;
    this.#lengths[slot] = length;
  }
}
