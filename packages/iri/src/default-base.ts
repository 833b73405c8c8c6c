import { type AnyNamespace, type BaseLike, coerceBase } from './base.js';
import type { IRI } from './iri.js';

let current: (() => BaseLike | undefined) | undefined;

function isNamespace(value: object): value is AnyNamespace {
  return Symbol.toPrimitive in value;
}

/** The base that readers use when they are given none. There is none until {@link setDefaultBase} sets it. */
export function defaultBase(): IRI | undefined {
  const base = current?.();
  return base === undefined ? undefined : coerceBase(base);
}

/** Sets the default base to a value, or to a function that is asked each time. `undefined` clears it. */
export function setDefaultBase(base: BaseLike | (() => BaseLike | undefined) | undefined): void {
  if (base === undefined || (typeof base === 'function' && !isNamespace(base))) {
    current = base;
  } else {
    const fixed = coerceBase(base);
    current = () => fixed;
  }
}
