import { IRI } from '@rdfx/iri';

// The code that makes literals uses these instead of the vocabularies, which would add their term lists to a bundle.
export const XSD_BASE = 'http://www.w3.org/2001/XMLSchema#';
export const RDF_BASE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

export function xsd(name: string): IRI {
  return new IRI(XSD_BASE + name);
}

/** The local name of an XSD datatype, and `''` for any other. */
export function xsdName({ value }: { readonly value: string }): string {
  return value.startsWith(XSD_BASE) ? value.slice(XSD_BASE.length) : '';
}

export const XSD_STRING = /* @__PURE__ */ xsd('string');
export const XSD_BOOLEAN = /* @__PURE__ */ xsd('boolean');
export const XSD_INTEGER = /* @__PURE__ */ xsd('integer');
export const XSD_DOUBLE = /* @__PURE__ */ xsd('double');
export const XSD_DATE_TIME = /* @__PURE__ */ xsd('dateTime');
export const LANG_STRING = /* @__PURE__ */ new IRI(`${RDF_BASE}langString`);
export const DIR_LANG_STRING = /* @__PURE__ */ new IRI(`${RDF_BASE}dirLangString`);
