import { IRI } from '@rdfx/iri';

// The terms that the syntax has short forms for. The vocabularies of @rdfx/term would add their term lists to a bundle.
const rdf = (name: string): IRI => new IRI(`http://www.w3.org/1999/02/22-rdf-syntax-ns#${name}`);
const xsd = (name: string): IRI => new IRI(`http://www.w3.org/2001/XMLSchema#${name}`);

export const TYPE = rdf('type');
export const FIRST = rdf('first');
export const REST = rdf('rest');
export const NIL = rdf('nil');
export const REIFIES = rdf('reifies');
export const LANG_STRING = rdf('langString');
export const DIR_LANG_STRING = rdf('dirLangString');
export const STRING = xsd('string');
export const INTEGER = xsd('integer');
export const DECIMAL = xsd('decimal');
export const DOUBLE = xsd('double');
export const BOOLEAN = xsd('boolean');

/** Whether a datatype may only come with a language tag. */
export function needsLanguage({ value }: IRI): boolean {
  return value === LANG_STRING.value || value === DIR_LANG_STRING.value;
}

/** The language of `LANG_DIR`, with subtags of at most eight characters as RDF 1.2 requires. */
export function isLanguageTag(tag: string): boolean {
  return /^[a-z]+(?:-|$)/i.test(tag) && !/[^a-z\d-]|--|-$|[a-z\d]{9}/i.test(tag);
}
