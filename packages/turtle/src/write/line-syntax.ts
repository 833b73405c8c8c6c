import { type IRI, isAbsolute } from '@rdfx/iri';
import { isValidIriRef } from '@rdfx/prefixmap';
import { escapeString, type Literal, type ObjectTerm, type Quad, termToString } from '@rdfx/term';
import { choice } from '../options.js';
import { isLanguageTag, needsLanguage, STRING } from '../vocabulary.js';
import type { Labeller } from './labels.js';
import { conventionalCase } from './language-tags.js';
import type { RdfVersion, SyntaxOptions } from './options.js';
import { allowedVersion } from './version.js';
import { unwritable } from './write-error.js';

/** Bounds the memory of a streaming writer. */
const MAX_REMEMBERED = 8192;
/** All that may call for an escape, a long string or a check. Most texts have none of it, which one pass then shows. */
const NOT_PLAIN = /[\0-\x1f"\\\x7f\ud800-\udfff\ufffe\uffff]/;

export function checkIri(text: string, what = 'IRI'): void {
  if (!isValidIriRef(text)) {
    throw unwritable('INVALID_IRI', what, text, 'percent-encode its spaces, control characters and < > " { } | ^ ` \\');
  }
}

/** Spells terms as canonical N-Triples does, and refuses those that would not read back. Turtle adds short forms. */
export class LineSyntax {
  readonly #label: Labeller;
  /** Checking and shortening an IRI costs far more than finding it again. */
  protected readonly iris = new Map<string, string>();
  readonly #version: RdfVersion;
  readonly #hasConventionalTags: boolean;
  readonly #tags = new Map<string, string>();

  constructor(label: Labeller, options: SyntaxOptions = {}) {
    this.#label = label;
    this.#version = allowedVersion(options);
    this.#hasConventionalTags = choice('languageTags', options.languageTags, ['lower', 'conventional']) !== 'lower';
  }

  term(term: ObjectTerm): string {
    if (term.termType === 'NamedNode') return this.iri(term);
    if (term.termType === 'Literal') return this.literal(term);
    return term.termType === 'BlankNode' ? `_:${this.#label(term.value)}` : this.#tripleTerm(term);
  }

  iri({ value }: IRI): string {
    let text = this.iris.get(value);
    if (text === undefined) {
      checkIri(value);
      text = this.spellIri(value);
      if (this.iris.size === MAX_REMEMBERED) this.iris.clear();
      this.iris.set(value, text);
    }
    return text;
  }

  predicate(predicate: IRI): string {
    return this.iri(predicate);
  }

  protected spellIri(value: string): string {
    if (!isAbsolute(value))
      throw unwritable('RELATIVE_IRI', 'relative IRI reference', value, 'this format has only absolute IRIs');
    return `<${value}>`;
  }

  protected spellString(value: string): string {
    return `"${escapeString(value)}"`;
  }

  protected literal(literal: Literal): string {
    const { value } = literal;
    if (!NOT_PLAIN.test(value)) return `"${value}"${this.suffix(literal)}`;
    if (!value.isWellFormed()) throw unwritable('INVALID_LITERAL', 'literal', value, 'it has a lone surrogate');
    return this.spellString(value) + this.suffix(literal);
  }

  /** What follows a literal's closing quote. */
  suffix({ value, language, direction, datatype }: Literal): string {
    if (language) {
      if (direction && this.#version === '1.1')
        throw unwritable('WRONG_VERSION', 'literal', value, 'RDF 1.1 has no base directions');
      return direction ? `${this.#tag(language)}--${direction}` : this.#tag(language);
    }
    if (datatype.value === STRING.value) return '';
    if (needsLanguage(datatype)) throw unwritable('INVALID_LITERAL', 'literal', value, 'it needs a language tag');
    return `^^${this.iri(datatype)}`;
  }

  #tag(language: string): string {
    let tag = this.#tags.get(language);
    if (tag === undefined) {
      if (!isLanguageTag(language))
        throw unwritable('INVALID_LANGUAGE_TAG', 'language tag', language, 'it is not well-formed');
      tag = `@${this.#hasConventionalTags ? conventionalCase(language) : language}`;
      if (this.#tags.size === MAX_REMEMBERED) this.#tags.clear();
      this.#tags.set(language, tag);
    }
    return tag;
  }

  /** Refuses a triple term, in whatever form it is to be written, if the version has none. */
  checkTripleTerm(triple: Quad): void {
    if (this.#version !== '1.2')
      throw unwritable('WRONG_VERSION', 'triple term', termToString(triple), `RDF ${this.#version} has none`);
  }

  #tripleTerm(triple: Quad): string {
    this.checkTripleTerm(triple);
    let opening = '';
    let depth = 0;
    let inner: ObjectTerm = triple;
    for (; inner.termType === 'Quad'; inner = inner.object, depth++) {
      opening += `<<( ${this.term(inner.subject)} ${this.predicate(inner.predicate)} `;
    }
    return opening + this.term(inner) + ' )>>'.repeat(depth);
  }
}
