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
export class Frame {
  readonly depth: number;
  /** In a collection, the current cell, and `rdf:nil` before the first. */
  subject: Resource = NIL;
  predicate: IRI = NIL;
  object: ObjectTerm = NIL;
  /** Whether the triple is still to be emitted. It waits for the next token, in case the object was cut short. */
  isPending = false;
  /** Whether the object came after a comma, which may have been meant as a semicolon. */
  followsComma = false;
  /** The reifier that the next annotation block or `>>` is about. */
  reifier: Resource | undefined = undefined;

  constructor(
    public state: State,
    /** The token that ends it, which also tells what kind of frame it is. */
    readonly closer: Token,
    readonly parent?: Frame,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether its triple is only mentioned, between `<<` and `>>`, and so takes no lists of any kind. */
  get isQuoted(): boolean {
    return this.closer === Token.CloseReified || this.closer === Token.CloseTripleTerm;
  }
}
