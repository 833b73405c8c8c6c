import { coerceBase, defaultBase, IRI, isAbsolute, isValid, resolve } from '@rdfx/iri';
import { isValidBlankNodeLabel, isValidIriRef, isValidLocalName, isValidPrefix, prefixMap } from '@rdfx/prefixmap';
import { BlankNode, freshLabel, isValidLiteral, Literal } from '@rdfx/term';
import { versionOf } from '../../format.js';
import { choice, invalidOption } from '../../options.js';
import {
  BOOLEAN,
  DECIMAL,
  DIR_LANG_STRING,
  DOUBLE,
  INTEGER,
  isLanguageTag,
  LANG_STRING,
  needsLanguage,
} from '../../vocabulary.js';
import { checkTypedIri, checkUnescapedIri, failName } from '../diagnostics/characters.js';
import type { Directives } from '../grammar/output.js';
import type { ReadOptions } from '../options.js';
import { ParseError, type ParseErrorCode, quote } from '../parse-error.js';
import { unescape } from '../scan/escapes.js';
import { Content, type Forgetful, type Lexeme } from '../scan/lexeme.js';
import { type BareLiteral, quotesOf, Token } from '../scan/token.js';
import { Repairs } from './repairs.js';

/** The prefixes and the base that are in force. */
export interface Scope {
  readonly prefixes: ReadonlyMap<string, IRI>;
  readonly base: IRI | undefined;
}

export function datatypeOf(token: BareLiteral): IRI {
  if (token === Token.Integer) return INTEGER;
  if (token === Token.Decimal) return DECIMAL;
  return token === Token.Double ? DOUBLE : BOOLEAN;
}

/** Checks what is inside the scanner's token, and makes its term. It keeps the prefixes and the base. */
export class Terms implements Directives, Scope {
  /** For an output that remembers namespaces. */
  onUndeclared: (() => void) | undefined;
  readonly #lexeme: Lexeme & Forgetful;
  readonly #options: ReadOptions;
  readonly #isLineBased: boolean;
  readonly #prefixes: Map<string, IRI>;
  #base: IRI | undefined;
  #baseAdvice = 'add @base, or pass the base option';
  readonly #keepsLabels: boolean;
  readonly #mark: string;
  readonly #repairs: Repairs | undefined;
  /** The version of RDF that the media type names. */
  readonly #version: string | undefined;
  #generated = 0;

