import type { IRI, IriLike } from '@rdfx/iri';
import type { ObjectLike, ObjectTerm, Resource } from '@rdfx/term';
import type { Start } from '../data.js';
import type { Path } from '../paths/path.js';

/** A variable of any RDF/JS library. Those that {@link variables} makes carry their names in their types. */
export interface VariableLike<Name extends string = string> {
  /** The RDF/JS kind of term. */
  readonly termType: 'Variable';
  /** The name, without `?`. */
  readonly value: Name;
}

/** What a pattern takes as its object. A string is a literal, and `undefined` matches nothing. */
export type ObjectPattern = ObjectLike | VariableLike | TripleTermPattern | undefined;

/** A pattern in the place of an object, which matches a triple term. */
export type TripleTermPattern = readonly [
  subject: Start | VariableLike,
  predicate: IriLike | ObjectTerm | VariableLike,
  object: ObjectPattern,
];

/**
 * What {@link query} looks for. In a dataset it may name a `graph`, where a variable stands for each named graph;
 * without one it is for the default graph.
 */
export type QueryPattern = readonly [
  subject: Start | VariableLike,
  predicate: Path | VariableLike,
  object: ObjectPattern,
  graph?: Start | VariableLike | { readonly termType: 'DefaultGraph' },
];

/** The names of the variables in patterns, at any depth. */
export type NamesIn<Patterns> =
  Patterns extends VariableLike<infer Name>
    ? Name
    : TripleTermPattern extends Patterns
      ? string
      : Patterns extends readonly [infer S, infer P, infer O, (infer G)?]
        ? NamesIn<Extract<S | P | G, VariableLike> | O>
        : never;

/** What the places of a variable allow it to be: a predicate is an IRI, and a subject or a graph's name is a resource. */
export type TermOf<Variable, Pattern extends QueryPattern> = [
  Extract<Pattern, readonly [unknown, Variable, ...unknown[]]>,
] extends [never]
  ? [
      Extract<
        Pattern,
        readonly [Variable, IriLike | VariableLike, ...unknown[]] | readonly [unknown, unknown, unknown, Variable]
      >,
    ] extends [never]
    ? ObjectTerm
    : Resource
  : IRI;

/** A solution of these patterns: a term for each of their variables. */
export type Row<Pattern extends QueryPattern> = {
  [Name in NamesIn<Pattern>]: string extends Name ? ObjectTerm : TermOf<VariableLike<Name>, Pattern>;
};
