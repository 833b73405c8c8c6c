import { DIR_LANG_STRING, LANG_STRING, RDF_BASE, xsdName } from '../terms/datatypes.js';
import { isLiteral } from '../terms/guards.js';
import { isLexicalForm } from './xsd/lexical.js';

// https://www.rfc-editor.org/rfc/rfc5646#section-2.1
const LANGUAGE = '(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})';
const SCRIPT = '-[a-z]{4}';
const REGION = '-[a-z]{2}|-\\d{3}';
const VARIANT = '-[a-z\\d]{5,8}|-\\d[a-z\\d]{3}';
const EXTENSION = '-[a-wyz\\d](?:-[a-z\\d]{2,8})+';
const PRIVATE_USE = 'x(?:-[a-z\\d]{1,8})+';
const REGULAR = `${LANGUAGE}(?:${SCRIPT})?(?:${REGION})?(?:${VARIANT})*(?:${EXTENSION})*(?:-${PRIVATE_USE})?`;
const IRREGULAR =
  'i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)|en-gb-oed|sgn-(?:be-fr|be-nl|ch-de)';
const LANGUAGE_TAG = new RegExp(`^(?:${REGULAR}|${PRIVATE_USE}|${IRREGULAR})$`, 'i');
/** Far beyond any real tag, and short enough for the pattern's backtracking. */
const MAX_TAG_LENGTH = 999;

function isJson(form: string): boolean {
  try {
    JSON.parse(form);
    return true;
  } catch {
    return false;
  }
}

/**
 * Whether `term` is a literal whose lexical form fits its datatype, or whose language tag is well-formed by BCP 47.
 * `rdf:JSON` is checked, and the numeric, boolean, date, time, duration, binary and derived string types of XSD; any
 * other datatype takes any form.
 */
export function isValidLiteral(term: unknown): boolean {
  if (!isLiteral(term)) return false;
  const { value, language, datatype } = term;
  if (language) return language.length <= MAX_TAG_LENGTH && LANGUAGE_TAG.test(language);
  const name = xsdName(datatype);
  if (name) return isLexicalForm(name, value);
  if (datatype.value === `${RDF_BASE}JSON`) return isJson(value);
  return !LANG_STRING.equals(datatype) && !DIR_LANG_STRING.equals(datatype);
}

/** The XSD name of a well-typed literal's datatype, and `''` for anything else. */
export function validTypeOf(term: unknown): string {
  if (!isLiteral(term)) return '';
  const name = xsdName(term.datatype);
  return isLexicalForm(name, term.value) ? name : '';
}
