import type { IRI } from '@rdfx/iri';
import { type BlankNode, type Literal, type ObjectTerm, XSD } from '@rdfx/term';
import { type LiteralKind, TermFactory } from '../term-factory.js';

// The library refuses IRIs with square brackets, which the stand-in base has. It gets two noncharacters in their place.
const [OPENING, CLOSING] = ['\ufdd0', '\ufdd1'];

/** The library refuses some sound contexts unless there is a base. */
const NO_BASE = 'x-rdfx-no-base:/';

/** The base as the library can take it. */
export function disguised(base: string | undefined): string {
  return base?.replaceAll('[', OPENING).replaceAll(']', CLOSING) ?? NO_BASE;
}

/** Undoes {@link disguised} in an IRI or a message of the library. */
export function undisguised(text: string): string {
  return text.replaceAll(OPENING, '[').replaceAll(CLOSING, ']').replace(NO_BASE, '');
}

/** A number as JSON-LD spells it in a literal. */
function lexicalForm(value: number, isDouble: boolean): string {
  return Number.isInteger(value) && !isDouble ? String(value) : value.toExponential(15).replace(/(\d)0*e\+?/, '$1E');
}

/** The terms of JSON-LD, for which the library also passes numbers and booleans. */
export class JsonTermFactory extends TermFactory {
  /** The last number read, as it is written. */
  digits = '';

  readonly #unlabelled = new Map<string, BlankNode>();
  readonly #listHeads = new WeakSet<ObjectTerm>();
  readonly #listEnds = new WeakSet<ObjectTerm>();

  /** A label for a node that has none in the document. */
  newLabel(place: number, kind?: WeakSet<ObjectTerm>): string {
    const label = `${OPENING}${this.#unlabelled.size}`;
    this.place = place;
    const node = super.blankNode();
    this.#unlabelled.set(label, node);
    kind?.add(node);
    return label;
  }

  /** The labels of the marks before and after the members of a list. The first is also its first cell. */
  newListMarks(place: number): string[] {
    return [this.newLabel(place, this.#listHeads), this.newLabel(place, this.#listEnds)];
  }

  opensList(term: ObjectTerm): boolean {
    return this.#listHeads.has(term);
  }

  closesList(term: ObjectTerm): boolean {
    return this.#listEnds.has(term);
  }

  override blankNode(label?: string): BlankNode {
    return this.#unlabelled.get(label ?? '') ?? super.blankNode(label);
  }

  override namedNode<Value extends string>(value: Value): IRI<Value>;
  override namedNode(value: string): IRI {
    return super.namedNode(undisguised(value));
  }

  override literal(value: string | number | boolean, kind?: LiteralKind | null): Literal {
    const datatype = typeof kind === 'object' && kind && 'termType' in kind ? kind : undefined;
    const isDouble = XSD.double.equals(datatype);
    const text = typeof value === 'number' ? lexicalForm(value, isDouble) : String(value);
    return super.literal(datatype && !isDouble ? this.#unrounded(text) : text, kind ?? undefined);
  }

  /** An integer past 2^53 keeps its digits. */
  #unrounded(text: string): string {
    const isRounded = text === String(Number(this.digits)) && /^-?\d+$/.test(this.digits);
    return isRounded && !Number.isSafeInteger(Number(text)) ? this.digits : text;
  }
}
