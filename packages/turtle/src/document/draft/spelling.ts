// Spells new terms with the prefixes and base in force at their spots.
import { type IRI, isAbsolute } from '@rdfx/iri';
import { hasPrefix, type PrefixMap, prefixMap, shrink } from '@rdfx/prefixmap';
import { escapeString, type Literal } from '@rdfx/term';
import { isLineBased } from '../../format.js';
import { Token } from '../../read/listen.js';
import { LineSyntax } from '../../write/line-syntax.js';
import type { SyntaxOptions } from '../../write/options.js';
import { TurtleSyntax } from '../../write/turtle-syntax.js';
import { unwritable } from '../../write/write-error.js';
import type { Setting, Syntax } from '../document.js';
import { Link } from '../syntax/links.js';
import { type Part, PartKind } from '../syntax/parts.js';
import type { Spot } from './spots.js';

interface Directive {
  readonly prefix: string | undefined;
  /** The namespace or the base. A version has none. */
  readonly iri: IRI | undefined;
}

export function prefixDeclaredBy({ kind, text, marks }: Part): string | undefined {
  const isPrefix = kind === PartKind.Directive && marks[1].kind === Token.PrefixedName;
  return isPrefix ? text.slice(marks[1].start, marks[1].end - 1) : undefined;
}

function directiveOf(part: Part): Directive {
  const term = part.marks.find(({ kind }) => kind === Token.Iri)?.term;
  return { prefix: prefixDeclaredBy(part), iri: term?.termType === 'NamedNode' ? term : undefined };
}

class SpotSyntax extends TurtleSyntax {
  constructor(
    options: SyntaxOptions,
    readonly spare: PrefixMap,
    readonly lineEnd: string,
  ) {
    super(String, options);
  }

  protected override spellIri(value: string): string {
    if (!isAbsolute(value))
      throw unwritable('RELATIVE_IRI', 'relative IRI reference', value, 'it would not read back, so resolve it first');
    const text = super.spellIri(value);
    return (text.startsWith('<') ? shrink(this.spare, value) : undefined) ?? text;
  }

  /** A raw line feed would be the odd one out among other line ends, and a tool that mends it would change the data. */
  protected override spellString(value: string): string {
    return this.lineEnd === '\n' ? super.spellString(value) : `"${escapeString(value)}"`;
  }
}

export class Spelling {
  /** The data's prefixes whose names the text has no use for. One that gets used has to be declared. */
  readonly spare: PrefixMap;
  readonly #setting: Setting;
  readonly #directives: Directive[];
  readonly #syntaxes = new Map<string, LineSyntax>();

  constructor({ setting, parts }: Syntax, offered: PrefixMap) {
    this.#setting = setting;
    this.#directives = parts.filter(({ kind }) => kind === PartKind.Directive).map(directiveOf);
    const taken = new Set(this.#directives.map(({ prefix }) => prefix));
    for (const [prefix] of setting.prefixes) taken.add(prefix);
    this.spare = prefixMap([...offered].filter(([prefix, { value }]) => !taken.has(prefix) && isAbsolute(value)));
  }

  #syntaxAt({ scope, lineEnd }: Spot): LineSyntax {
    const key = `${scope}${lineEnd}`;
    const syntax = this.#syntaxes.get(key) ?? this.#newSyntax(scope, lineEnd);
    this.#syntaxes.set(key, syntax);
    return syntax;
  }

  #newSyntax(scope: number, lineEnd: string): LineSyntax {
    if (isLineBased(this.#setting.format)) return new LineSyntax(String);
    const prefixes = new Map(this.#setting.prefixes);
    let { base } = this.#setting;
    for (const { prefix, iri } of this.#directives.slice(0, scope)) {
      if (prefix === undefined) base = iri ?? base;
      else if (iri) prefixes.set(prefix, iri);
    }
    return new SpotSyntax({ prefixes, base }, this.spare, lineEnd);
  }

  /** A link for a term that is one token. */
  term(term: IRI | Literal, spot: Spot, gap: string): Link {
    return new Link(term.termType === 'Literal' ? Token.String : Token.Iri, this.#syntaxAt(spot).term(term), gap, term);
  }

  predicate(predicate: IRI, spot: Spot, gap: string): Link {
    return new Link(Token.Iri, this.#syntaxAt(spot).predicate(predicate), gap, predicate);
  }

  /** A link for a literal that differs from the one at `old` only in its text: the tag or datatype stays as typed. */
  retyped(literal: Literal, old: Link, spot: Spot): Link {
    const link = this.term(literal, spot, old.gap);
    const mark = literal.language ? '@' : '^^';
    if (/^["']/.test(old.text) && !/["']$/.test(old.text)) {
      const suffixStart = link.text.lastIndexOf('"') + 1;
      const quoted = suffixStart ? link.text.slice(0, suffixStart) : `"${link.text}"`;
      link.text = quoted + old.text.slice(old.text.lastIndexOf(mark));
    }
    return link;
  }

  /** The spare prefix that a new link uses, if any. */
  spareIn({ text, term }: Link): string | undefined {
    const name = term?.termType === 'Literal' ? text.slice(text.lastIndexOf('"') + 1).replace('^^', '') : text;
    const prefix = /^[^:]*(?=:)/.exec(name)?.[0];
    return prefix !== undefined && hasPrefix(this.spare, prefix) ? prefix : undefined;
  }
}
