import { Token } from '../scan/token.js';
import type { NodeOf, ObjectOf, Parts } from './output.js';

/** What the grammar waits for. Productions: https://www.w3.org/TR/rdf12-turtle/#sec-grammar-grammar */
export const enum State {
  /** `statement`, `rtSubject` or `ttSubject`. */
  Subject,
  /** `verb`, or the `{` of `triplesOrGraph`. */
  VerbOrGraph,
  Verb,
  /** `predicateObjectList?`, after `[`, or after a subject that may stand alone. */
  OptionalVerb,
  /** `(verb objectList)?`, after `;`. */
  NextVerb,
  /** `object`, `rtObject` or `ttObject`. */
  Object,
  /** `(LANG_DIR | '^^' iri)?` of `RDFLiteral`. */
  LiteralSuffix,
  Datatype,
  /** `annotation`, then `,`, `;` or the frame's end. */
  AfterObject,
  /** `(iri | BlankNode)?` of `reifier`. */
  Reifier,
  /** The next `object` of a `collection`, or its `)`. */
  Member,
  /** Nothing but the frame's closing token. */
  Closing,
  /** `labelOrSubject`, after `GRAPH`. */
  GraphLabel,
  GraphOpening,
  PrefixName,
  PrefixIri,
  BaseIri,
  VersionString,
  /** `EOL`, in a line-based format. */
  LineEnd,
}

/** Whether a predicate may come next. */
export function takesVerb(state: State): boolean {
  return (
    state === State.NextVerb || state === State.VerbOrGraph || state === State.OptionalVerb || state === State.Verb
  );
}

/** Where the grammar stands in the innermost brackets. */
export interface Position {
  readonly state: State;
  /** The token that ends the frame, which also tells what kind of frame it is. */
  readonly closer: Token;
  /** How many brackets are open, those of a graph aside. */
  readonly depth: number;
  /** Whether its triple is only mentioned, between `<<` and `>>`, and so takes no lists of any kind. */
  readonly isQuoted: boolean;
}

export function isBetweenStatements({ state, depth }: Position): boolean {
  return state === State.Subject && depth === 0;
}

/** One level of nesting. Frames link to their parents, and so are the grammar's explicit stack. */
export interface Frame<P extends Parts> extends Position {
  state: State;
  readonly parent: Frame<P> | undefined;
  /** In a collection, the current cell, and `rdf:nil` before the first. */
  subject: NodeOf<P>;
  predicate: P['iri'];
  object: ObjectOf<P>;
  /** Whether the triple is still to be emitted. It waits for the next token, in case the object was cut short. */
  isPending: boolean;
  /** The reifier that the next annotation block or `>>` is about. */
  reifier: NodeOf<P> | undefined;
}

/** A frame whose triple is `nil` in all three places until it has been read. */
export function newFrame<P extends Parts>(state: State, closer: Token, nil: P['iri'], parent?: Frame<P>): Frame<P> {
  return {
    state,
    closer,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    isQuoted: closer === Token.CloseReified || closer === Token.CloseTripleTerm,
    subject: nil,
    predicate: nil,
    object: nil,
    isPending: false,
    reifier: undefined,
  };
}
