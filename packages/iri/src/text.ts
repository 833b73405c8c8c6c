import { type BaseLike, baseText } from './base.js';
import { type IriLike, optionalText, textOf } from './iri-like.js';
import { IRI } from './iri.js';

/** The IRI with `suffix` added to its text. Nothing is encoded or resolved. */
export function append(value: BaseLike, suffix: string): IRI {
  return new IRI(baseText(value) + textOf(suffix));
}

/** Whether the IRI's text starts with the prefix, or with one of several. */
export function startsWith(value: IriLike, prefixes: BaseLike | readonly BaseLike[]): boolean {
  const text = textOf(value);
  return [prefixes].flat().some((prefix) => text.startsWith(baseText(prefix)));
}

/** Whether the IRI's text ends with the suffix, or with one of several. */
export function endsWith(value: IriLike, suffixes: string | readonly string[]): boolean {
  const text = textOf(value);
  return [suffixes].flat().some((suffix) => text.endsWith(suffix));
}

/** Whether the IRI starts with the namespace's base. It need not be one of a closed namespace's terms. */
export function inNamespace(value: IriLike, namespace: BaseLike): boolean {
  return startsWith(value, namespace);
}

function comparableText(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null || !('datatype' in value && 'value' in value)) {
    return optionalText(value);
  }
  return optionalText(value.datatype) === 'http://www.w3.org/2001/XMLSchema#anyURI' ? String(value.value) : undefined;
}

/** Whether two IRIs or `xsd:anyURI` literals have the same text; `undefined` if either is something else. */
export function equalValue(a: unknown, b: unknown): boolean | undefined {
  const left = comparableText(a);
  const right = comparableText(b);
  return left === undefined || right === undefined ? undefined : left === right;
}
