import type { Resource } from '@rdfx/term';
import { Byte } from '../scan/bytes.js';
import { decode, encoder } from '../scan/utf8.js';

const SLAB_BYTES = 1 << 15;
/** Room after a span, as it is written a word at a time. */
const SLACK = 8;

/** Some bytes, with both ways to reach them. */
export class Slab {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly size: number;

  constructor(size: number) {
    this.size = size;
    this.bytes = new Uint8Array(size + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }
}

/** A term, or a part of one, as N-Triples has it. A whole term ends in a space. */
export class Span {
  /** For a triple term, the span holds the bracket, the subject and the predicate, and this is the object. */
  inner: Span | undefined = undefined;
  /** For an IRI that has served as a datatype, what follows the literal's closing quote. */
  suffix: Span | undefined = undefined;
  /** The term that it was written from, unless it was copied from the input. */
  term: Resource | undefined = undefined;

  constructor(
    public view: DataView,
    public start: number,
    public length: number,
  ) {}

  text(): string {
    return decode(new Uint8Array(this.view.buffer, this.start, this.length));
  }
}

/**
 * Copies UTF-8, and gives the end of the copy. For the length of a term, a loop is quicker than any built-in copy. No
 * eight bytes of UTF-8 are a NaN, which a double might not keep as it is.
 */
export function copySpan({ view: from, start, length }: Span, to: DataView, at: number): number {
  const last = length - 8;
  if (last < 0) {
    to.setInt32(at, from.getInt32(start, true), true);
    to.setInt32(at + 4, from.getInt32(start + 4, true), true);
  } else {
    const lastTarget = (at + last) | 0;
    for (let source = start, target = at; target < lastTarget; target = (target + 8) | 0) {
      to.setFloat64(target, from.getFloat64(source, true), true);
      source = (source + 8) | 0;
    }
    to.setFloat64(lastTarget, from.getFloat64((start + last) | 0, true), true);
  }
  return (at + length) | 0;
}

/** Gives room to spans that last. A full slab is left to the garbage collector, which frees it after its last span. */
export class SpanStore {
  #slab = new Slab(SLAB_BYTES);
  #free = 0;

  /** Where the next span starts. */
  get free(): number {
    return this.#free;
  }

  /** The slab in which the next span has this much room. */
  reserve(count: number): Slab {
    if (this.#free + count > this.#slab.size) {
      this.#slab = new Slab(Math.max(count, SLAB_BYTES));
      this.#free = 0;
    }
    return this.#slab;
  }

  /** The span of what was written up to `end`. */
  take(end: number): Span {
    const start = this.#free;
    this.#free = end;
    return new Span(this.#slab.view, start, end - start);
  }

  ofText(text: string): Span {
    const { bytes } = this.reserve(3 * text.length);
    let end = this.#free;
    // Most of these are short labels, for which a call to the encoder costs more than a loop.
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.take(end + encoder.encodeInto(text.slice(index), bytes.subarray(end)).written);
      bytes[end++] = code;
    }
    return this.take(end);
  }

  /** The span of a blank node whose label is legal, and in ASCII. */
  ofLabel(label: string): Span {
    const { bytes } = this.reserve(label.length + 3);
    let end = this.#free;
    bytes[end++] = Byte.Underscore;
    bytes[end++] = Byte.Colon;
    for (let index = 0; index < label.length; index++) bytes[end++] = label.charCodeAt(index);
    bytes[end++] = Byte.Space;
    return this.take(end);
  }

  joined(...parts: readonly Span[]): Span {
    const { view } = this.reserve(parts.reduce((sum, { length }) => sum + length, 0));
    return this.take(parts.reduce((at, part) => copySpan(part, view, at), this.#free));
  }
}
