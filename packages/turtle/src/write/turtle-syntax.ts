import { coerceBase, type IRI, isAbsolute, relativize } from '@rdfx/iri';
import { namespace, type PrefixMap, prefixMap, shrink } from '@rdfx/prefixmap';
import { escapeString, type Literal } from '@rdfx/term';
import { lineEndOf } from '../layout/settings.js';
import { choice } from '../options.js';
import { BOOLEAN, DECIMAL, DOUBLE, INTEGER, TYPE } from '../vocabulary.js';
import type { Labeller } from './labels.js';
import { checkIri, LineSyntax } from './line-syntax.js';
import type { SyntaxOptions } from './options.js';
import { unwritable } from './write-error.js';

/** The lexical forms that read back, without quotes, as the same form and datatype. */
const BARE_FORMS = new Map([
  [INTEGER.value, /^[+-]?\d+$/],
  [DECIMAL.value, /^[+-]?\d*\.\d+$/],
  [DOUBLE.value, /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]?\d+$/],
  [BOOLEAN.value, /^(?:true|false)$/],
]);

/** Line feeds stay as they are, and so does a quote unless it would help to close the string. */
const ESCAPED_IN_LONG_STRING = /[\0-\t\v-\x1f\\\x7f\ufffe\uffff]|"(?=""|$)/g;

function longString(value: string): string {
  return `"""${value.replace(ESCAPED_IN_LONG_STRING, escapeString)}"""`;
}

function checkAbsolute(value: string, what: string): void {
  checkIri(value, what);
  if (!isAbsolute(value)) throw unwritable('RELATIVE_IRI', what, value, 'it is not an absolute IRI');
}

/** Spells terms and directives as Turtle and TriG do, and notes the prefixes that it uses. */
export class TurtleSyntax extends LineSyntax {
  prefixes: PrefixMap;
  /** The prefixes used since this was last emptied. */
  readonly used = new Set<string>();
  readonly #base: string | undefined;
  /** The base up to its last slash. */
  readonly #folder: string;
  readonly #writesBase: boolean;
  readonly #isSparql: boolean;
  readonly #lineEnd: string;
  readonly #relativize: (iri: string, base: string) => string;

  constructor(label: Labeller, options: SyntaxOptions) {
    super(label, options);
    const { prefixes, base, writeBase = true, directives } = options;
    this.#relativize = options.relativize ?? relativize;
    this.prefixes = prefixMap(prefixes);
    this.#base = base === undefined || base === null ? undefined : coerceBase(base).value;
    if (this.#base !== undefined) checkAbsolute(this.#base, 'base');
    this.#folder = /^[^?#]*\/|^[^?#]*/.exec(this.#base ?? '')?.[0] ?? '';
    this.#writesBase = writeBase;
    this.#isSparql = choice('directives', directives, ['turtle', 'sparql']) === 'sparql';
    this.#lineEnd = lineEndOf(options);
  }

  /** The base's directive as a line, or `''`. */
  baseDirective(): string {
    return this.#base !== undefined && this.#writesBase ? this.#directive('base', `<${this.#base}>`) : '';
  }

  prefixDirective(prefix: string): string {
    const value = namespace(this.prefixes, prefix)?.value ?? '';
    checkAbsolute(value, 'namespace');
    return this.#directive('prefix', `${prefix}: <${this.#writesBase ? value : this.#reference(value)}>`);
  }

  #directive(keyword: string, rest: string): string {
    return (this.#isSparql ? `${keyword.toUpperCase()} ${rest}` : `@${keyword} ${rest} .`) + this.#lineEnd;
  }

  /** Beside a declared base, IRIs outside its folder read better whole than as `../../x`. */
  #reference(value: string): string {
    if (this.#base === undefined || (this.#writesBase && !value.startsWith(this.#folder))) return value;
    const reference = this.#relativize(value, this.#base);
    checkIri(reference, 'reference');
    return reference;
  }

  override predicate(predicate: IRI): string {
    return predicate.value === TYPE.value ? 'a' : this.iri(predicate);
  }

  protected override spellIri(value: string): string {
    if (!isAbsolute(value)) {
      if (this.#base === undefined && !/^[^/?#:]*:/.test(value)) return `<${value}>`;
      throw unwritable(
        'RELATIVE_IRI',
        'relative IRI reference',
        value,
        'it would not read back as it is, so resolve it first',
      );
    }
    const name = shrink(this.prefixes, value);
    if (name === undefined) return `<${this.#reference(value)}>`;
    this.used.add(name.slice(0, name.indexOf(':')));
    return name;
  }

  protected override spellString(value: string): string {
    return value.includes('\n') ? longString(value) : super.spellString(value);
  }

  protected override literal(literal: Literal): string {
    return BARE_FORMS.get(literal.datatype.value)?.test(literal.value) ? literal.value : super.literal(literal);
  }
}
