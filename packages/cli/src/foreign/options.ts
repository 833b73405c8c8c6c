import type { ObjectTerm } from '@rdfx/term';
import type { ParserOptions, SourceLocation } from '@rdfx/turtle';

/** The options for reading RDF/XML and JSON-LD. */
export interface ForeignOptions extends ParserOptions {
  /** For the URL of a JSON-LD context, the file that holds it. */
  readonly contexts?: ReadonlyMap<string, string> | undefined;
  /** Hears of each term before the quads that hold that very object, with the element or key that gave it. */
  readonly onTerm?: ((term: ObjectTerm, location: SourceLocation) => void) | undefined;
}
