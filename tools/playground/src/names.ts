// Terms as the resource panel shows them, and as one types them there.
import { type IRI, validIri } from '@rdfx/iri';
import { commonPrefixes, expand, type PrefixMap, shrink } from '@rdfx/prefixmap';
import { isValidLiteral, type Literal, literal, type ObjectTerm, termToString, XSD } from '@rdfx/term';

export function nameOf(term: ObjectTerm, prefixes: PrefixMap): string {
  if (term.termType === 'NamedNode') return shrink(prefixes, term) ?? commonName(term, prefixes) ?? termToString(term);
  if (term.termType !== 'Literal') return termToString(term);
  if (term.language) return `"${term.value}"@${term.language}${term.direction && `--${term.direction}`}`;
  return term.datatype.equals(XSD.string) ? `"${term.value}"` : `"${term.value}"^^${nameOf(term.datatype, prefixes)}`;
}

/** A name with a usual prefix, unless the document gives that prefix another meaning. */
function commonName(term: IRI, prefixes: PrefixMap): string | undefined {
  const name = shrink(commonPrefixes, term);
  return name && !expand(prefixes, name) ? name : undefined;
}

/** The part of a value that is edited. A literal keeps its language or datatype. */
export function editableText(term: IRI | Literal, prefixes: PrefixMap): string {
  return term.termType === 'Literal' ? term.value : nameOf(term, prefixes);
}

function iriFrom(name: string, prefixes: PrefixMap): IRI {
  if (name.startsWith('<') && name.endsWith('>')) return validIri(name.slice(1, -1));
  const expanded = expand(prefixes, name) ?? expand(commonPrefixes, name);
  if (!expanded) throw new Error('Type a name with a known prefix, or an IRI between < and >');
  return validIri(expanded);
}

/** The term that `old` becomes when its editable text is `text`. Throws if there is none. */
export function editedTerm(old: IRI | Literal, text: string, prefixes: PrefixMap): IRI | Literal {
  if (old.termType === 'NamedNode') return iriFrom(text.trim(), prefixes);
  if (old.language) return literal(text, { language: old.language, direction: old.direction });
  const typed = literal(text, old.datatype);
  if (!isValidLiteral(typed)) throw new Error(`"${text}" is not a value of ${nameOf(old.datatype, prefixes)}`);
  return typed;
}
