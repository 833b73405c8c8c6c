import { type Format, isLineBased } from '../../format.js';
import type { Lexeme } from '../scan/lexeme.js';
import { endsLine, isBareLiteral, isInLineFormats, isIri, isString, Token } from '../scan/token.js';
import { type Frame, newFrame, type Position, State, takesVerb } from './frame.js';
import type { Directives, Landmarks, NodeOf, ObjectOf, Output, Parts } from './output.js';

/** What diagnostics may know of the grammar. */
export interface GrammarView {
  readonly format: Format;
  readonly isLineBased: boolean;
  readonly position: Position;
  /** Whether the `{` of a graph is open. */
  readonly isInBlock: boolean;
  /** The prefix that waits for its IRI. */
  readonly prefix: string;
}

/** What recovery may do to the grammar. */
export interface Restartable extends GrammarView {
  /** Gives up the statement under way, so that the next token has to start one. */
  abandonStatement(): void;
  /** Goes on from the subject of the abandoned statement, which is to be the name of a graph. */
  resumeAtGraphName(): void;
  /** As `resumeAtGraphName`, and as if its `{` had come. */
  openAbandonedGraph(): void;
  leaveGraph(): void;
  /** Gives a way back into the graph that was opened last. */
  rememberGraph(): () => void;
}

/** Those that the grammar works with. */
export interface GrammarSetting<P extends Parts> {
  readonly format: Format;
  readonly maxDepth: number;
  readonly lexeme: Lexeme;
  readonly output: Output<P>;
  readonly directives: Directives;
  readonly landmarks: Landmarks;
}

/**
 * The grammar of all four formats, as a state machine that is fed one token at a time. N-Triples and N-Quads are the
 * same machine with fewer tokens, and with the end of the line as one more.
 */
export class Grammar<P extends Parts> implements Restartable {
  readonly format: Format;
  readonly isLineBased: boolean;
  readonly #maxDepth: number;
  readonly #lexeme: Lexeme;
  readonly #output: Output<P>;
  readonly #directives: Directives;
  readonly #landmarks: Landmarks;
  readonly #nil: P['iri'];
  #frame: Frame<P>;
  #abandonedSubject: NodeOf<P>;
  #isInBlock = false;
  #graphName: NodeOf<P> | undefined;
  /** The string that waits for its suffix. */
  #text: P['text'] = undefined;
  /** The prefix that waits for its IRI. */
  #prefix = '';
  /** What follows the directive under way. */
  #afterDirective = State.Subject;

  constructor({ format, maxDepth, lexeme, output, directives, landmarks }: GrammarSetting<P>) {
    this.format = format;
    this.isLineBased = isLineBased(format);
    this.#maxDepth = maxDepth;
    this.#lexeme = lexeme;
    this.#output = output;
    this.#directives = directives;
    this.#landmarks = landmarks;
    this.#nil = this.#abandonedSubject = output.vocabulary.nil;
    this.#frame = newFrame(State.Subject, Token.Dot, this.#nil);
  }

  get position(): Position {
    return this.#frame;
  }

  get isInBlock(): boolean {
    return this.#isInBlock;
  }

  get prefix(): string {
    return this.#prefix;
  }

  abandonStatement(): void {
    this.#abandonedSubject = this.#frame.subject;
    this.#frame = newFrame(State.Subject, Token.Dot, this.#nil);
  }

  resumeAtGraphName(): void {
    this.#place(this.#frame, this.#abandonedSubject);
  }

  openAbandonedGraph(): void {
    this.#openGraph(this.#abandonedSubject);
  }

  rememberGraph(): () => void {
    const name = this.#graphName;
    return () => this.#enterGraph(name);
  }

