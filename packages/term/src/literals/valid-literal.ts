import { DIR_LANG_STRING, LANG_STRING, xsdName } from '../terms/datatypes.js';
import { isLiteral } from '../terms/guards.js';
import { isLexicalForm } from './xsd/lexical.js';

// The limit of 1,000 characters is far beyond any real tag, and short enough for the pattern's backtracking.
const LANGUAGE_TAG =
  /^(?!.{1000})(?:(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?|x(?:-[a-z\d]{1,8})+|i-[a-z]{3,8}|en-gb-oed|sgn-(?:be-fr|be-nl|ch-de))$/is;

/**
 * Whether `term` is a literal whose lexical form fits its datatype, or whose language tag is well-formed by BCP 47.
 * The numeric, boolean, date, time, duration and binary types of XSD are checked; any other datatype takes any form.
 */
export function isValidLiteral(term: unknown): boolean {
  if (!isLiteral(term)) return false;
  const { value, language, datatype } = term;
  if (language) return LANGUAGE_TAG.test(language);
  return !LANG_STRING.equals(datatype) && !DIR_LANG_STRING.equals(datatype) && isLexicalForm(xsdName(datatype), value);
}
