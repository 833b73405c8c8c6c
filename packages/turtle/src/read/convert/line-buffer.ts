import { Byte } from '../scan/bytes.js';
import { copySpan, Slab, type Span } from './spans.js';

const PIECE = 1 << 16;
/** A buffer that is lent grows to hold the output of a whole chunk, up to this. */
const MAX_LENT = 1 << 22;
const LINE_END = Byte.Dot | (Byte.LineFeed << 8);
/** `)>> `, lowest byte first. */
const TRIPLE_TERM_END = 0x203e3e29;

/** Puts spans together as lines, and hands those on in pieces. */
export class LineBuffer {
  readonly #onBytes: (bytes: Uint8Array) => void;
  /** Whether the pieces are views of the buffer, which is then not written over until `reclaim`. */
  readonly #lends: boolean;
  #slab = new Slab(PIECE);
  #start = 0;
  #length = 0;
  #count = 0;

  constructor(onBytes: (bytes: Uint8Array) => void, lends: boolean) {
    this.#onBytes = onBytes;
    this.#lends = lends;
  }

  /** How many lines were added. */
  get count(): number {
    return this.#count;
  }

  add(subject: Span, predicate: Span, object: Span, graph: Span | undefined): void {
    const objectLength = object.inner ? fullLength(object) : object.length;
    const count = subject.length + predicate.length + objectLength + (graph ? graph.length : 0) + 2;
    if (this.#length + count > this.#slab.size) this.#makeRoom(count);
    const { view } = this.#slab;
    let at = copySpan(subject, view, this.#length);
    at = copySpan(predicate, view, at);
    at = object.inner ? copyTripleTerm(object, view, at) : copySpan(object, view, at);
    if (graph) at = copySpan(graph, view, at);
    view.setUint16(at, LINE_END, true);
    this.#length = at + 2;
    this.#count++;
  }

  flush(): void {
    if (this.#length === this.#start) return;
    const lines = this.#slab.bytes.subarray(this.#start, this.#length);
    if (this.#lends) this.#start = this.#length;
    else this.#length = 0;
    this.#onBytes(this.#lends ? lines : lines.slice());
  }

  /** Takes back the pieces that were lent. */
  reclaim(): void {
    if (this.#length === this.#start) this.#length = this.#start = 0;
  }

  #makeRoom(count: number): void {
    this.flush();
    const { size } = this.#slab;
    if (this.#lends) this.#slab = new Slab(Math.max(count, Math.min(2 * size, MAX_LENT)));
    else if (count > size) this.#slab = new Slab(count);
    this.#length = this.#start = 0;
  }
}

function fullLength(object: Span): number {
  let { length } = object;
  for (let { inner } = object; inner; inner = inner.inner) length += inner.length + ')>> '.length;
  return length;
}

function copyTripleTerm(term: Span, view: DataView, at: number): number {
  let depth = 0;
  for (; term.inner; term = term.inner, depth++) at = copySpan(term, view, at);
  at = copySpan(term, view, at);
  for (; depth > 0; depth--, at += 4) view.setInt32(at, TRIPLE_TERM_END, true);
  return at;
}
