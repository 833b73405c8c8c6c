/** A term of any RDF/JS library, or of another copy of rdfx. */
export interface TermLike {
  /** The kind of term, such as `'NamedNode'` or `'Literal'`. */
  readonly termType: string;
  /** The IRI, label or lexical form. */
  readonly value: string;
}
