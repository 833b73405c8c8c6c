import type { IRI } from '@rdfx/iri';
import { prefixes, put } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import type { Format } from '../format.js';
import { type Layout, layoutOf, lineStart } from '../layout/settings.js';
import { keptLabel } from './labels.js';
import type { SyntaxOptions } from './options.js';
import { TurtleSyntax } from './turtle-syntax.js';
import { namedGraphError } from './write-error.js';

/** How much of a statement is held back, so that a prefix it turns out to need can still be declared before it. */
const MAX_HELD = 16_384;

/** A syntax whose prefixes may change along the way. */
class StreamSyntax extends TurtleSyntax {
  /** Maps a prefix, and says whether that changed anything. */
  setPrefix(prefix: string, iri: IRI): boolean {
    const old = this.prefixes;
    this.prefixes = put(old, prefix, iri);
    if (this.prefixes !== old) this.iris.clear();
    return this.prefixes !== old;
  }
}

/** Writes Turtle or TriG quad by quad. It remembers only the last quad, and so groups runs but nests nothing. */
export class TurtleStream {
  readonly #format: Format;
  readonly #options: SyntaxOptions;
  readonly #onText: (text: string) => void;
  readonly #syntax: StreamSyntax;
  readonly #layout: Layout;
  readonly #declared = new Set<string>();
  /** Directives that are still to be written. */
  #directives: string;
  /** The last quad of the statement under way, the text of it that is not yet written, and that of its graph's name. */
  #last: Quad | undefined;
  #held = '';
  #graph = '';
  /** Whether the statement under way has more than one line. */
  #isTall = false;
  /** Whether the start of the statement under way has been written. */
  #isBegun = false;
  /** The name of the graph block that is open in the written text, or `''`. */
  #openGraph = '';
  #isAtStart = true;
  /** The first version goes before other directives, and later ones keep their order. */
  #hasVersion = false;

  constructor(format: Format, options: SyntaxOptions, onText: (text: string) => void) {
    this.#onText = onText;
    this.#format = format;
    this.#options = options;
    this.#syntax = new StreamSyntax(keptLabel, options);
    this.#layout = layoutOf(options);
    this.#directives = this.#syntax.baseDirective();
    if (options.unusedPrefixes) for (const prefix of prefixes(this.#syntax.prefixes)) this.#declare(prefix);
  }

  addPrefix(prefix: string, namespace: IRI): void {
    if (!this.#syntax.setPrefix(prefix, namespace)) return;
    // The text so far may use the prefix in its old meaning.
    if (this.#declared.delete(prefix) || this.#options.unusedPrefixes) this.#endStatement();
    if (this.#options.unusedPrefixes) this.#declare(prefix);
  }

  /** Writes a `VERSION` directive before the next quad. */
  addVersion(directive: string): void {
    this.#endStatement();
    const line = directive + this.#layout.lineEnd;
    this.#directives = this.#hasVersion ? this.#directives + line : line + this.#directives;
    this.#hasVersion = true;
  }

  write(quad: Quad): void {
    const syntax = this.#syntax;
    const name = quad.graph;
    if (name.termType !== 'DefaultGraph' && this.#format === 'turtle') throw namedGraphError(name, this.#format);
    // All that can throw comes first, so that a refused quad leaves no trace.
    const graph = name.termType === 'DefaultGraph' ? '' : syntax.term(name);
    const subject = syntax.term(quad.subject);
    const predicate = syntax.predicate(quad.predicate);
    const object = syntax.term(quad.object);
    const undeclared = syntax.used.size ? [...syntax.used].filter((prefix) => !this.#declared.has(prefix)) : [];
    syntax.used.clear();

    const isSameSubject = this.#last?.subject.equals(quad.subject) && this.#last.graph.equals(name);
    if (!isSameSubject || (undeclared.length && this.#isBegun)) this.#endStatement();
    for (const prefix of undeclared) this.#declare(prefix);

    const depth = graph ? 1 : 0;
    const layout = this.#layout;
    if (!this.#last) this.#held = `${lineStart(layout, depth)}${subject} ${predicate} ${object}`;
    else if (this.#last.predicate.equals(quad.predicate)) this.#held += `,${lineStart(layout, depth + 2)}${object}`;
    else this.#held += ` ;${lineStart(layout, depth + 1)}${predicate} ${object}`;
    this.#isTall = this.#last !== undefined;
    this.#last = quad;
    this.#graph = graph;
    if (this.#held.length > MAX_HELD) this.#release();
  }

  end(): void {
    this.#endStatement();
    this.#graph = '';
    this.#release();
  }

  #declare(prefix: string): void {
    this.#directives += this.#syntax.prefixDirective(prefix);
    this.#declared.add(prefix);
  }

  #endStatement(): void {
    if (!this.#last) return;
    const layout = this.#layout;
    const gap = this.#isTall && layout.trailingSemicolon ? ` ;${lineStart(layout, this.#graph ? 1 : 0)}` : ' ';
    this.#held += `${gap}.${layout.lineEnd}`;
    this.#release();
    this.#last = undefined;
    this.#isBegun = false;
  }

  /** Writes the held text, after the directives and braces that it needs. Directives cannot stand inside a graph. */
  #release(): void {
    const { lineEnd } = this.#layout;
    let text = '';
    if (!this.#isBegun && (this.#directives || this.#graph !== this.#openGraph)) {
      if (this.#openGraph) text += `}${lineEnd}`;
      if (this.#directives) text += lineEnd + this.#directives;
      if (this.#graph) text += `${lineEnd}${this.#graph} {`;
      this.#directives = '';
      this.#openGraph = this.#graph;
    }
    text += this.#held;
    this.#held = '';
    this.#isBegun = true;
    if (!text) return;
    const isAtStart = this.#isAtStart;
    this.#isAtStart = false;
    this.#onText(isAtStart ? text.slice(lineEnd.length) : text);
  }
}
