import { coerceObject, type ObjectTerm } from '@rdfx/term';
import { invalidArgument } from './arguments.js';
import type { Kind } from './model.js';
import { attempt } from './problems.js';

function refuse({ expected = 'a value of its kind' }: Kind<unknown>, found: unknown): never {
  throw invalidArgument(expected, found);
}

/** The built-in class of a value, from any realm. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** The value of a term. It throws if the kind refuses the term. */
export function valueOf(kind: Kind<unknown>, term: ObjectTerm): unknown {
  const value = kind.decode(term);
  return value === undefined ? refuse(kind, term) : value;
}

/** The term of a value. It throws unless that term decodes to the same type, so `5` is no string and `'5'` no number. */
export function termOf(kind: Kind<unknown>, value: unknown): ObjectTerm {
  if (value === undefined) refuse(kind, value);
  const encoded = kind.encode(value);
  const term = attempt(() => coerceObject(encoded));
  const decoded = term && kind.decode(term);
  return term && classOf(decoded) === classOf(value) ? term : refuse(kind, value);
}