  #enterGraph(name: NodeOf<P> | undefined): void {
    this.#output.setGraph(name);
    this.#graphName = name;
    this.#isInBlock = true;
  }

  leaveGraph(): void {
    this.#output.setGraph();
    this.#isInBlock = false;
  }

  /**
   * Takes the scanner's token, or returns `false` if the grammar has no place for it. The frequent states come first, in
   * a method short enough to be inlined. A `switch` would become a computed jump, which processors predict far worse.
   */
  accept(token: Token): boolean {
    if (this.isLineBased && !isInLineFormats(token)) return false;
    const { state } = this.#frame;
    if (state === State.AfterObject) return this.#afterObject(token);
    if (state === State.Object) return this.#object(token);
    if (state === State.LiteralSuffix) return this.#suffix(token);
    return (takesVerb(state) && this.#verb(token)) || this.#other(state, token);
  }

  #other(state: State, token: Token): boolean {
    switch (state) {
      case State.Subject:
        return this.#subject(token);
      case State.LineEnd:
        return this.#lineEnd(token);
      case State.Datatype:
        return isIri(token) && this.#setObject(this.#frame, this.#output.typed(this.#text, token));
      case State.NextVerb:
        return token === Token.Semicolon || this.#close(token);
      case State.OptionalVerb:
      case State.Closing:
        return this.#close(token);
      case State.VerbOrGraph:
      case State.GraphOpening:
        return token === Token.OpenBrace && this.#openGraph(this.#frame.subject);
      case State.Member:
        return this.#member(token);
      case State.GraphLabel:
        return this.#node(token);
      case State.Reifier:
        return this.#reifier(token);
      case State.Verb:
        return false;
      default:
        return this.#directive(state, token);
    }
  }

  #await(state: State): true {
    this.#frame.state = state;
    return true;
  }

  #flush(frame: Frame<P>): void {
    if (!frame.isPending) return;
    frame.isPending = false;
    this.#output.triple(frame.subject, frame.predicate, frame.object);
  }

  #push(state: State, closer: Token, subject: NodeOf<P> = this.#nil): true {
    this.#frame = newFrame(state, closer, this.#nil, this.#frame);
    this.#frame.subject = subject;
    if (this.#frame.depth > this.#maxDepth)
      this.#lexeme.fail('MAX_DEPTH', `This is nested deeper than maxDepth, ${this.#maxDepth}`);
    return true;
  }

  /** `statement`, `rtSubject` or `ttSubject`. */
  #subject(token: Token): boolean {
    if (this.#frame.parent) return this.#node(token);
    this.#landmarks.atStatementStart(token);
    if (this.#node(token)) return true;
    if (this.#isInBlock) return token === Token.CloseBrace && this.#close(token);
    if (token === Token.OpenBrace) return this.#openGraph();
    return endsLine(token) || this.#keyword(token);
  }

  /** The keywords with `@` are in lower case and end in a dot. Those of SPARQL are in any case, and do not. */
  #keyword(token: Token): boolean {
    if (token !== Token.AtWord && (token !== Token.Word || this.#lexeme.content)) return false;
    const text = this.#lexeme.text();
    if (this.isLineBased) return text === 'VERSION' && this.#startDirective('version', State.LineEnd);
    if (token === Token.AtWord) return this.#startDirective(text.slice(1), State.Closing);
    const word = text.toLowerCase();
    if (word === 'graph') return this.format === 'trig' && this.#await(State.GraphLabel);
    return this.#startDirective(word, State.Subject);
  }

  #startDirective(keyword: string, after: State): boolean {
    this.#afterDirective = after;
    if (keyword === 'prefix') return this.#await(State.PrefixName);
    if (keyword === 'base') return this.#await(State.BaseIri);
    return keyword === 'version' && this.#await(State.VersionString);
  }

  /** `prefixID`, `base`, `version` and their SPARQL forms, after the keyword. */
  #directive(state: State, token: Token): boolean {
    const directives = this.#directives;
    if (state === State.PrefixName) {
      const prefix = token === Token.PrefixedName ? directives.prefixName() : undefined;
      if (prefix === undefined) return false;
      this.#prefix = prefix;
      return this.#await(State.PrefixIri);
    }
    if (state === State.VersionString) {
      if (token !== Token.String && token !== Token.SingleQuotedString) return false;
      directives.declareVersion(token);
    } else if (token !== Token.Iri) return false;
    else if (state === State.BaseIri) directives.declareBase();
    else directives.declarePrefix(this.#prefix);
    return this.#await(this.#afterDirective);
  }

  /** `wrappedGraph`. */
  #openGraph(name?: NodeOf<P>): boolean {
    if (this.format !== 'trig' || this.#isInBlock || this.#frame.parent) return false;
    this.#enterGraph(name);
    this.#landmarks.atBlockStart();
    return this.#await(State.Subject);
  }

  #verb(token: Token): boolean {
    if (token !== Token.A && !isIri(token)) return false;
    const frame = this.#frame;
    this.#landmarks.atVerb(token, frame.state === State.NextVerb);
    frame.predicate = token === Token.A ? this.#output.vocabulary.type : this.#output.iri(token);
    return this.#await(State.Object);
  }

  #object(token: Token): boolean {
    if (isIri(token)) return this.#setObject(this.#frame, this.#output.iri(token));
    if (isString(token)) {
      this.#text = this.#output.text(token);
      return this.#await(State.LiteralSuffix);
    }
    return isBareLiteral(token) ? this.#setObject(this.#frame, this.#output.bare(token)) : this.#node(token);
  }

  /** What follows the string of an `RDFLiteral`. */
  #suffix(token: Token): boolean {
    if (token === Token.DatatypeMark) return this.#await(State.Datatype);
    if (token === Token.AtWord) return this.#setObject(this.#frame, this.#output.tagged(this.#text));
    this.#setObject(this.#frame, this.#output.plain(this.#text));
    return this.accept(token);
  }

  /** Everything that can be a subject, object, reifier or graph label, except literals. */
  #node(token: Token): boolean {
    if (isIri(token)) return this.#place(this.#frame, this.#output.iri(token));
    if (token === Token.BlankNode) return this.#place(this.#frame, this.#output.labelled());
    return this.#open(token);
  }

  /** The nodes that start with a bracket. */
  #open(token: Token): boolean {
    const frame = this.#frame;
    const { state } = frame;
    const isInTriple = state === State.Subject || state === State.Object;
    const takesLists = isInTriple && !frame.isQuoted;
    if (token === Token.OpenBracket) {
      const node = this.#output.generated();
      this.#place(frame, node);
      // The outer triple goes first, so that subjects come in the order in which they are read.
      if (takesLists) this.#flush(frame);
      return this.#push(takesLists ? State.OptionalVerb : State.Closing, Token.CloseBracket, node);
    }
    if (token === Token.OpenParen) return takesLists && this.#push(State.Member, Token.CloseParen);
    if (token === Token.OpenReified)
      return isInTriple && frame.closer !== Token.CloseTripleTerm && this.#quote(Token.CloseReified);
    return token === Token.OpenTripleTerm && state === State.Object && this.#quote(Token.CloseTripleTerm);
  }

  /** `reifiedTriple` or `tripleTerm`. */
  #quote(closer: Token): true {
    this.#directives.checkTripleTerm();
    return this.#push(State.Subject, closer);
  }

  /** Puts a node where the frame waits for one. If that is the subject, `afterSubject` comes next. */
  #place(frame: Frame<P>, node: NodeOf<P>, afterSubject = State.VerbOrGraph): true {
    if (frame.state === State.Object) return this.#setObject(frame, node);
    if (frame.state === State.Reifier) {
      this.#reify(frame, node);
      frame.state = frame.isQuoted ? State.Closing : State.AfterObject;
    } else {
      frame.subject = node;
      frame.state = frame.state === State.GraphLabel ? State.GraphOpening : afterSubject;
    }
    return true;
  }

  #setObject(frame: Frame<P>, object: ObjectOf<P>): true {
    frame.object = object;
    frame.reifier = undefined;
    frame.isPending = !frame.isQuoted;
    frame.state = frame.closer === Token.CloseParen ? State.Member : State.AfterObject;
    return true;
  }

  /** `(iri | BlankNode)?` of `reifier`. */
  #reifier(token: Token): boolean {
    if (this.#node(token)) return true;
    this.#place(this.#frame, this.#output.generated());
    return this.accept(token);
  }

  #reify(frame: Frame<P>, reifier: NodeOf<P>): NodeOf<P> {
    const output = this.#output;
    output.triple(reifier, output.vocabulary.reifies, output.tripleTerm(frame.subject, frame.predicate, frame.object));
    return (frame.reifier = reifier);
  }

  /** The rest of `objectList` and `predicateObjectList`. */
  #afterObject(token: Token): boolean {
    const frame = this.#frame;
    if ((token === Token.Semicolon || token === Token.Comma) && !frame.isQuoted) {
      this.#flush(frame);
      this.#landmarks.atSeparator(token);
      return this.#await(token === Token.Comma ? State.Object : State.NextVerb);
    }
    return this.isLineBased && !frame.parent ? this.#graphLabel(token) : this.#annotation(token);
  }

  /** `annotation`, or else the frame's end. */
  #annotation(token: Token): boolean {
    const frame = this.#frame;
    if (token === Token.Tilde && frame.closer !== Token.CloseTripleTerm) {
      this.#flush(frame);
      this.#directives.checkTripleTerm();
      return this.#await(State.Reifier);
    }
    if (token !== Token.OpenAnnotation || frame.isQuoted) return this.#close(token);
    this.#flush(frame);
    this.#directives.checkTripleTerm();
    const reifier = frame.reifier ?? this.#reify(frame, this.#output.generated());
    frame.reifier = undefined;
    return this.#push(State.Verb, Token.CloseAnnotation, reifier);
  }

  /** `graphLabel? '.'` of N-Quads, and the `.` of N-Triples. */
  #graphLabel(token: Token): boolean {
    if (this.format !== 'nquads' || (token !== Token.Iri && token !== Token.BlankNode)) return this.#close(token);
    const output = this.#output;
    output.setGraph(token === Token.Iri ? output.iri(token) : output.labelled());
    return this.#await(State.Closing);
  }

  /** `EOL`. Only here is the line known to hold nothing else. */
  #lineEnd(token: Token): boolean {
    if (!endsLine(token)) return false;
    this.#flush(this.#frame);
    this.leaveGraph();
    return this.#await(State.Subject);
  }

  /** `collection`: links the next cell or `rdf:nil` to what came before, then reads the member as an object. */
  #member(token: Token): boolean {
    const frame = this.#frame;
    const { parent = frame } = frame;
    const output = this.#output;
    if (token === Token.End) return false;
    this.#flush(frame);
    const next = token === Token.CloseParen ? this.#nil : output.generated();
    if (frame.subject === this.#nil) {
      this.#place(parent, next, State.Verb);
      this.#flush(parent);
    } else {
      output.triple(frame.subject, output.vocabulary.rest, next);
    }
    if (token === Token.CloseParen) return this.#close(token);
    frame.subject = next;
    frame.predicate = output.vocabulary.first;
    frame.state = State.Object;
    return this.accept(token);
  }

  /** Ends the frame, if the token is what ends it. */
  #close(token: Token): boolean {
    const frame = this.#frame;
    const { parent } = frame;
    if (!parent) return this.#endStatement(token);
    if (token !== frame.closer) return false;
    this.#flush(frame);
    this.#frame = parent;
    if (token === Token.CloseTripleTerm)
      return this.#setObject(parent, this.#output.tripleTerm(frame.subject, frame.predicate, frame.object));
    if (token === Token.CloseReified) {
      const reifier = frame.reifier ?? this.#reify(frame, this.#output.generated());
      return this.#place(parent, reifier, parent.isQuoted ? State.Verb : State.OptionalVerb);
    }
    // Unlike `[]`, a `blankNodePropertyList` is a whole statement, and names no graph.
    if (parent.state === State.VerbOrGraph && frame.state !== State.OptionalVerb && frame.state !== State.Closing) {
      parent.state = State.OptionalVerb;
    }
    return true;
  }

  #endStatement(token: Token): boolean {
    const closesGraph = token === Token.CloseBrace && this.#isInBlock;
    if (token !== Token.Dot && !closesGraph) return false;
    if (this.isLineBased) return this.#await(State.LineEnd);
    this.#flush(this.#frame);
    if (closesGraph) {
      this.leaveGraph();
      this.#landmarks.atBlockEnd();
    }
    return this.#await(State.Subject);
  }
}
