import type { IRI } from '@rdfx/iri';
import { defaultGraph, type GraphName, Literal, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import { type Format, isLineBased } from '../format.js';
import { BOOLEAN, DECIMAL, DOUBLE, FIRST, INTEGER, NIL, REIFIES, REST, STRING, TYPE } from '../vocabulary.js';
import { Frame, State } from './frame.js';
import type { Lexer } from './lexer.js';
import type { ParserOptions } from './options.js';
import { Fault } from './parse-error.js';
import type { Terms } from './terms.js';
import { Token } from './token.js';

/** What the grammar needs besides the user's options. */
export interface GrammarSettings {
  readonly format: Format;
  readonly maxDepth: number;
  readonly refusesNamedGraphs: boolean;
}

/**
 * The grammar of all four formats, as a state machine that is fed one token at a time. N-Triples and N-Quads are the
 * same machine with fewer tokens, and with the end of the line as one more.
 */
export class Grammar {
  frame = new Frame(State.Subject, Token.Dot);
  /** The indent of the `{` block that is open, or -1 outside one. */
  blockIndent = -1;
  /** The indent of the current statement, by which errors and recovery guess what was meant. */
  statementIndent = 0;
  hasFinishedStatement = false;
  readonly format: Format;
  readonly #lexer: Lexer;
  readonly #terms: Terms;
  readonly #options: ParserOptions;
  readonly #onQuad: ParserOptions['onQuad'];
  readonly #settings: GrammarSettings;
  readonly #isLineBased: boolean;
  #graph: GraphName = defaultGraph();
  /** The string that waits for its suffix, or the prefix that waits for its IRI. */
  #text = '';
  #directiveNeedsDot = false;

  constructor(lexer: Lexer, terms: Terms, options: ParserOptions, settings: GrammarSettings) {
    this.#lexer = lexer;
    this.#terms = terms;
    this.#options = options;
    this.#onQuad = options.onQuad;
    this.#settings = settings;
    this.format = settings.format;
    this.#isLineBased = isLineBased(settings.format);
  }

  get isBetweenStatements(): boolean {
    return this.frame.state === State.Subject && !this.frame.parent;
  }

  /** Drops the statement under way and, if asked, the graph block around it. */
  abandon(leavesBlock: boolean): void {
    this.frame = new Frame(State.Subject, Token.Dot);
    if (leavesBlock) this.#leaveGraph();
  }

  /** Takes the lexer's token, or returns `false` if the grammar has no place for it. */
  accept(token: Token): boolean {
    if (this.#isLineBased && token > Token.Version) return false;
    const { frame } = this;
    switch (frame.state) {
      case State.Subject:
        if (frame.parent) return this.#node(token);
        this.statementIndent = this.#lexer.indent;
        return this.#node(token) || this.#statement(token);
      case State.VerbOrGraph:
        return this.#verb(token) || (token === Token.OpenBrace && this.#openGraph(frame.subject));
      case State.Verb:
        return this.#verb(token);
      case State.OptionalVerb:
        return this.#verb(token) || this.#close(token);
      case State.NextVerb:
        return this.#verb(token) || token === Token.Semicolon || this.#close(token);
      case State.Object:
        return this.#node(token) || this.#literal(token);
      case State.LiteralSuffix:
        if (token === Token.AtWord) return this.#setObject(frame, this.#terms.tagged(this.#text));
        if (token === Token.DatatypeMark) return this.#await(State.Datatype);
        this.#setObject(frame, new Literal(this.#text, STRING));
        return this.accept(token);
      case State.Datatype:
        return isIri(token) && this.#setObject(frame, this.#terms.typed(this.#text, token));
      case State.AfterObject:
        return this.#isLineBased && !frame.parent ? this.#afterLineObject(token) : this.#afterObject(token);
      case State.Reifier:
        if (this.#node(token)) return true;
        this.#place(frame, this.#terms.generated());
        return this.accept(token);
      case State.Member:
        return this.#member(token);
      case State.Closing:
        return this.#close(token);
      case State.GraphLabel:
        return this.#node(token);
      case State.GraphOpening:
        return token === Token.OpenBrace && this.#openGraph(frame.subject);
      case State.LineEnd:
        if (token !== Token.LineBreak && token !== Token.End) return false;
        this.#flush(frame);
        this.#leaveGraph();
        return this.#endStatement();
      default:
        return this.#directive(token);
    }
  }

  #await(state: State): true {
    this.frame.state = state;
    return true;
  }

  #endStatement(): true {
    this.hasFinishedStatement = true;
    this.frame.followsComma = false;
    return this.#await(State.Subject);
  }

  #emit(subject: Resource, predicate: IRI, object: ObjectTerm): void {
    this.#onQuad(new Quad(subject, predicate, object, this.#graph));
  }

  #flush(frame: Frame): void {
    if (!frame.isPending) return;
    frame.isPending = false;
    this.#emit(frame.subject, frame.predicate, frame.object);
  }

  #push(state: State, closer: Token, subject: Resource = NIL): true {
    this.frame = new Frame(state, closer, this.frame);
    this.frame.subject = subject;
    const { maxDepth } = this.#settings;
    if (this.frame.depth > maxDepth)
      throw new Fault('MAX_DEPTH', `Nested deeper than maxDepth, ${maxDepth}`, this.#lexer.start);
    return true;
  }

  /** The ways a statement can start other than with a subject. */
  #statement(token: Token): boolean {
    if (this.blockIndent >= 0) return token === Token.CloseBrace && this.#close(token);
    if (token === Token.End || token === Token.LineBreak) return true;
    if (this.format === 'trig' && token === Token.OpenBrace) return this.#openGraph();
    if (this.format === 'trig' && token === Token.Graph) return this.#await(State.GraphLabel);
    this.#directiveNeedsDot = token === Token.AtWord;
    const word = this.#directiveNeedsDot && !this.#isLineBased ? this.#terms.text() : '';
    if (token === Token.Prefix || word === '@prefix') return this.#await(State.PrefixName);
    if (token === Token.Base || word === '@base') return this.#await(State.BaseIri);
    return (token === Token.Version || word === '@version') && this.#await(State.VersionString);
  }

  /** `prefixID`, `base`, `version` and their SPARQL forms, after the keyword. */
  #directive(token: Token): boolean {
    const terms = this.#terms;
    const { state } = this.frame;
    if (state === State.PrefixName) {
      const prefix = token === Token.PrefixedName ? terms.declaredPrefix() : undefined;
      this.#text = prefix ?? '';
      return prefix !== undefined && this.#await(State.PrefixIri);
    }
    if (state === State.VersionString) {
      if (token !== Token.String && token !== Token.SingleQuotedString) return false;
      terms.string(token);
    } else {
      if (token !== Token.Iri) return false;
      const iri = terms.reference();
      if (state === State.BaseIri) {
        terms.setBase(iri);
        this.#options.onBase?.(iri);
      } else {
        terms.setPrefix(this.#text, iri);
        this.#options.onPrefix?.(this.#text, iri);
      }
    }
    return this.#await(this.#directiveNeedsDot ? State.Closing : this.#isLineBased ? State.LineEnd : State.Subject);
  }

  /** `wrappedGraph`. */
  #openGraph(name?: Resource): boolean {
    if (this.format !== 'trig' || this.blockIndent >= 0 || this.frame.parent) return false;
    if (name) this.#enterGraph(name);
    this.blockIndent = this.statementIndent;
    return this.#await(State.Subject);
  }

  #enterGraph(name: Resource): void {
    if (this.#settings.refusesNamedGraphs) {
      throw new Fault('NAMED_GRAPH', 'A graph cannot hold a named graph: read a dataset instead', this.#lexer.start);
    }
    this.#graph = name;
  }

  #leaveGraph(): void {
    this.#graph = defaultGraph();
    this.blockIndent = -1;
  }

  #verb(token: Token): boolean {
    if (token !== Token.A && !isIri(token)) return false;
    this.frame.predicate = token === Token.A ? TYPE : this.#terms.iri(token);
    return this.#await(State.Object);
  }

  /** Everything that can be a subject, object, reifier or graph label, except literals. */
  #node(token: Token): boolean {
    const { frame } = this;
    if (isIri(token)) return this.#place(frame, this.#terms.iri(token));
    if (token === Token.BlankNode) return this.#place(frame, this.#terms.labelled());

    const { state } = frame;
    const isInTriple = state === State.Subject || state === State.Object;
    const takesLists = isInTriple && !frame.isQuoted;
    switch (token) {
      case Token.OpenBracket: {
        const node = this.#terms.generated();
        this.#place(frame, node);
        // The outer triple goes first, so that subjects come in the order in which they are read.
        if (takesLists) this.#flush(frame);
        return this.#push(takesLists ? State.OptionalVerb : State.Closing, Token.CloseBracket, node);
      }
      case Token.OpenParen:
        return takesLists && this.#push(State.Member, Token.CloseParen);
      case Token.OpenReified:
        return isInTriple && frame.closer !== Token.CloseTripleTerm && this.#push(State.Subject, Token.CloseReified);
      case Token.OpenTripleTerm:
        return state === State.Object && this.#push(State.Subject, Token.CloseTripleTerm);
      default:
        return false;
    }
  }

  #literal(token: Token): boolean {
    if (token === Token.String || token === Token.SingleQuotedString || token === Token.LongString) {
      this.#text = this.#terms.string(token);
      return this.#await(State.LiteralSuffix);
    }
    const datatype =
      token === Token.Integer ? INTEGER : token === Token.Decimal ? DECIMAL : token === Token.Double ? DOUBLE : BOOLEAN;
    return (datatype !== BOOLEAN || token === Token.Boolean) && this.#setObject(this.frame, this.#terms.bare(datatype));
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
    if (token === Token.Tilde && frame.closer !== Token.CloseTripleTerm) {
      this.#flush(frame);
      return this.#await(State.Reifier);
    }
    if (frame.isQuoted) return this.#close(token);
    if (token === Token.Semicolon || token === Token.Comma) {
      this.#flush(frame);
      frame.followsComma = token === Token.Comma;
      return this.#await(token === Token.Comma ? State.Object : State.NextVerb);
    }
    if (token !== Token.OpenAnnotation) return this.#close(token);
    this.#flush(frame);
    const reifier = frame.reifier ?? this.#reify(frame, this.#terms.generated());
    frame.reifier = undefined;
    return this.#push(State.Verb, Token.CloseAnnotation, reifier);
  }

  /** `graphLabel? '.'` of N-Quads, and the `.` of N-Triples. */
  #afterLineObject(token: Token): boolean {
    if (this.format !== 'nquads' || (token !== Token.Iri && token !== Token.BlankNode)) return this.#close(token);
    this.#enterGraph(token === Token.Iri ? this.#terms.iri(token) : this.#terms.labelled());
    return this.#await(State.Closing);
  }

  /** `collection`: links the next cell or `rdf:nil` to what came before, then reads the member as an object. */
  #member(token: Token): boolean {
    const { frame } = this;
    const { parent = frame } = frame;
    if (token === Token.End) return false;
    this.#flush(frame);
    const next = token === Token.CloseParen ? NIL : this.#terms.generated();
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
    if (!parent && this.#isLineBased) return this.#await(State.LineEnd);
    this.#flush(frame);
    if (closesGraph) this.#leaveGraph();
    if (!parent) return this.#endStatement();

    this.frame = parent;
    if (token === Token.CloseTripleTerm)
      return this.#setObject(parent, new Quad(frame.subject, frame.predicate, frame.object));
    if (token === Token.CloseReified) {
      const reifier = frame.reifier ?? this.#reify(frame, this.#terms.generated());
      return this.#place(parent, reifier, parent.isQuoted ? State.Verb : State.OptionalVerb);
    }
    // Unlike `[]`, a `blankNodePropertyList` is a whole statement, and names no graph.
    if (parent.state === State.VerbOrGraph && frame.state !== State.OptionalVerb && frame.state !== State.Closing) {
      parent.state = State.OptionalVerb;
    }
    return true;
  }
}

function isIri(token: Token): boolean {
  return token === Token.PrefixedName || token === Token.Iri;
}
