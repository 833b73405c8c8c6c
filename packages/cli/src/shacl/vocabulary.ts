import { IRI } from '@rdfx/iri';

export const SH = 'http://www.w3.org/ns/shacl#';

export function sh(name: string): IRI {
  return new IRI(SH + name);
}

/** The name of a term in SHACL's namespace. */
export function shaclName({ termType, value }: { termType: string; value: string }): string | undefined {
  return termType === 'NamedNode' && value.startsWith(SH) ? value.slice(SH.length) : undefined;
}
