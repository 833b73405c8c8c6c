import type { TermLike } from '@rdfx/iri';
import { XSD_BASE } from './datatypes.js';
import { isLiteralLike, isTripleTerm, type LiteralLike } from './structure.js';

const NEEDS_ESCAPE = /[\0-\x1f"\\\x7f\ufffe\uffff]/g;

const SHORT_ESCAPES: Partial<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A lexical form escaped to stand between double quotes, as canonical N-Triples has it. */
export function escapeString(text: string): string {
  if (text.search(NEEDS_ESCAPE) < 0) return text;
  // V8 gathers all of a replacement's matches in one array, whose length is limited.
  const slice = 1 << 20;
  let escaped = '';
  for (let start = 0; start < text.length; start += slice) {
    escaped += text.slice(start, start + slice).replace(NEEDS_ESCAPE, escapeCharacter);
  }
  return escaped;
}

function suffixOf({ language, direction, datatype }: LiteralLike): string {
  if (language) return direction ? `@${language}--${direction}` : `@${language}`;
  return datatype.value === `${XSD_BASE}string` ? '' : `^^<${datatype.value}>`;
}

function atomToString(term: TermLike): string {
  if (isLiteralLike(term)) return `"${escapeString(term.value)}"${suffixOf(term)}`;
  if (term.termType === 'NamedNode') return `<${term.value}>`;
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  return term.value ? `?${term.value}` : term.termType;
}

/**
 * A term in N-Triples notation, for messages and logs. Nothing is checked, so use `@rdfx/turtle` to write documents.
 */
export function termToString(term: TermLike): string {
  let opening = '';
  let closing = '';
  for (; isTripleTerm(term); term = term.object) {
    opening += `<<( ${termToString(term.subject)} ${atomToString(term.predicate)} `;
    closing = `${term.graph.termType === 'DefaultGraph' ? '' : ` ${atomToString(term.graph)}`} )>>${closing}`;
  }
  return opening + atomToString(term) + closing;
}
