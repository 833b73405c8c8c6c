import { coerceBase, defaultBase, IRI, isAbsolute, isValid, resolve } from '@rdfx/iri';
import { isValidBlankNodeLabel, isValidIriRef, isValidLocalName, isValidPrefix, prefixMap } from '@rdfx/prefixmap';
import { BlankNode, blankNode, isValidLiteral, Literal } from '@rdfx/term';
import { invalidOption, isChosen } from '../options.js';
import { DIR_LANG_STRING, isLanguageTag, LANG_STRING, needsLanguage } from '../vocabulary.js';
import { encoder } from './buffer.js';
import { unescape } from './escapes.js';
import { Content, Lexer } from './lexer.js';
import { NameCache } from './name-cache.js';
import type { ParserOptions } from './options.js';
import { type SourceLocation, ParseError, type ParseErrorCode, quote } from './parse-error.js';
import { Token } from './token.js';

/** Makes the term for the lexer's token, and checks what is inside the token. It knows the prefixes and the base. */
export class Terms extends Lexer {
  readonly options: ParserOptions;
  base: IRI | undefined;
  readonly prefixes: Map<string, IRI>;
  readonly #blankNodes = new NameCache<BlankNode>();
  /** Each language tag as an empty literal that has it. */
  readonly #tags = new NameCache<Literal>();
  readonly #keepsLabels: boolean;
  readonly #mark: string;
  #generated = 0;

  constructor(options: ParserOptions) {
    super();
    const { base = defaultBase(), blankNodePrefix = blankNode().value } = options;
    this.options = options;
    this.base = base === undefined ? base : coerceBase(base);
    if (this.base && !(isAbsolute(this.base.value) && isValidIriRef(this.base.value)))
      throw invalidOption('base', base, 'an absolute IRI');
    this.prefixes = new Map(prefixMap(options.prefixes));
    this.#keepsLabels = isChosen('blankNodes', options.blankNodes, 'fresh', 'keep');
    this.#mark = blankNodePrefix;
    if (!/^[a-z\d]+$/i.test(blankNodePrefix))
      throw invalidOption('blankNodePrefix', blankNodePrefix, 'letters and digits');
  }

  override fail(code: ParseErrorCode, reason: string, at: number | SourceLocation = this.start): never {
    this.previousPlace();
    return super.fail(code, reason, at);
  }

