import { Byte } from '../scan/bytes.js';
import { copySpan, Slab, type Span } from './spans.js';

const PIECE = 1 << 16;
const LINE_END = Byte.Dot | (Byte.LineFeed << 8);
/** `)>> `, lowest byte first. */
const TRIPLE_TERM_END = 0x203e3e29;

/** Puts spans together as lines, and hands those on in pieces of a size that suits files and sockets. */
export class LineBuffer {
  readonly #onBytes: (bytes: Uint8Array) => void;
  #slab = new Slab(2 * PIECE);
  #length = 0;
  #count = 0;

  constructor(onBytes: (bytes: Uint8Array) => void) {
    this.#onBytes = onBytes;
  }

  /** How many lines were added. */
  get count(): number {
    return this.#count;
  }

  add(subject: Span, predicate: Span, object: Span, graph: Span | undefined): void {
    const view = this.#reserve(subject.length + predicate.length + fullLength(object) + (graph ? graph.length : 0) + 2);
    let at = copySpan(subject, view, this.#length);
    at = copySpan(predicate, view, at);
    at = object.inner ? copyTripleTerm(object, view, at) : copySpan(object, view, at);
    if (graph) at = copySpan(graph, view, at);
    view.setUint16(at, LINE_END, true);
    this.#length = at + 2;
    this.#count++;
    if (at >= PIECE) this.flush();
  }

  flush(): void {
    if (!this.#length) return;
    const piece = this.#slab.bytes.slice(0, this.#length);
    this.#length = 0;
    this.#onBytes(piece);
  }

  #reserve(count: number): DataView {
    if (this.#length + count > this.#slab.size) {
      this.flush();
      this.#slab = new Slab(PIECE + count);
    }
    return this.#slab.view;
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
