import type * as RdfJs from '@rdfjs/types';
import { IRI, isAbsolute, isValid } from '@rdfx/iri';
import { isValidBlankNodeLabel, isValidIriRef, isValidPrefix } from '@rdfx/prefixmap';
import {
  BlankNode,
  dataFactory,
  freshLabel,
  isValidLiteral,
  type Literal,
  type ObjectTerm,
  type Quad,
  RDF,
} from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import type { ParseErrorCode, SourceLocation } from '@rdfx/turtle';
import { encodeForbidden } from '@rdfx/turtle/internal';
import type { ForeignOptions } from './options.js';
import type { SourceText } from './source-text.js';

export type LiteralKind = Parameters<RdfJs.DataFactory['literal']>[1];

/** What Turtle's grammar takes for a language tag. */
const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;
const LONE_SURROGATE = /\p{Cs}/u;

/**
 * Makes the terms for a library that reads another format, and holds them to the rules of the Turtle reader. A bad term
 * is reported where it stands, and the quads that hold it are left out.
 */
export class TermFactory implements RdfJs.DataFactory {
  /** The index in the text of what is being read. */
  place = 0;
  readonly defaultGraph = dataFactory.defaultGraph;
  readonly fromTerm = dataFactory.fromTerm;
  readonly fromQuad = dataFactory.fromQuad;
  readonly #source: SourceText;
  readonly #options: ForeignOptions;
  readonly #mark: string;
  readonly #refused = new WeakSet<RdfJs.Term>();
  /** A library may make one term several times. */
  readonly #reported = new Set<string>();
  #generated = 0;

  constructor(source: SourceText, options: ForeignOptions) {
    this.#source = source;
    this.#options = options;
    this.#mark = options.blankNodePrefix ?? freshLabel();
  }