  /** Warns if asked to and `isValid` says no, and says whether it did. Such a term is not cached, so each use warns. */
  #warns<Term extends IRI | Literal>(
    term: Term,
    isValid: (term: Term) => boolean,
    code: ParseErrorCode,
    text: string,
    what?: string,
  ): boolean {
    const { onWarning } = this.options;
    if (!onWarning || isValid(term)) return false;
    onWarning(
      new ParseError(
        code,
        `${quote(text)} is not a valid ${what ?? quote(this.text()).slice(1, -1)}`,
        this.locate(this.start),
      ),
    );
    return true;
  }

  /** Fails at the first character of the token that `isAllowed` refuses, if there is one. */
  #checkCharacters(text: string, isAllowed: (character: string) => boolean, isInIri = false, isPlaced = true): void {
    let index = 0;
    for (const character of text) {
      if (!isAllowed(character)) {
        const at = this.start + (isPlaced ? encoder.encode(text.slice(0, index)).length + Number(isInIri) : 0);
        if (isInIri)
          this.fail(
            'INVALID_IRI',
            `An IRI cannot contain ${character === ' ' ? 'a space' : quote(character)}: write ${encodeURIComponent(character)}, or add the missing '>'`,
            at,
          );
        const cure = /[‘-‟]/.test(character)
          ? ': replace curly quotes with straight ones'
          : /[\xa0\u202f]/.test(character)
            ? ': replace the no-break space with a space'
            : character === '\0'
              ? ': the file is probably binary, or UTF-16 with no byte-order mark'
              : '';
        this.fail('UNEXPECTED_CHARACTER', `Unexpected character ${quote(character)}${cure}`, at);
      }
      index += character.length;
    }
  }

  /** Fails if the token has a character that no name may have. */
  checkNameCharacters(): void {
    this.#checkCharacters(this.text(), (character) => /[!-~]/.test(character) || isValidLocalName(`a${character}`));
  }

  protected failName(): never {
    this.checkNameCharacters();
    this.fail('UNEXPECTED_CHARACTER', `${quote(this.text())} is not a valid name`);
  }

  /** The IRI of an `IRIREF` or a prefixed name. */
  protected iri(token: Token): IRI {
    return this.knownIri ?? this.iris.get(this) ?? this.#newIri(token);
  }

  #newIri(token: Token): IRI {
    const iri = token === Token.Iri ? this.reference() : this.#expand();
    return this.#warns(iri, isValid, 'INVALID_IRI', iri.value, 'IRI by RFC 3987') ? iri : this.iris.set(this, iri);
  }

  /** An `IRIREF`, resolved. */
  protected reference(): IRI {
    const isUnclosed = this.content & Content.Unclosed;
    const end = isUnclosed ? this.end : this.end - 1;
    let text = this.text(this.start + 1, end);
    if (isUnclosed || !isValidIriRef(text)) {
      this.#checkCharacters(text, (character) => character === '\\' || isValidIriRef(character), true);
      if (isUnclosed) this.fail('INVALID_IRI', "This IRI is never closed: add the missing '>'");
      text = unescape(this, this.start + 1, end, false);
      this.#checkCharacters(text, isValidIriRef, true, false);
    }
    if (isAbsolute(text)) return new IRI(text);

    const fail = (code: ParseErrorCode, cure: string): never =>
      this.fail(code, `The relative IRI reference ${quote(text)} ${cure}`);
    if (this.isLineBased) fail('RELATIVE_IRI', 'must be absolute in this format');
    if (/^[^/?#:]*:/.test(text)) fail('INVALID_IRI', 'has a colon in its first segment');
    return resolve(text, this.base) ?? fail('RELATIVE_IRI', 'has no base: add @base, or pass the base option');
  }

  #expand(): IRI {
    const text = this.text();
    const prefix = text.slice(0, text.indexOf(':'));
    const local = text.slice(prefix.length + 1);
    const namespace = this.prefixes.get(prefix);
    // The lexer's table has settled plain ASCII names, and a declared prefix is legal.
    if (namespace ? this.content && !isValidLocalName(local) : !isValidPrefix(prefix)) this.failName();
    if (!namespace) {
      const name = quote(`${prefix}:`);
      this.fail(
        'UNDEFINED_PREFIX',
        `The prefix ${name} is not declared: add "@prefix ${name.slice(1, -1)} <…> ." before it, or put an IRI between < and >`,
      );
    }
    return new IRI(namespace.value + (this.content ? local.replaceAll('\\', '') : local));
  }

  /** The node of a `BLANK_NODE_LABEL`. */
  protected labelled(): BlankNode {
    return this.#blankNodes.get(this) ?? this.#newLabelled();
  }

  #newLabelled(): BlankNode {
    const label = this.text(this.start + 2);
    if (!isValidBlankNodeLabel(label)) this.failName();
    // Labels are derived, not looked up, so memory stays flat. `mark-` is for generated nodes and `mark_` for labelled
    // ones. Where nodes can be generated, a label that starts with either is never kept, so no two nodes meet.
    const mark = this.#mark;
    const isKept =
      this.#keepsLabels && (this.isLineBased || !(label.startsWith(`${mark}-`) || label.startsWith(`${mark}_`)));
    return this.#blankNodes.set(this, new BlankNode(isKept ? label : `${mark}_${label}`));
  }

  protected generated(): BlankNode {
    return new BlankNode(`${this.#mark}-${this.#generated++}`);
  }

  /** The value of a string token. */
  protected string(token: Token): string {
    const { start, end, content } = this;
    const quotes = token === Token.LongString ? 3 : 1;
    if (content & Content.Unclosed) {
      const cure = end < this.length ? ' on its line: close it, or write a line break as \\n or inside """' : '';
      this.fail('UNTERMINATED_STRING', `This string is never closed${cure}`);
    }
    return content & Content.Escapes
      ? unescape(this, start + quotes, end - quotes, true)
      : this.text(start + quotes, end - quotes);
  }

  /** `value` with the token's `LANG_DIR`. */
  protected tagged(value: string): Literal {
    const { datatype, language, direction } = this.#tags.get(this) ?? this.#newTag();
    return new Literal(value, datatype, language, direction);
  }

  #newTag(): Literal {
    const text = this.text();
    const direction = text.endsWith('--ltr') ? 'ltr' : text.endsWith('--rtl') ? 'rtl' : '';
    const language = text.slice(1, direction ? -5 : undefined).toLowerCase();
    if (!isLanguageTag(language))
      this.fail('INVALID_LANGUAGE_TAG', `Expected a language tag such as @en, found ${quote(text)}`);
    const tag = new Literal('', direction ? DIR_LANG_STRING : LANG_STRING, language, direction);
    return this.#warns(tag, isValidLiteral, 'INVALID_LANGUAGE_TAG', text, 'language tag by BCP 47')
      ? tag
      : this.#tags.set(this, tag);
  }

  /** `value` with the token as its datatype. */
  protected typed(value: string, token: Token): Literal {
    const literal = new Literal(value, this.iri(token));
    if (needsLanguage(literal.datatype))
      this.fail('INVALID_LANGUAGE_TAG', 'Expected a language tag such as @en, found its datatype');
    this.#warns(literal, isValidLiteral, 'ILL_TYPED_LITERAL', value);
    return literal;
  }
}
