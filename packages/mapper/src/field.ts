import type { IriLike } from '@rdfx/iri';
import { coercePredicate } from '@rdfx/term';
import { checkOptions, invalidArgument, isTarget } from './arguments.js';
import { translation } from './kinds.js';
import type { Cardinality, Field, Target } from './model.js';

/** The options of a field. */
export interface FieldOptions {
  /** Whether the field holds what points at the resource, and not what the resource points at. */
  readonly inverse?: boolean | undefined;
}

function field<Form extends Cardinality, Of>(
  cardinality: Form,
  predicate: IriLike,
  target: Of,
  options: FieldOptions = {},
): Field<Form, Of> {
  if (!isTarget(target)) throw invalidArgument('a kind, a shape, or lazy(() => shape)', target);
  checkOptions(options, 'inverse');
  const { inverse = false } = options;
  return { cardinality, predicate: coercePredicate(predicate), inverse, target };
}

/** A field with exactly one value. */
export function one<Of extends Target>(predicate: IriLike, kind: Of, options?: FieldOptions): Field<'one', Of> {
  return field('one', predicate, kind, options);
}

/** A field with one value, or missing from the object. */
export function optional<Of extends Target>(
  predicate: IriLike,
  kind: Of,
  options?: FieldOptions,
): Field<'optional', Of> {
  return field('optional', predicate, kind, options);
}

/** An array of all objects of the predicate. It is a set: neither order nor repeats are stored. */
export function many<Of extends Target>(predicate: IriLike, kind: Of, options?: FieldOptions): Field<'many', Of> {
  return field('many', predicate, kind, options);
}

/** An array that is stored as an RDF list. */
export function ordered<Of extends Target>(predicate: IriLike, kind: Of, options?: FieldOptions): Field<'ordered', Of> {
  return field('ordered', predicate, kind, options);
}

/** An object from language tag, in lower case, to text. `''` is the key for no tag. */
export function localized(predicate: IriLike): Field<'localized'> {
  return field('localized', predicate, translation);
}
