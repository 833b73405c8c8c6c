import type { IRI } from '@rdfx/iri';
import type { ObjectLike, ObjectTerm } from '@rdfx/term';

/** How one term and one JavaScript value stand for each other. */
export interface Kind<Value> {
  /** What a message says was expected, such as `'a colour'`. */
  readonly expected?: string | undefined;
  /** The value of a term. To refuse the term, return `undefined` or throw. */
  decode(term: ObjectTerm): Value | undefined;
  /** The term of a value, which `decode` has to accept. A string is a literal. To refuse the value, throw. */
  encode(value: Value): ObjectLike;
}

/** How a resource and a plain object of the type `Value` stand for each other. */
export interface Shape<Value> {
  /** The class that {@link encode} states and {@link decodeAll} looks for. */
  readonly type: IRI | undefined;
  /** The fields by name. */
  readonly fields: ReadonlyMap<string, Field>;
  /** Never present: it only carries the type. */
  readonly value?: Value;
}

/** A shape that is looked up when it is needed. */
export interface Lazy<Get> {
  /** Gives the shape. */
  readonly get: Get;
}

/** What a field holds: values of a kind, or nested values of a shape. */
export type Target = Kind<unknown> | Shape<unknown> | Lazy<CallableFunction>;

/** How many values a field has, and in what form. */
export type Cardinality = 'one' | 'optional' | 'many' | 'ordered' | 'localized';

/** One property of a shape. */
export interface Field<Form extends Cardinality = Cardinality, Of = Target> {
  /** The function that made the field. */
  readonly cardinality: Form;
  /** The predicate of its triples. */
  readonly predicate: IRI;
  /** Whether the resource is the object of those triples, and the values their subjects. */
  readonly inverse: boolean;
  /** What it holds. */
  readonly target: Of;
}
