import type { ObjectTerm } from '@rdfx/term';
import type { ParserOptions, SourceLocation } from '@rdfx/turtle';

/** Hears of a term, and may ask during the call for the place of the element or key that gave it. */
export type OnTerm = (term: ObjectTerm, place: { location(): SourceLocation }) => void;

/** The options for reading RDF/XML and JSON-LD. */
export interface ForeignOptions extends ParserOptions {
  /** For the URL of a JSON-LD context, the file that holds it. */
  readonly contexts?: ReadonlyMap<string, string> | undefined;
  /** Called for each term before the quads that hold that very object. */
  readonly onTerm?: OnTerm | undefined;
}
