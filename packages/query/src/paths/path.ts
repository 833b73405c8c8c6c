import type { IriLike } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';

/**
 * A {@link https://www.w3.org/TR/sparql11-query/#propertypaths | property path}: a predicate, an array of paths to take
 * one after another, or what {@link inverse}, {@link alternative} and the repetitions give. Any term compiles, so that
 * what a look-up gave can be followed, but one that is no IRI throws `INVALID_PATH`.
 */
export type Path = IriLike | ObjectTerm | readonly Path[] | PathOperation;

/** A path that is made of other paths. */
export interface PathOperation {
  /** The name of the function that made it. */
  readonly operator: 'inverse' | 'alternative' | 'zeroOrOne' | 'zeroOrMore' | 'oneOrMore';
  /** That function's arguments. */
  readonly paths: readonly Path[];
}

/** The path backwards, from object to subject: SPARQL's `^path`. */
export function inverse(path: Path): PathOperation {
  return { operator: 'inverse', paths: [path] };
}

/** Any one of the paths: SPARQL's `a | b`. An array is a sequence here too, so spread a list of choices. */
export function alternative(...paths: readonly Path[]): PathOperation {
  return { operator: 'alternative', paths };
}

/** The path, or no step at all: SPARQL's `path?`. */
export function zeroOrOne(path: Path): PathOperation {
  return { operator: 'zeroOrOne', paths: [path] };
}

/** The path any number of times, none included: SPARQL's `path*`. */
export function zeroOrMore(path: Path): PathOperation {
  return { operator: 'zeroOrMore', paths: [path] };
}

/** The path once or more: SPARQL's `path+`. */
export function oneOrMore(path: Path): PathOperation {
  return { operator: 'oneOrMore', paths: [path] };
}

export function isOperation(value: unknown): value is PathOperation {
  return typeof value === 'object' && value !== null && 'operator' in value && 'paths' in value;
}

/** As `Array.isArray`, without its `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
