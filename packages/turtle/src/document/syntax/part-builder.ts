import type { BlankNode } from '@rdfx/term';
import { type CurrentToken, isString, Token } from '../../read/listen.js';
import { BYTE_ORDER_MARK, type Mark, type Part, PartKind } from './parts.js';

const REST_OF_LINE = /[ \t]*(?:#[^\r\n]*)?(?=[\r\n]|$)/y;

function kindOf(marks: readonly Mark[]): PartKind {
  const last = marks[marks.length - 1].kind;
  if (last === Token.OpenBrace) return PartKind.GraphStart;
  if (last === Token.CloseBrace) return PartKind.GraphEnd;
  return marks[0].kind === Token.AtWord || marks[0].kind === Token.Word ? PartKind.Directive : PartKind.Triples;
}

/** Cuts a text into parts as the reader reports its tokens. */
export class PartBuilder {
  readonly #text: string;
  readonly #parts: Part[] = [];
  #marks: Mark[] = [];
  /** Where the part under way starts. */
  #start = 0;
  /** Where the part before it ends. */
  #taken: number;
  #awaitsDatatype = false;

  constructor(text: string) {
    this.#text = text;
    this.#taken = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  add(token: CurrentToken): void {
    const { kind } = token;
    if (kind === Token.Comment) return;
    const last = this.#marks.at(-1);
    if (last && isString(last.kind) && this.#extendsLiteral(kind)) {
      last.end = token.end - this.#start;
      last.term = token.term;
    } else if (kind !== Token.LineBreak) {
      this.#mark(token, last);
    }
    if (token.endsStatement) this.#close();
  }

  finish(): Part[] {
    this.#close();
    this.#push(PartKind.End, this.#text.length, this.#text.length);
    return this.#parts;
  }

  #extendsLiteral(kind: Token): boolean {
    const isSuffix = this.#awaitsDatatype || kind === Token.AtWord || kind === Token.DatatypeMark;
    this.#awaitsDatatype = kind === Token.DatatypeMark;
    return isSuffix;
  }

  #mark({ kind, start, end, term, generated }: CurrentToken, last: Mark | undefined): void {
    let cell: BlankNode | undefined;
    if (generated.length) {
      if (kind === Token.OpenBracket) [term, cell] = generated.toReversed();
      else if (last?.kind === Token.Tilde) last.term = generated[0];
      else if (kind === Token.OpenAnnotation || kind === Token.CloseReified) term = generated[0];
      else cell = generated[0];
    }
    // The last triples of a graph need no dot.
    if (kind === Token.CloseBrace) this.#close();
    if (!this.#marks.length) this.#start = start;
    this.#marks.push({ kind, start: start - this.#start, end: end - this.#start, term, cell });
  }

  #close(): void {
    const last = this.#marks.at(-1);
    if (!last) return;
    const end = (REST_OF_LINE.lastIndex = this.#start + last.end);
    this.#push(kindOf(this.#marks), this.#start, REST_OF_LINE.test(this.#text) ? REST_OF_LINE.lastIndex : end);
  }

  #push(kind: PartKind, start: number, end: number): void {
    const gap = (this.#parts.length ? '' : '\n') + this.#text.slice(this.#taken, start);
    // A copy has no spare room, of which a short array has several times its length.
    this.#parts.push({ kind, gap, text: this.#text.slice(start, end), marks: this.#marks.slice() });
    this.#marks = [];
    this.#taken = end;
  }
}