  /** Reports a fault after which reading can go on, and throws it unless there is an `onError`. */
  report(code: ParseErrorCode, reason: string, place = this.place): void {
    if (!this.#isNews(reason, place)) return;
    const error = this.#source.error(code, reason, place);
    if (!this.#options.onError) throw error;
    this.#options.onError(error);
  }

  warn(code: ParseErrorCode, reason: string): void {
    if (this.#isNews(reason, this.place)) this.#options.onWarning?.(this.#source.error(code, reason, this.place));
  }

  location(): SourceLocation {
    return this.#source.locate(this.place);
  }

  /** Passes a namespace on, if Turtle can declare it. */
  declare(prefix: string, namespace: string): void {
    if (isValidPrefix(prefix) && isAbsolute(namespace) && isValidIriRef(namespace))
      this.#options.onPrefix?.(prefix, new IRI(namespace));
  }

  /** Whether no part of a quad of this factory was reported as an error. */
  isSound(quad: Quad): boolean {
    return !this.#refused.has(quad);
  }

  namedNode<Value extends string>(value: Value): IRI<Value>;
  namedNode(given: string): IRI {
    const value = this.#repaired(given);
    const iri = new IRI(value);
    if (!isValidIriRef(value) || LONE_SURROGATE.test(value))
      return this.#refuse(iri, 'INVALID_IRI', `${showValue(value)} has a character that an IRI cannot contain`);
    if (!isAbsolute(value))
      return this.#refuse(
        iri,
        'RELATIVE_IRI',
        `The relative IRI reference ${showValue(value)} has no base: pass the base option`,
      );
    if (this.#options.onWarning && !isValid(iri))
      this.warn('INVALID_IRI', `${showValue(value)} is not a valid IRI by RFC 3987`);
    return this.#made(iri);
  }

  blankNode(label?: string): BlankNode {
    const mark = this.#mark;
    if (label === undefined) return this.#made(new BlankNode(`${mark}-${this.#generated++}`));
    // Both formats allow labels that Turtle does not.
    if (!isValidBlankNodeLabel(label))
      return this.#made(new BlankNode(`${mark}_-${Buffer.from(label).toString('hex')}`));
    const isKept =
      this.#options.blankNodes === 'keep' && !label.startsWith(`${mark}-`) && !label.startsWith(`${mark}_`);
    return this.#made(new BlankNode(isKept ? label : `${mark}_${label}`));
  }

  literal(value: string, kind?: LiteralKind): Literal {
    const plain = dataFactory.literal(value);
    if (LONE_SURROGATE.test(value))
      return this.#refuse(plain, 'INVALID_ESCAPE', 'This string has a lone surrogate: add the other half of its pair');
    if (!kind) return this.#made(plain);
    if (typeof kind === 'string') return this.#tagged(plain, { language: kind });
    return 'termType' in kind ? this.#typed(plain, kind) : this.#tagged(plain, kind);
  }

  quad(subject: RdfJs.Term, predicate: RdfJs.Term, object: RdfJs.Term, graph: RdfJs.Term = this.defaultGraph()): Quad {
    const placeholder = (): Quad => dataFactory.quad(RDF.nil, RDF.nil, RDF.nil);
    if ([subject, predicate, object, graph].some((term) => this.#refused.has(term))) return this.#refuse(placeholder());
    if (predicate.termType !== 'NamedNode')
      return this.#refuse(placeholder(), 'UNEXPECTED_TOKEN', 'A blank node cannot be a predicate');
    if (subject.termType === 'Quad' || graph.termType === 'Quad')
      return this.#refuse(placeholder(), 'UNEXPECTED_TOKEN', 'A triple term can only be an object');
    return dataFactory.quad(subject, predicate, object, graph);
  }

  #repaired(iri: string): string {
    const { onRepair } = this.#options;
    if (!onRepair || isValidIriRef(iri)) return iri;
    if (this.#isNews(iri, this.place)) {
      if (iri.includes(' ')) onRepair({ kind: 'iri-space', ...this.location() });
      if (!isValidIriRef(iri.replaceAll(' ', ''))) onRepair({ kind: 'iri-character', ...this.location() });
    }
    return encodeForbidden(iri);
  }

  #tagged(plain: Literal, { language, direction }: RdfJs.DirectionalLanguage): Literal {
    if (!language) return this.#refuse(plain, 'INVALID_LANGUAGE_TAG', 'RDF has no direction without a language tag');
    if (!LANGUAGE_TAG.test(language))
      return this.#refuse(
        plain,
        'INVALID_LANGUAGE_TAG',
        `Expected a language tag such as en, found ${showValue(language)}`,
      );
    const tagged = dataFactory.literal(plain.value, { language, direction: direction ?? '' });
    if (this.#options.onWarning && !isValidLiteral(tagged))
      this.warn('INVALID_LANGUAGE_TAG', `${showValue(language)} is not a valid language tag by BCP 47`);
    return this.#made(tagged);
  }

  #typed(plain: Literal, datatype: RdfJs.NamedNode): Literal {
    if (this.#refused.has(datatype)) return this.#refuse(plain);
    if (RDF.langString.equals(datatype) || RDF.dirLangString.equals(datatype))
      return this.#refuse(plain, 'INVALID_LANGUAGE_TAG', 'Expected a language tag, found its datatype');
    const typed = dataFactory.literal(plain.value, datatype);
    if (this.#options.onWarning && !isValidLiteral(typed))
      this.warn('ILL_TYPED_LITERAL', `${showValue(plain.value)} is not a valid ${showValue(datatype)}`);
    return this.#made(typed);
  }

  #made<Term extends ObjectTerm>(term: Term): Term {
    this.#options.onTerm?.(term, this);
    return term;
  }

  /** Without a code, the fault has been reported already. */
  #refuse<Term extends ObjectTerm>(term: Term, code?: ParseErrorCode, reason = ''): Term {
    if (code) this.report(code, reason);
    this.#refused.add(term);
    return term;
  }

  #isNews(reason: string, place: number): boolean {
    const count = this.#reported.size;
    return this.#reported.add(`${place} ${reason}`).size > count;
  }
}
