import { Byte } from '../scan/bytes.js';
import type { Lexeme } from '../scan/lexeme.js';
import type { Scope } from '../terms/terms.js';
import type { Span, SpanStore } from './spans.js';

/** A declared prefix. */
export interface Namespace {
  /** The prefix with its colon. */
  readonly name: Uint8Array;
  /** `<` and the namespace. */
  readonly opening: Span;
}

/** A power of two. */
const SLOTS = 512;

/** Finds the namespace of a prefixed name by its bytes. Of two prefixes that share a slot, the later used has it. */
export class Namespaces {
  readonly #lexeme: Lexeme;
  readonly #scope: Scope;
  readonly #store: SpanStore;
  readonly #slots = new Array<Namespace | undefined>(SLOTS).fill(undefined);
  #isEmpty = true;

  constructor(lexeme: Lexeme, scope: Scope, store: SpanStore) {
    this.#lexeme = lexeme;
    this.#scope = scope;
    this.#store = store;
  }

  /** Has to be called when a prefix is declared. */
  forget(): void {
    if (!this.#isEmpty) this.#slots.fill(undefined);
    this.#isEmpty = true;
  }

  /** The namespace of the scanner's token, unless its prefix is not declared. */
  find(): Namespace | undefined {
    const { input, start } = this.#lexeme;
    const { bytes } = input;
    let hash = 0;
    let colon = start;
    for (; bytes[colon] !== Byte.Colon; colon++) hash = (31 * hash + bytes[colon]) & (SLOTS - 1);
    const known = this.#slots[hash];
    if (known && startsWith(bytes, start, known.name)) return known;
    const iri = this.#scope.prefixes.get(this.#lexeme.text(start, colon));
    if (!iri) return undefined;
    this.#isEmpty = false;
    return (this.#slots[hash] = { name: bytes.slice(start, colon + 1), opening: this.#store.ofText(`<${iri.value}`) });
  }
}

function startsWith(bytes: Uint8Array, start: number, name: Uint8Array): boolean {
  for (let index = 0; index < name.length; index++) if (bytes[start + index] !== name[index]) return false;
  return true;
}
