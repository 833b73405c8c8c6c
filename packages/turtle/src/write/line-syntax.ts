import { type IRI, isAbsolute } from '@rdfx/iri';
import { isValidIriRef } from '@rdfx/prefixmap';
import { escapeString, type Literal, type ObjectTerm, type Quad } from '@rdfx/term';
import { isLanguageTag, needsLanguage, STRING } from '../vocabulary.js';
import type { Labeller } from './labels.js';
import { unwritable } from './write-error.js';

/** Bounds the memory of a streaming writer. */
const MAX_REMEMBERED = 8192;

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
  #lastLanguage = '';

  constructor(label: Labeller) {
    this.#label = label;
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
    if (!value.isWellFormed()) throw unwritable('INVALID_LITERAL', 'literal', value, 'it has a lone surrogate');
    return this.spellString(value) + this.suffix(literal);
  }

  /** What follows a literal's closing quote. */
  suffix({ value, language, direction, datatype }: Literal): string {
    if (language) {
      if (language !== this.#lastLanguage && !isLanguageTag(language)) {
        throw unwritable('INVALID_LANGUAGE_TAG', 'language tag', language, 'it is not well-formed');
      }
      this.#lastLanguage = language;
      return direction ? `@${language}--${direction}` : `@${language}`;
    }
    if (datatype.value === STRING.value) return '';
    if (needsLanguage(datatype)) throw unwritable('INVALID_LITERAL', 'literal', value, 'it needs a language tag');
    return `^^${this.iri(datatype)}`;
  }

  #tripleTerm(triple: Quad): string {
    let opening = '';
    let depth = 0;
    let inner: ObjectTerm = triple;
    for (; inner.termType === 'Quad'; inner = inner.object, depth++) {
      opening += `<<( ${this.term(inner.subject)} ${this.predicate(inner.predicate)} `;
    }
    return opening + this.term(inner) + ' )>>'.repeat(depth);
  }
}
