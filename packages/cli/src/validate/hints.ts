import type { IRI } from '@rdfx/iri';
import { commonPrefixes, hasPrefix } from '@rdfx/prefixmap';
import type { ObjectTerm } from '@rdfx/term';
import type { SourceLocation } from '@rdfx/turtle';
import { type CurrentToken, Token } from '@rdfx/turtle/internal';
import type { Report } from './finding.js';
import { unknownName } from './known-names.js';

/** Real schemes that have no `//`, and that are also used as prefixes. */
const SCHEMES = new Set('ark data did doi file geo info ipfs mailto tag tel urn uuid'.split(' '));
const NAME_LIKE = /^([A-Za-z][\w.-]*):(?!\/)/;
/** Of all IRIs on the web, only those that start so can be in a namespace whose names are known. */
const W3C = 'http://www.w3.org/';
const MAX_REMEMBERED = 1 << 12;

type Doubt = readonly [code: string, message: string];

/** Finds what is legal in one document, but most likely not what its author meant. */
export class Hints {
  readonly #report: Report;
  readonly #prefixes = new Map<string, string>();
  /** A document uses few IRIs over and over. */
  readonly #doubts = new Map<string, Doubt | null>();
  /** The place of the prefix in the directive that is being read. */
  #directive: SourceLocation | undefined;

  constructor(report: Report) {
    this.#report = report;
  }

  prefix(prefix: string, { value }: IRI): void {
    const earlier = this.#prefixes.get(prefix);
    if (earlier === value) return;
    this.#prefixes.set(prefix, value);
    this.#doubts.clear();
    // RDF/XML and JSON-LD have no directives: there, a declaration has a scope.
    if (earlier === undefined || !this.#directive) return;
    const message = `The prefix '${prefix}:' is declared again, as <${value}>; it was <${earlier}>`;
    this.#report({ severity: 'hint', code: 'PREFIX_REDECLARED', message, location: this.#directive });
  }

  token(token: CurrentToken): void {
    const { kind, term } = token;
    if (kind !== Token.Iri && kind !== Token.PrefixedName) return;
    if (!term) this.#directive = token.location();
    else if (this.#directive) this.#directive = undefined;
    else this.term(term, token);
  }

  term(term: ObjectTerm, place: { location(): SourceLocation }): void {
    const iri = term.termType === 'Literal' ? term.datatype : term;
    const doubt = iri.termType === 'NamedNode' ? this.#doubt(iri.value) : null;
    if (!doubt) return;
    const [code, message] = doubt;
    this.#report({ severity: 'hint', code, message, location: place.location(), countedIn: 'place' });
  }

  #doubt(iri: string): Doubt | null {
    if (iri.startsWith('http') && !iri.startsWith(W3C)) return null;
    let doubt = this.#doubts.get(iri);
    if (doubt === undefined) {
      if (this.#doubts.size === MAX_REMEMBERED) this.#doubts.clear();
      const unknown = unknownName(iri);
      this.#doubts.set(iri, (doubt = unknown ? ['UNKNOWN_TERM', unknown] : this.#nameAsIri(iri)));
    }
    return doubt;
  }

  #nameAsIri(iri: string): Doubt | null {
    const prefix = NAME_LIKE.exec(iri)?.[1];
    if (prefix === undefined || SCHEMES.has(prefix)) return null;
    const namespace = this.#prefixes.get(prefix);
    const isPrefix = namespace === undefined ? hasPrefix(commonPrefixes, prefix) : !namespace.startsWith(`${prefix}:`);
    if (!isPrefix) return null;
    return [
      'PREFIXED_NAME_AS_IRI',
      `<${iri}> is a whole IRI, in which '${prefix}:' is not expanded: did you mean ${iri}?`,
    ];
  }
}