  constructor(lexeme: Lexeme & Forgetful, options: ReadOptions, isLineBased: boolean) {
    const { base = defaultBase(), blankNodePrefix = freshLabel() } = options;
    this.#lexeme = lexeme;
    this.#options = options;
    this.#isLineBased = isLineBased;
    this.#base = base === undefined ? base : coerceBase(base);
    if (this.#base && !(isAbsolute(this.#base.value) && isValidIriRef(this.#base.value)))
      throw invalidOption('base', base, 'an absolute IRI');
    this.#prefixes = new Map(prefixMap(options.prefixes));
    this.#keepsLabels = choice('blankNodes', options.blankNodes, ['fresh', 'keep']) === 'keep';
    this.#repairs = options.onRepair && new Repairs(lexeme, options.onRepair);
    this.#version = versionOf(options.format ?? '');
    this.#mark = blankNodePrefix;
    if (!/^[a-z\d]+$/i.test(blankNodePrefix))
      throw invalidOption('blankNodePrefix', blankNodePrefix, 'letters and digits');
  }

  get prefixes(): ReadonlyMap<string, IRI> {
    return this.#prefixes;
  }

  get base(): IRI | undefined {
    return this.#base;
  }

  prefixName(): string | undefined {
    const text = this.#lexeme.text();
    if (text.indexOf(':') < text.length - 1) return undefined;
    const prefix = text.slice(0, -1);
    return isValidPrefix(prefix) ? prefix : failName(this.#lexeme);
  }

  declarePrefix(prefix: string): void {
    const namespace = this.#reference();
    this.#lexeme.forgetAll();
    this.#prefixes.set(prefix, namespace);
    this.#options.onPrefix?.(prefix, namespace);
  }

  declareBase(): void {
    this.#base = this.#reference();
    this.#lexeme.forgetAll();
    this.#options.onBase?.(this.#base);
  }

  undeclarePrefix(prefix: string): void {
    if (!this.#prefixes.delete(prefix)) return;
    this.#lexeme.forgetAll();
    this.onUndeclared?.();
  }

  undeclareBase(): void {
    if (this.#base) this.#lexeme.forgetAll();
    this.#base = undefined;
    this.#baseAdvice = 'mend the @base before it';
  }

  declareVersion(token: Token): void {
    const version = this.string(token);
    this.#options.onVersion?.(version);
  }

  checkTripleTerm(): void {
    if (this.#version === '1.1' || this.#version === '1.2-basic') this.#failVersion(this.#version);
  }

  #failVersion(version: string): never {
    const found = quote(this.#lexeme.text());
    this.#lexeme.fail('WRONG_VERSION', `${found} needs version 1.2 of RDF, but the media type has version=${version}`);
  }

  #warn(code: ParseErrorCode, text: string, what: string): void {
    const lexeme = this.#lexeme;
    this.#options.onWarning?.(
      new ParseError(code, `${quote(text)} is not a valid ${what}`, lexeme.locate(lexeme.start)),
    );
  }

  /** The IRI of an `IRIREF` or a prefixed name. */
  iri(token: Token): IRI {
    const iri = token === Token.Iri ? this.#reference() : this.#expand();
    if (this.#options.onWarning && !isValid(iri)) {
      this.#lexeme.neverRemember();
      this.#warn('INVALID_IRI', iri.value, 'IRI by RFC 3987');
    }
    return iri;
  }

  /** An `IRIREF`, resolved. */
  #reference(): IRI {
    const lexeme = this.#lexeme;
    if (lexeme.content & Content.Unclosed) {
      checkTypedIri(lexeme, lexeme.text(lexeme.start + 1));
      lexeme.fail('INVALID_IRI', "This IRI is never closed: add the missing '>'");
    }
    const typed = lexeme.text(lexeme.start + 1, lexeme.end - 1);
    const text = isValidIriRef(typed) ? typed : this.#unusualReference(typed);
    return isAbsolute(text) ? new IRI(text) : this.#resolve(text);
  }

  /** A reference with escapes, or with what is forbidden. */
  #unusualReference(typed: string): string {
    const lexeme = this.#lexeme;
    // A `<` is most likely that of the next IRI, and then the fault is a missing `>`.
    if (this.#repairs && !typed.includes('<')) return this.#repairs.reference();
    checkTypedIri(lexeme, typed);
    const text = unescape(lexeme, lexeme.start + 1, lexeme.end - 1, { isString: false });
    checkUnescapedIri(lexeme, text);
    return text;
  }

  #resolve(reference: string): IRI {
    const fail = (code: ParseErrorCode, cure: string): never =>
      this.#lexeme.fail(code, `The relative IRI reference ${quote(reference)} ${cure}`);
    if (this.#isLineBased) fail('RELATIVE_IRI', 'must be absolute in this format');
    if (/^[^/?#:]*:/.test(reference)) fail('INVALID_IRI', 'has a colon in its first segment');
    const iri = resolve(reference, this.#base) ?? fail('RELATIVE_IRI', `has no base: ${this.#baseAdvice}`);
    this.#options.onRelative?.(iri);
    return iri;
  }

  #expand(): IRI {
    const lexeme = this.#lexeme;
    const text = lexeme.text();
    const prefix = text.slice(0, text.indexOf(':'));
    const local = text.slice(prefix.length + 1);
    const namespace = this.#prefixes.get(prefix) ?? this.#failPrefix(prefix);
    // The scanner's table has settled plain ASCII names, and a declared prefix is legal.
    if (!lexeme.content) return new IRI(namespace.value + local);
    return isValidLocalName(local) ? new IRI(namespace.value + local.replaceAll('\\', '')) : failName(lexeme);
  }

  #failPrefix(prefix: string): never {
    if (!isValidPrefix(prefix)) failName(this.#lexeme);
    const name = quote(`${prefix}:`);
    this.#lexeme.fail(
      'UNDEFINED_PREFIX',
      `The prefix ${name} is not declared: add "@prefix ${name.slice(1, -1)} <…> ." before it, or put an IRI between < and >`,
      this.#lexeme.start,
      { prefix },
    );
  }

  /** The node of a `BLANK_NODE_LABEL`. */
  labelled(): BlankNode {
    const lexeme = this.#lexeme;
    const label = lexeme.text(lexeme.start + 2);
    if (!isValidBlankNodeLabel(label)) failName(lexeme);
    // Labels are derived, not looked up, so memory stays flat. `mark-` is for generated nodes and `mark_` for labelled
    // ones. Where nodes can be generated, a label that starts with either is never kept, so no two nodes meet.
    const mark = this.#mark;
    const isKept =
      this.#keepsLabels && (this.#isLineBased || !(label.startsWith(`${mark}-`) || label.startsWith(`${mark}_`)));
    return new BlankNode(isKept ? label : `${mark}_${label}`);
  }

  generated(): BlankNode {
    return new BlankNode(`${this.#mark}-${this.#generated++}`);
  }

  /** The value of a string token. */
  string(token: Token): string {
    const lexeme = this.#lexeme;
    const { start, end, content } = lexeme;
    const quotes = quotesOf(token);
    if (content & Content.Unclosed) {
      const cure =
        end < lexeme.input.length ? ' on its line: close it, or write a line break as \\n or inside """' : '';
      lexeme.fail('UNTERMINATED_STRING', `This string is never closed${cure}`);
    }
    const from = start + quotes;
    const to = end - quotes;
    if (!(content & Content.Escapes)) return lexeme.text(from, to);
    return this.#repairs?.unescape(from, to, true) ?? unescape(lexeme, from, to, { isString: true });
  }

  /** An empty literal with the token's `LANG_DIR`. */
  tag(): Literal {
    const text = this.#lexeme.text();
    const direction = (['ltr', 'rtl'] as const).find((name) => text.endsWith(`--${name}`)) ?? '';
    const language = text.slice(1, direction ? -'--ltr'.length : undefined).toLowerCase();
    if (!isLanguageTag(language))
      this.#lexeme.fail('INVALID_LANGUAGE_TAG', `Expected a language tag such as @en, found ${quote(text)}`);
    if (direction && this.#version === '1.1') this.#failVersion(this.#version);
    const tag = new Literal('', direction ? DIR_LANG_STRING : LANG_STRING, language, direction);
    if (this.#options.onWarning && !isValidLiteral(tag)) {
      this.#lexeme.neverRemember();
      this.#warn('INVALID_LANGUAGE_TAG', text, 'language tag by BCP 47');
    }
    return tag;
  }

  /** A literal whose datatype is that of the token. */
  typed(value: string, datatype: IRI): Literal {
    if (needsLanguage(datatype))
      this.#lexeme.fail('INVALID_LANGUAGE_TAG', 'Expected a language tag such as @en, found its datatype');
    const literal = new Literal(value, datatype);
    if (this.#options.onWarning && !isValidLiteral(literal))
      this.#warn('ILL_TYPED_LITERAL', value, quote(this.#lexeme.text()).slice(1, -1));
    return literal;
  }
}
