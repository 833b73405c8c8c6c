import type { IRI } from '@rdfx/iri';
import type { ObjectTerm, Resource } from '@rdfx/term';
import { NIL } from '../vocabulary.js';
import { Token } from './token.js';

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

/** One level of nesting. Frames link to their parents, and so are the grammar's explicit stack. */
export interface Frame {
  state: State;
  /** The token that ends it, which also tells what kind of frame it is. */
  readonly closer: Token;
  readonly parent: Frame | undefined;
  readonly depth: number;
  /** Whether its triple is only mentioned, between `<<` and `>>`, and so takes no lists of any kind. */
  readonly isQuoted: boolean;
  /** In a collection, the current cell, and `rdf:nil` before the first. */
  subject: Resource;
  predicate: IRI;
  object: ObjectTerm;
  /** Whether the triple is still to be emitted. It waits for the next token, in case the object was cut short. */
  isPending: boolean;
  /** The reifier that the next annotation block or `>>` is about. */
  reifier: Resource | undefined;
}

export function newFrame(state: State, closer: Token, parent?: Frame, subject: Resource = NIL): Frame {
  const depth = parent ? parent.depth + 1 : 0;
  const isQuoted = closer === Token.CloseReified || closer === Token.CloseTripleTerm;
  return {
    state,
    closer,
    parent,
    depth,
    isQuoted,
    subject,
    predicate: NIL,
    object: NIL,
    isPending: false,
    reifier: undefined,
  };
}

export function isBetweenStatements(frame: Frame): boolean {
  return frame.state === State.Subject && !frame.parent;
}
