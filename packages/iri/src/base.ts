import { type IriLike, textOf } from './iri-like.js';
import { IRI } from './iri.js';

/** Any namespace made by `namespace`, open or closed. */
export interface AnyNamespace {
  /** The namespace's base, which is what `String()` gives. */
  [Symbol.toPrimitive](): string;
  /** The term of that name. */
  (name: never): IRI;
}

/** What stands for a base or namespace IRI in an argument. */
export type BaseLike = IriLike | AnyNamespace;

export function baseText(value: BaseLike): string {
  return textOf(typeof value === 'function' && Symbol.toPrimitive in value ? String(value) : value);
}

/** As {@link (iri:1)}, and a namespace gives its base. */
export function coerceBase(value: BaseLike): IRI {
  return new IRI(baseText(value));
}
