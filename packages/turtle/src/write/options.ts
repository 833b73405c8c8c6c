import type { BaseLike } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import type { FormatLike } from '../format.js';

/** The options that {@link write} and {@link createWriter} share. N-Triples and N-Quads use only `format`. */
export interface SyntaxOptions {
  /** Turtle by default; for `write`, TriG where a named graph is present. */
  readonly format?: FormatLike | undefined;
  /** The prefixes to shorten IRIs with; for `write`, the data's own by default. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** The base to write IRIs relative to; for `write`, the data's own by default, and `null` for none. */
  readonly base?: BaseLike | null | undefined;
  /** A number of spaces, 4 by default, or the text of one indent such as `'\t'`. */
  readonly indent?: number | string | undefined;
  /** `@prefix` and `@base`, the default, or `PREFIX` and `BASE`. */
  readonly directives?: 'turtle' | 'sparql' | undefined;
  /** Whether to declare prefixes that nothing uses. `false` by default. */
  readonly unusedPrefixes?: boolean | undefined;
  /** Whether to declare the base. With `false`, namespaces are relative too, and the reader has to supply the base. */
  readonly writeBase?: boolean | undefined;
  /** Gives the reference to write for an IRI when there is a base, in place of `relativize` of `@rdfx/iri`. */
  readonly relativize?: ((iri: string, base: string) => string) | undefined;
}

/** The options of {@link write}. */
export interface WriteOptions extends SyntaxOptions {
  /** The data's order, the default, or `'sorted'`: the same bytes for the same graph, whatever its order and labels. */
  readonly order?: 'source' | 'sorted' | undefined;
  /** With `'fresh'`, the default, blank nodes are nested or get short labels. With `'keep'`, each has its own label. */
  readonly blankNodes?: 'fresh' | 'keep' | undefined;
}

/** The options of {@link createWriter}. Give one of the two callbacks. */
export interface WriterOptions extends SyntaxOptions {
  /** Called with each piece of the document, in order. */
  readonly onText?: ((text: string) => void) | undefined;
  /** Called with new arrays of UTF-8 instead, of about 64 KB each: the fastest way to a file or a socket. */
  readonly onBytes?: ((bytes: Uint8Array) => void) | undefined;
}
