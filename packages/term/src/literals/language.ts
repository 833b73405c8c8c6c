import { RdfxError, type TermLike } from '@rdfx/iri';
import { showValue } from '../show-value.js';
import type { Literal } from '../terms/classes.js';
import { isLiteral } from '../terms/guards.js';
import { asString } from './native-value.js';

function lowerCased(range: unknown): string {
  if (typeof range !== 'string') throw new RdfxError('INVALID_ARGUMENT', `Not a language range: ${showValue(range)}`);
  return range.toLowerCase();
}

/**
 * Whether `literal` has the language tag `range` or one that extends it, in any letter case: `en` matches `en-GB`, and
 * `*` any tag. This is {@link https://www.rfc-editor.org/rfc/rfc4647#section-3.3.1 | basic filtering}, as in SPARQL's
 * `langMatches`. Other terms, and `undefined`, match nothing.
 */
export function matchesLanguage(literal: TermLike | undefined, range: string): boolean {
  const wanted = lowerCased(range);
  if (!isLiteral(literal)) return false;
  return wanted === '*' ? literal.language !== '' : `${literal.language.toLowerCase()}-`.startsWith(`${wanted}-`);
}

/** A tag and its shorter forms, longest first. None ends in a single letter, which only introduces what follows. */
function formsOf(tag: string): string[] {
  const subtags = tag.split('-');
  return subtags
    .flatMap((subtag, index) => (subtag.length === 1 ? [] : subtags.slice(0, index + 1).join('-')))
    .reverse();
}

function closestTo(preference: string, texts: readonly Literal[]): Literal | undefined {
  const forms = formsOf(preference);
  for (const form of forms) {
    const exact = texts.find((text) => text.language.toLowerCase() === form);
    if (exact) return exact;
  }
  // The longest form goes first here too, so that `zh-Hant` finds `zh-Hant-TW` before `zh-Hans`.
  for (const form of forms) {
    const related = texts.find((text) => matchesLanguage(text, form));
    if (related) return related;
  }
  return undefined;
}

function isText(term: TermLike): term is Literal {
  return asString(term) !== undefined;
}

/**
 * The text that best suits a reader, such as one with `navigator.languages`. For each preference in turn, in any letter
 * case: that tag, then its shorter forms (`en-GB` finds `en`), then any tag of the same language (`en` finds `en-us`).
 * Failing all, a string with no tag, and then the first tagged one. Terms that are no strings are passed over.
 */
export function pickLanguage(
  terms: Iterable<TermLike> | undefined,
  preferences: string | readonly string[],
): Literal | undefined {
  if (terms !== undefined && (typeof terms !== 'object' || !(Symbol.iterator in Object(terms)))) {
    throw new RdfxError('INVALID_ARGUMENT', `Not a collection of terms: ${showValue(terms)}`);
  }
  const texts = [...(terms ?? [])].filter(isText);
  for (const preference of [preferences].flat().map(lowerCased)) {
    const text = closestTo(preference, texts);
    if (text) return text;
  }
  return texts.find((text) => text.language === '') ?? texts[0];
}
