import { coerceBase, defaultBase, IRI, isAbsolute, isValid, resolve } from '@rdfx/iri';
import { isValidBlankNodeLabel, isValidIriRef, isValidLocalName, isValidPrefix, prefixMap } from '@rdfx/prefixmap';
import { BlankNode, freshLabel, isValidLiteral, Literal } from '@rdfx/term';
import { invalidOption, isChosen } from '../options.js';
import { DIR_LANG_STRING, isLanguageTag, LANG_STRING, needsLanguage } from '../vocabulary.js';
import { checkCharacters, failName } from './characters.js';
import { unescape } from './escapes.js';
import { Content, Lexer } from './lexer.js';
import type { ParserOptions } from './options.js';
import { ParseError, type ParseErrorCode, quote } from './parse-error.js';
import { Token } from './token.js';

/** Makes the term for the lexer's token, and checks what is inside the token. It knows the prefixes and the base. */
export abstract class Terms extends Lexer {
  readonly options: ParserOptions;
  base: IRI | undefined;
  readonly prefixes: Map<string, IRI>;
  readonly #keepsLabels: boolean;
  readonly #mark: string;
  #generated = 0;

  constructor(options: ParserOptions) {
    super();
    const { base = defaultBase(), blankNodePrefix = freshLabel() } = options;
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

  /** The IRI of an `IRIREF` or a prefixed name. */
  protected iri(token: Token): IRI {
    const { term } = this.names;
    return term?.termType === 'NamedNode' ? term : this.#newIri(token);
  }

  #newIri(token: Token): IRI {
    const iri = token === Token.Iri ? this.reference() : this.#expand();
    return this.#warns(iri, isValid, 'INVALID_IRI', iri.value, 'IRI by RFC 3987')
      ? iri
      : this.names.keep(this, token, iri);
  }

  /** An `IRIREF`, resolved. */
  protected reference(): IRI {
    const isUnclosed = this.content & Content.Unclosed;
    const end = isUnclosed ? this.end : this.end - 1;
    let text = this.text(this.start + 1, end);
    if (isUnclosed || !isValidIriRef(text)) {
      checkCharacters(this, text, (character) => character === '\\' || isValidIriRef(character), true);
      if (isUnclosed) this.fail('INVALID_IRI', "This IRI is never closed: add the missing '>'");
      text = unescape(this, this.start + 1, end, false);
      checkCharacters(this, text, isValidIriRef, true, false);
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
    if (namespace ? this.content && !isValidLocalName(local) : !isValidPrefix(prefix)) failName(this);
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
    const { term } = this.names;
    return term?.termType === 'BlankNode' ? term : this.#newLabelled();
  }

  #newLabelled(): BlankNode {
    const label = this.text(this.start + 2);
    if (!isValidBlankNodeLabel(label)) failName(this);
    // Labels are derived, not looked up, so memory stays flat. `mark-` is for generated nodes and `mark_` for labelled
    // ones. Where nodes can be generated, a label that starts with either is never kept, so no two nodes meet.
    const mark = this.#mark;
    const isKept =
      this.#keepsLabels && (this.isLineBased || !(label.startsWith(`${mark}-`) || label.startsWith(`${mark}_`)));
    return this.names.keep(this, Token.BlankNode, new BlankNode(isKept ? label : `${mark}_${label}`));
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
    const { term } = this.names;
    const { datatype, language, direction } = term?.termType === 'Literal' ? term : this.#newTag();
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
      : this.names.keep(this, Token.AtWord, tag);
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
