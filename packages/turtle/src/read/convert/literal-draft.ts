import { escapeString } from '@rdfx/term';
import { Byte } from '../scan/bytes.js';
import { Content, type Lexeme } from '../scan/lexeme.js';
import type { Token } from '../scan/token.js';
import { encoder } from '../scan/utf8.js';
import type { Terms } from '../terms/terms.js';
import type { Copier } from './copy.js';
import { copySpan, Slab, Span, type SpanStore } from './spans.js';

const FIRST_SIZE = 1 << 14;

/** The literal that is being read. A literal is written before the next one is read, so one buffer serves for all. */
export class LiteralDraft {
  readonly #lexeme: Lexeme;
  readonly #terms: Terms;
  readonly #copier: Copier;
  #slab = new Slab(FIRST_SIZE);
  #span = new Span(this.#slab.view, 0, 0);

  constructor(lexeme: Lexeme, terms: Terms, copier: Copier) {
    this.#lexeme = lexeme;
    this.#terms = terms;
    this.#copier = copier;
  }

  /** Starts anew with the scanner's token, a string or a literal without quotes. */
  start(token: Token, quotes: number): void {
    const { input, start, end, content } = this.#lexeme;
    this.#span.length = 0;
    const slab = this.#reserve(2 * (end - start) + 2);
    let at = content & Content.Unclosed ? -1 : this.#copier.string(input, start + quotes, end - quotes, slab, 1);
    if (at < 0) at = this.#writeUnusual(token);
    const { bytes } = this.#slab;
    bytes[0] = bytes[at] = Byte.Quote;
    this.#span.length = at + 1;
  }

  #writeUnusual(token: Token): number {
    const text = escapeString(this.#terms.string(token));
    return 1 + encoder.encodeInto(text, this.#reserve(3 * text.length + 2).bytes.subarray(1)).written;
  }

  /** The whole literal. It holds until the next one starts, unless it is kept. */
  finish(suffix: Span): Span {
    const span = this.#span;
    span.length = copySpan(suffix, this.#reserve(suffix.length).view, span.length);
    return span;
  }

  /** Makes the span last, if it is this literal's. */
  keep(span: Span, store: SpanStore): void {
    if (span !== this.#span) return;
    const { view, start } = store.joined(span);
    span.view = view;
    span.start = start;
    this.#span = new Span(this.#slab.view, 0, 0);
  }

  #reserve(count: number): Slab {
    const span = this.#span;
    if (span.length + count > this.#slab.size) {
      this.#slab = new Slab(span.length + count + FIRST_SIZE);
      copySpan(span, this.#slab.view, 0);
      span.view = this.#slab.view;
    }
    return this.#slab;
  }
}
