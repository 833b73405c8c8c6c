import type { IRI } from '@rdfx/iri';
import { isValidPrefix } from '@rdfx/prefixmap';
import { defaultGraph, type GraphName, Literal, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import type { Format } from '../format.js';
import { BARE_TYPES, FIRST, NIL, REIFIES, REST, STRING, TYPE } from '../vocabulary.js';
import { failName } from './characters.js';
import { type Frame, newFrame, State } from './frame.js';
import { NameCache } from './name-cache.js';
import { Terms } from './terms.js';
import { isIri, isTerse, Token } from './token.js';

/**
 * The grammar of all four formats, as a state machine that is fed one token at a time. N-Triples and N-Quads are the
 * same machine with fewer tokens, and with the end of the line as one more.
 */
export abstract class Grammar extends Terms {
  abstract readonly format: Format;
  protected abstract readonly maxDepth: number;
  /** Called at the name of a graph, for a reader that has to refuse it. */
  onGraph: (() => void) | undefined;
  frame = newFrame(State.Subject, Token.Dot);
  /** The indent of the `{` block that is open, or -1 outside one. */
  blockIndent = -1;
  /** The indent of the current statement, by which errors and recovery guess what was meant. */
  statementIndent = 0;
  /** What came before the last predicate or object, if it may have been meant as another mark. */
  doubtfulMark: Token.Comma | Token.Semicolon | undefined;
  #graph: GraphName = defaultGraph();
  /** The string that waits for its suffix, or the prefix that waits for its IRI. */
  #text = '';
  /** What follows the directive under way. */
  #afterDirective = State.Subject;

  /** Whether the token starts a line, and is indented no deeper than the statement under way. */
  get isOutdented(): boolean {
    return this.lineStart > this.previousEnd && this.start - this.lineStart <= this.statementIndent;
  }

  leaveGraph(): void {
    this.#graph = defaultGraph();
    this.blockIndent = -1;
  }

  /**
   * Takes the lexer's token, or returns `false` if the grammar has no place for it. The frequent states come first, in
   * a method short enough to be inlined. A `switch` would become a computed jump, which processors predict far worse.
   */
  accept(token: Token): boolean {
    if (this.isLineBased && isTerse(token)) return false;
    const { state } = this.frame;
    if (state === State.AfterObject) return this.#afterObject(token);
    if (state === State.Object) return this.#node(token) || this.#literal(token);
    if (state === State.LiteralSuffix) return this.#suffix(token);
    return (state > State.Subject && state <= State.NextVerb && this.#verb(token)) || this.#other(state, token);
  }

  #other(state: State, token: Token): boolean {
    const { frame } = this;
    if (state === State.Subject) {
      if (frame.parent) return this.#node(token);
      this.statementIndent = this.start - this.lineStart;
      return this.#node(token) || this.#statement(token);
    }
    if (state === State.LineEnd) {
      if (token > Token.LineBreak) return false;
      this.#flush(frame);
      this.leaveGraph();
      return this.#await(State.Subject);
    }
    if (state === State.Datatype) return isIri(token) && this.#setObject(frame, this.typed(this.#text, token));
    if (state === State.NextVerb) return token === Token.Semicolon || this.#close(token);
    if (state === State.OptionalVerb || state === State.Closing) return this.#close(token);
    if (state === State.VerbOrGraph || state === State.GraphOpening)
      return token === Token.OpenBrace && this.#openGraph(frame.subject);
    if (state === State.Member) return this.#member(token);
    if (state === State.GraphLabel) return this.#node(token);
    if (state === State.Reifier) {
      if (this.#node(token)) return true;
      this.#place(frame, this.generated());
      return this.accept(token);
    }
    return state !== State.Verb && this.#directive(token);
  }

  /** What follows the string of an `RDFLiteral`. */
  #suffix(token: Token): boolean {
    if (token === Token.DatatypeMark) return this.#await(State.Datatype);
    const isTag = token === Token.AtWord;
    this.#setObject(this.frame, isTag ? this.tagged(this.#text) : new Literal(this.#text, STRING));
    return isTag || this.accept(token);
  }

  #await(state: State): true {
    this.frame.state = state;
    return true;
  }

  #emit(subject: Resource, predicate: IRI, object: ObjectTerm): void {
    this.options.onQuad(new Quad(subject, predicate, object, this.#graph));
  }

  #flush(frame: Frame): void {
    if (!frame.isPending) return;
    frame.isPending = false;
    this.#emit(frame.subject, frame.predicate, frame.object);
  }

  #push(state: State, closer: Token, subject?: Resource): true {
    this.frame = newFrame(state, closer, this.frame, subject);
    if (this.frame.depth > this.maxDepth)
      this.fail('MAX_DEPTH', `This is nested deeper than maxDepth, ${this.maxDepth}`);
    return true;
  }

  /** The ways a statement can start other than with a subject. */
  #statement(token: Token): boolean {
    if (this.blockIndent >= 0) return token === Token.CloseBrace && this.#close(token);
    if (token === Token.End || token === Token.LineBreak) return true;
    if (token === Token.OpenBrace) return this.#openGraph();
    // The forms with `@` are in lower case and end in a dot. Those of SPARQL are in any case, and do not.
    const hasDot = token === Token.AtWord && !this.isLineBased;
    const word = hasDot ? this.text().slice(1) : token === Token.Word && !this.content && this.text().toLowerCase();
    this.#afterDirective = hasDot ? State.Closing : this.isLineBased ? State.LineEnd : State.Subject;
    if (word === 'version') return this.#await(State.VersionString);
    if (word === 'graph') return !hasDot && this.format === 'trig' && this.#await(State.GraphLabel);
    return (
      !this.isLineBased &&
      (word === 'base' || word === 'prefix') &&
      this.#await(word === 'base' ? State.BaseIri : State.PrefixName)
    );
  }

  /** `prefixID`, `base`, `version` and their SPARQL forms, after the keyword. */
  #directive(token: Token): boolean {
    const { state } = this.frame;
    if (state === State.PrefixName) {
      if (token !== Token.PrefixedName || !/^[^:]*:$/.test(this.text())) return false;
      this.#text = this.text().slice(0, -1);
      return isValidPrefix(this.#text) ? this.#await(State.PrefixIri) : failName(this);
    }
    if (state === State.VersionString) {
      if (token !== Token.String && token !== Token.SingleQuotedString) return false;
      this.string(token);
    } else {
      if (token !== Token.Iri) return false;
      const iri = this.reference();
      this.names = new NameCache();
      if (state === State.BaseIri) {
        this.base = iri;
        this.options.onBase?.(iri);
      } else {
        this.prefixes.set(this.#text, iri);
        this.options.onPrefix?.(this.#text, iri);
      }
    }
    return this.#await(this.#afterDirective);
  }

  /** `wrappedGraph`. */
  #openGraph(name?: Resource): boolean {
    if (this.format !== 'trig' || this.blockIndent >= 0 || this.frame.parent) return false;
    if (name) this.#enterGraph(name);
    this.blockIndent = this.statementIndent;
    return this.#await(State.Subject);
  }

  #enterGraph(name: Resource): void {
    this.onGraph?.();
    this.#graph = name;
  }

  #verb(token: Token): boolean {
    if (token !== Token.A && !isIri(token)) return false;
    this.doubtfulMark = this.frame.state === State.NextVerb && this.isOutdented ? Token.Semicolon : undefined;
    this.frame.predicate = token === Token.A ? TYPE : this.iri(token);
    return this.#await(State.Object);
  }

  /** Everything that can be a subject, object, reifier or graph label, except literals. */
  #node(token: Token): boolean {
    const { frame } = this;
    if (isIri(token)) return this.#place(frame, this.iri(token));
    if (token === Token.BlankNode) return this.#place(frame, this.labelled());
    return token >= Token.OpenParen && this.#open(token);
  }

  /** The nodes that start with a bracket. */
  #open(token: Token): boolean {
    const { frame } = this;
    const { state } = frame;
    const isInTriple = state === State.Subject || state === State.Object;
    const takesLists = isInTriple && !frame.isQuoted;
    if (token === Token.OpenBracket) {
      const node = this.generated();
      this.#place(frame, node);
      // The outer triple goes first, so that subjects come in the order in which they are read.
      if (takesLists) this.#flush(frame);
      return this.#push(takesLists ? State.OptionalVerb : State.Closing, Token.CloseBracket, node);
    }
    if (token === Token.OpenParen) return takesLists && this.#push(State.Member, Token.CloseParen);
    if (token === Token.OpenReified)
      return isInTriple && frame.closer !== Token.CloseTripleTerm && this.#push(State.Subject, Token.CloseReified);
    return token === Token.OpenTripleTerm && state === State.Object && this.#push(State.Subject, Token.CloseTripleTerm);
  }

  #literal(token: Token): boolean {
    if (token === Token.String || token === Token.SingleQuotedString || token === Token.LongString) {
      this.#text = this.string(token);
      return this.#await(State.LiteralSuffix);
    }
    return (
      token >= Token.Integer &&
      token <= Token.Boolean &&
      this.#setObject(this.frame, new Literal(this.text(), BARE_TYPES[token - Token.Integer]))
    );
  }

  /** Puts a resource where the frame waits for one. If that is the subject, `afterSubject` comes next. */
  #place(frame: Frame, term: Resource, afterSubject = State.VerbOrGraph): true {
    if (frame.state === State.Object) return this.#setObject(frame, term);
    if (frame.state === State.Reifier) {
      this.#reify(frame, term);
      frame.state = frame.isQuoted ? State.Closing : State.AfterObject;
    } else {
      frame.subject = term;
      frame.state = frame.state === State.GraphLabel ? State.GraphOpening : afterSubject;
    }
    return true;
  }

  #setObject(frame: Frame, object: ObjectTerm): true {
    frame.object = object;
    frame.reifier = undefined;
    frame.isPending = !frame.isQuoted;
    frame.state = frame.closer === Token.CloseParen ? State.Member : State.AfterObject;
    return true;
  }

  #reify(frame: Frame, reifier: Resource): Resource {
    this.#emit(reifier, REIFIES, new Quad(frame.subject, frame.predicate, frame.object));
    return (frame.reifier = reifier);
  }

  /** The rest of `objectList` and `predicateObjectList`, with `annotation`. */
  #afterObject(token: Token): boolean {
    const { frame } = this;
    if ((token === Token.Semicolon || token === Token.Comma) && !frame.isQuoted) {
      this.#flush(frame);
      this.doubtfulMark = token;
      return this.#await(token === Token.Comma ? State.Object : State.NextVerb);
    }
    return this.#afterLastObject(token);
  }

  #afterLastObject(token: Token): boolean {
    const { frame } = this;
    if (this.isLineBased && !frame.parent) return this.#afterLineObject(token);
    if (token === Token.Tilde && frame.closer !== Token.CloseTripleTerm) {
      this.#flush(frame);
      return this.#await(State.Reifier);
    }
    if (token !== Token.OpenAnnotation || frame.isQuoted) return this.#close(token);
    this.#flush(frame);
    const reifier = frame.reifier ?? this.#reify(frame, this.generated());
    frame.reifier = undefined;
    return this.#push(State.Verb, Token.CloseAnnotation, reifier);
  }

  /** `graphLabel? '.'` of N-Quads, and the `.` of N-Triples. */
  #afterLineObject(token: Token): boolean {
    if (this.format !== 'nquads' || (token !== Token.Iri && token !== Token.BlankNode)) return this.#close(token);
    this.#enterGraph(token === Token.Iri ? this.iri(token) : this.labelled());
    return this.#await(State.Closing);
  }

  /** `collection`: links the next cell or `rdf:nil` to what came before, then reads the member as an object. */
  #member(token: Token): boolean {
    const { frame } = this;
    const { parent = frame } = frame;
    if (token === Token.End) return false;
    this.#flush(frame);
    const next = token === Token.CloseParen ? NIL : this.generated();
    if (frame.subject === NIL) {
      this.#place(parent, next, State.Verb);
      this.#flush(parent);
    } else {
      this.#emit(frame.subject, REST, next);
    }
    if (next === NIL) return this.#close(token);
    frame.subject = next;
    frame.predicate = FIRST;
    frame.state = State.Object;
    return this.accept(token);
  }

  /** Ends the frame, if the token is what ends it. */
  #close(token: Token): boolean {
    const { frame } = this;
    const { parent } = frame;
    const closesGraph = token === Token.CloseBrace && !parent && this.blockIndent >= 0;
    if (token !== frame.closer && !closesGraph) return false;
    if (!parent && this.isLineBased) return this.#await(State.LineEnd);
    this.#flush(frame);
    if (closesGraph) this.leaveGraph();
    if (!parent) return this.#await(State.Subject);

    this.frame = parent;
    if (token === Token.CloseTripleTerm)
      return this.#setObject(parent, new Quad(frame.subject, frame.predicate, frame.object));
    if (token === Token.CloseReified) {
      const reifier = frame.reifier ?? this.#reify(frame, this.generated());
      return this.#place(parent, reifier, parent.isQuoted ? State.Verb : State.OptionalVerb);
    }
    // Unlike `[]`, a `blankNodePropertyList` is a whole statement, and names no graph.
    if (parent.state === State.VerbOrGraph && frame.state !== State.OptionalVerb && frame.state !== State.Closing) {
      parent.state = State.OptionalVerb;
    }
    return true;
  }
}
