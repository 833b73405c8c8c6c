import { type IRI, iri, type IriLike, isAbsolute, RdfxError } from '@rdfx/iri';
import { DIR_LANG_STRING, LANG_STRING, XSD_BASE, XSD_STRING } from '../terms/datatypes.js';
import { showValue } from '../show-value.js';
import { literalFromNative, type NativeValue } from './from-native.js';
import { type Direction, Literal } from '../terms/classes.js';
import { literalOfType } from './of-type.js';

/** A language tag with an optional base direction. */
export interface DirectionalLanguage {
  /** The language tag. */
  readonly language: string;
  /** The base direction. */
  readonly direction?: Direction | null | undefined;
}

function invalid(message: string): RdfxError {
  return new RdfxError('INVALID_LITERAL', message);
}

function showDatatype(datatype: IRI): string {
  return datatype.value.replace(XSD_BASE, 'xsd:');
}

export function taggedString(text: string, { language, direction }: DirectionalLanguage): Literal {
  if (direction && (!language || !['ltr', 'rtl'].includes(direction))) {
    throw invalid(`The direction ${showValue(direction)} must be "ltr" or "rtl", and needs a language`);
  }
  if (!language) return new Literal(text, XSD_STRING);
  return new Literal(text, direction ? DIR_LANG_STRING : LANG_STRING, language.toLowerCase(), direction ?? '');
}

/**
 * Makes a literal. A string is the lexical form, and is never changed or checked. Any other value gets the datatype that
 * fits it or, given a datatype, is written as that type; `INVALID_LITERAL` is thrown if it does not fit.
 *
 * A string as the second argument is a datatype if it is an absolute IRI, and a language tag otherwise.
 */
export function literal(value: NativeValue, languageOrDatatype?: IriLike | DirectionalLanguage | null): Literal {
  const natural = literalFromNative(value);
  if (!natural) throw invalid(`${showValue(value)} has no literal`);
  const option = languageOrDatatype;
  if (option === undefined || option === null || option === '') return natural;
  if (typeof option === 'string' && !isAbsolute(option)) return taggedString(natural.value, { language: option });
  if (typeof option === 'object' && isLanguage(option)) return taggedString(natural.value, option);
  if (typeof value === 'string') return new Literal(value, iri(option));
  const typed = literalOfType(value, natural.value, iri(option));
  if (!typed) throw invalid(`${showValue(value)} is not a value of ${showDatatype(iri(option))}`);
  return typed;
}

export function isLanguage(option: object): option is DirectionalLanguage {
  return !('termType' in option) && ('language' in option || 'direction' in option);
}
