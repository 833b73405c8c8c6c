import { coerceBase, defaultBase, IRI, isAbsolute, isValid, resolve } from '@rdfx/iri';
import { isValidBlankNodeLabel, isValidIriRef, isValidLocalName, isValidPrefix, prefixMap } from '@rdfx/prefixmap';
import { BlankNode, blankNode, isValidLiteral, Literal } from '@rdfx/term';
import { invalidOption, isChosen } from '../options.js';
import { DIR_LANG_STRING, isLanguageTag, LANG_STRING, needsLanguage } from '../vocabulary.js';
import { Byte, isPlainIri } from './bytes.js';
import { unescape } from './escapes.js';
import { badCharacter, characterInIri, unexpectedCharacter } from './hints.js';
import { Content, type Lexer } from './lexer.js';
import { NameCache } from './name-cache.js';
import type { ReadOptions } from './options.js';
import { Fault, ParseError, type ParseErrorCode, quote } from './parse-error.js';
import { Token } from './token.js';

/** Makes the term for the lexer's token, and checks what is inside the token. It knows the prefixes and the base. */
export class Terms {
  base: IRI | undefined;
  readonly prefixes: Map<string, IRI>;
  readonly #lexer: Lexer;
  readonly #isLineBased: boolean;
  readonly #onWarning: ReadOptions['onWarning'];
  readonly #iris = new NameCache<IRI>();
  readonly #blankNodes = new NameCache<BlankNode>();
  /** Each language tag as an empty literal that has it. */
  readonly #tags = new NameCache<Literal>();
  readonly #keepsLabels: boolean;
  readonly #mark: string;
  #generated = 0;

