import type { IriLike } from '@rdfx/iri';
import { coercePredicate } from '@rdfx/term';
import { checkOptions, invalidArgument, isField } from './arguments.js';
import type { ShapeValue } from './infer.js';
import type { Field, Lazy, Shape } from './model.js';

/** The options of {@link shape}. */
export interface ShapeOptions {
  /** The class that {@link encode} states and {@link decodeAll} looks for. {@link decode} does not ask for it. */
  readonly type?: IriLike | undefined;
}

/** Describes plain objects that have these fields and an `id`, which is an IRI or `_:label`. */
export function shape<Fields extends Record<string, Field>>(
  fields: Fields,
  options: ShapeOptions = {},
): Shape<ShapeValue<Fields>> {
  checkOptions(options, 'type');
  const { type } = options;
  const entries = Object.entries(fields);
  for (const [name, field] of entries) {
    if (name === 'id') throw invalidArgument('a field name that is not taken', name);
    if (!isField(field)) throw invalidArgument(`a field such as one(predicate, kind) for "${name}"`, field);
  }
  return { fields: new Map(entries), type: type === undefined ? type : coercePredicate(type) };
}

/** Stands for a shape that is not defined yet, so that shapes can refer to themselves and to one another. */
// With a call signature as its bound, the compiler would ask for the shape's type while it is still inferring that.
export function lazy<Get extends CallableFunction>(get: Get): Lazy<Get> {
  if (typeof get !== 'function') throw invalidArgument('a function that gives a shape', get);
  return { get };
}