  constructor(lexer: Lexer, options: ReadOptions, isLineBased: boolean) {
    this.#lexer = lexer;
    this.#isLineBased = isLineBased;
    this.#onWarning = options.onWarning;
    this.base = options.base === undefined ? defaultBase() : coerceBase(options.base);
    if (this.base && !(isAbsolute(this.base) && isValidIriRef(this.base.value)))
      throw invalidOption('base', this.base, 'an absolute IRI');
    this.prefixes = new Map(prefixMap(options.prefixes));
    this.#keepsLabels = isChosen('blankNodes', options.blankNodes, 'fresh', 'keep');
    this.#mark = options.blankNodePrefix ?? blankNode().value;
    if (!/^[a-z\d]+$/i.test(this.#mark)) throw invalidOption('blankNodePrefix', this.#mark, 'letters and digits');
  }

  setBase(base: IRI): void {
    this.base = base;
    this.#iris.forget();
  }

  setPrefix(prefix: string, namespace: IRI): void {
    if (this.prefixes.has(prefix)) this.#iris.forget();
    this.prefixes.set(prefix, namespace);
  }

  /** The token as it was typed. */
  text(): string {
    return this.#lexer.buffer.text(this.#lexer.start, this.#lexer.end);
  }

  /** The IRI of an `IRIREF` or a prefixed name. */
  iri(token: Token): IRI {
    return this.#iris.get(this.#lexer) ?? this.#newIri(token);
  }

  #newIri(token: Token): IRI {
    const iri = token === Token.Iri ? this.reference() : this.#expand();
    // Left out of the cache, so that each use gets its warning.
    if (this.#onWarning && !isValid(iri)) {
      this.#warn('INVALID_IRI', `${quote(iri.value)} is not a valid IRI by RFC 3987`);
      return iri;
    }
    return this.#iris.set(this.#lexer, iri);
  }

  /** An `IRIREF`, resolved. */
  reference(): IRI {
    const { buffer, start, end } = this.#lexer;
    const isClosed = buffer.bytes[end - 1] === Byte.Greater;
    const plain = isClosed && isPlainIri(buffer.bytes, start + 1, end - 1);
    const text = plain ? buffer.ascii(start + 1, end - 1) : this.#checkedReference(isClosed);
    if (isAbsolute(text)) return new IRI(text);

    const fail = (code: ParseErrorCode, cure: string): never => {
      throw new Fault(code, `The relative IRI reference ${quote(text)} ${cure}`, start);
    };
    if (this.#isLineBased) fail('RELATIVE_IRI', 'is not allowed in this format: write an absolute IRI');
    if (/^[^/?#:]*:/.test(text))
      fail('INVALID_IRI', "has a colon in its first segment: mend its scheme, or start it with './'");
    return (
      resolve(text, this.base) ?? fail('RELATIVE_IRI', 'has no base: declare one with @base, or pass the base option')
    );
  }

  #checkedReference(isClosed: boolean): string {
    const { buffer, start, end } = this.#lexer;
    const inside = isClosed ? end - 1 : end;
    const typed = buffer.text(start + 1, inside);
    const fault = isValidIriRef(typed)
      ? undefined
      : badCharacter(typed, start + 1, (one) => one === '\\' || isValidIriRef(one), characterInIri);
    if (fault) throw fault;
    if (!isClosed)
      throw new Fault(
        'INVALID_IRI',
        "This IRI is never closed: expected '>' before a line break, tab or other control character",
        start,
      );
    if (!typed.includes('\\')) return typed;
    const text = unescape(buffer, start + 1, inside, false);
    const escaped = badCharacter(text, 0, isValidIriRef, (character) => characterInIri(character, start));
    if (escaped) throw escaped;
    return text;
  }

  #expand(): IRI {
    const { buffer, start, colon, end, content } = this.#lexer;
    const prefix = content ? buffer.text(start, colon) : buffer.ascii(start, colon);
    const local = content ? buffer.text(colon + 1, end) : buffer.ascii(colon + 1, end);
    const namespace = this.prefixes.get(prefix);
    // The lexer's table has settled plain ASCII names, and a declared prefix is legal.
    if (!namespace ? !isValidPrefix(prefix) : content && !isValidLocalName(local)) throw this.nameFault();
    if (!namespace) {
      const cure =
        buffer.bytes[end] === Byte.Slash
          ? 'put an IRI between < and >'
          : `add "@prefix ${prefix.slice(0, 60)}: <…> ." before it`;
      throw new Fault('UNDEFINED_PREFIX', `The prefix ${quote(`${prefix}:`)} is not declared: ${cure}`, start);
    }
    return new IRI(namespace.value + (content ? local.replaceAll('\\', '') : local));
  }

  /** The prefix that a directive declares, or `undefined` if the token has a local name too. */
  declaredPrefix(): string | undefined {
    const { colon, end } = this.#lexer;
    const prefix = this.text().slice(0, -1);
    if (colon + 1 < end) return undefined;
    if (!isValidPrefix(prefix)) throw this.nameFault();
    return prefix;
  }

  /** The fault for a character that no name may have, if the token has one. */
  foreignCharacter(): Fault | undefined {
    const isAllowed = (character: string): boolean => /[!-~]/.test(character) || isValidLocalName(`a${character}`);
    return badCharacter(this.text(), this.#lexer.start, isAllowed, unexpectedCharacter);
  }

  nameFault(): Fault {
    return (
      this.foreignCharacter() ??
      new Fault(
        'UNEXPECTED_CHARACTER',
        `${quote(this.text())} is not a legal name: check its first character and its % and \\ escapes`,
        this.#lexer.start,
      )
    );
  }

  /** The node of a `BLANK_NODE_LABEL`. */
  labelled(): BlankNode {
    return this.#blankNodes.get(this.#lexer) ?? this.#newLabelled();
  }

  #newLabelled(): BlankNode {
    const { buffer, start, end, content } = this.#lexer;
    const label = content ? buffer.text(start + 2, end) : buffer.ascii(start + 2, end);
    if (!isValidBlankNodeLabel(label)) throw this.nameFault();
    // Labels are derived, not looked up, so memory stays flat. `mark-` is for generated nodes and `mark_` for labelled
    // ones. Where nodes can be generated, a label that starts with either is never kept, so no two nodes meet.
    const mark = this.#mark;
    const mayClash = !this.#isLineBased && (label.startsWith(`${mark}-`) || label.startsWith(`${mark}_`));
    const isKept = this.#keepsLabels && !mayClash;
    return this.#blankNodes.set(this.#lexer, new BlankNode(isKept ? label : `${mark}_${label}`));
  }

  generated(): BlankNode {
    return new BlankNode(`${this.#mark}-${this.#generated++}`);
  }

  /** The value of a string token. */
  string(token: Token): string {
    const { buffer, start, end, content } = this.#lexer;
    const quotes = token === Token.LongString ? 3 : 1;
    if (!content) return buffer.ascii(start + quotes, end - quotes);
    if (content & Content.Unclosed) {
      const cure = end < buffer.length ? ' on its line: close it, or write a line break as \\n or inside """' : '';
      throw new Fault('UNTERMINATED_STRING', `This string is never closed${cure}`, start);
    }
    return content & Content.Escapes
      ? unescape(buffer, start + quotes, end - quotes, true)
      : buffer.text(start + quotes, end - quotes);
  }

  /** A number or boolean. */
  bare(datatype: IRI): Literal {
    const { buffer, start, end } = this.#lexer;
    return new Literal(buffer.ascii(start, end), datatype);
  }

  /** `value` with the token's `LANG_DIR`. */
  tagged(value: string): Literal {
    const { datatype, language, direction } = this.#tags.get(this.#lexer) ?? this.#newTag();
    return new Literal(value, datatype, language, direction);
  }

  #newTag(): Literal {
    const text = this.text();
    const direction = text.endsWith('--ltr') ? 'ltr' : text.endsWith('--rtl') ? 'rtl' : '';
    const language = text.slice(1, direction ? -5 : undefined).toLowerCase();
    if (!isLanguageTag(language)) {
      throw new Fault(
        'INVALID_LANGUAGE_TAG',
        `Expected a language tag such as @en, @en-GB or @ar--rtl, found ${quote(text)}`,
        this.#lexer.start,
      );
    }
    const tag = new Literal('', direction ? DIR_LANG_STRING : LANG_STRING, language, direction);
    if (!this.#onWarning || isValidLiteral(tag)) return this.#tags.set(this.#lexer, tag);
    this.#warn('INVALID_LANGUAGE_TAG', `${quote(text)} is not a well-formed language tag by BCP 47`);
    return tag;
  }

  /** `value` with the token as its datatype. */
  typed(value: string, token: Token): Literal {
    const literal = new Literal(value, this.iri(token));
    if (needsLanguage(literal.datatype)) {
      throw new Fault(
        'INVALID_LANGUAGE_TAG',
        'This datatype needs a language tag: write "text"@en instead',
        this.#lexer.start,
      );
    }
    if (this.#onWarning && !isValidLiteral(literal))
      this.#warn('ILL_TYPED_LITERAL', `${quote(value)} is not a valid ${this.text()}`);
    return literal;
  }

  #warn(code: ParseErrorCode, reason: string): void {
    this.#onWarning?.(new ParseError(code, reason, this.#lexer.buffer.locate(this.#lexer.start)));
  }
}
