import type { BaseLike } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import type { FormatLike } from '../format.js';
import type { LayoutOptions } from '../layout/settings.js';

/** A version of RDF. `'1.2-basic'` has no triple terms, and `'1.1'` no base directions either. */
export type RdfVersion = '1.1' | '1.2-basic' | '1.2';

/**
 * The options that {@link write} and {@link createWriter} share. N-Triples and N-Quads use only `format`, `endOfLine`,
 * `languageTags` and the two for versions.
 */
export interface SyntaxOptions extends LayoutOptions {
  /** Turtle by default; for `write`, TriG where a named graph is present. */
  readonly format?: FormatLike | undefined;
  /** The prefixes to shorten IRIs with; for `write`, the data's own by default. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** The base to write IRIs relative to; for `write`, the data's own by default, and `null` for none. */
  readonly base?: BaseLike | null | undefined;
  /** `@prefix` and `@base`, the default, or `PREFIX` and `BASE`. */
  readonly directives?: 'turtle' | 'sparql' | undefined;
  /** Whether to declare prefixes that nothing uses. `false` by default. */
  readonly unusedPrefixes?: boolean | undefined;
  /** Whether to declare the base. With `false`, namespaces are relative too, and the reader has to supply the base. */
  readonly writeBase?: boolean | undefined;
  /** Gives the reference to write for an IRI when there is a base, in place of `relativize` of `@rdfx/iri`. */
  readonly relativize?: ((iri: string, base: string) => string) | undefined;
  /** Language tags in lower case, the default, or in their usual case: `en-GB`, `zh-Hant`. */
  readonly languageTags?: 'lower' | 'conventional' | undefined;
  /**
   * Refuses the terms that this version lacks, and declares it with `VERSION` unless it is `'1.1'`, which has no such
   * directive. The `version` parameter of a media type only refuses.
   */
  readonly version?: RdfVersion | undefined;
  /** Any text to declare with `VERSION`, such as what the input declared. It refuses nothing, and yields to `version`. */
  readonly declareVersion?: string | undefined;
}

/** The options of {@link write}. */
export interface WriteOptions extends SyntaxOptions {
  /** The data's order, the default, or `'sorted'`: the same bytes for the same graph, whatever its order and labels. */
  readonly order?: 'source' | 'sorted' | undefined;
  /**
   * With `'fresh'`, the default, blank nodes are nested or numbered. With `'stable'`, a label derives from the node's
   * surroundings instead, so that other changes leave it alone. With `'keep'`, each has its own label.
   */
  readonly blankNodes?: 'fresh' | 'stable' | 'keep' | undefined;
}

/** The options of {@link createWriter}. Give one of the two callbacks. */
export interface WriterOptions extends SyntaxOptions {
  /** Called with each piece of the document, in order. */
  readonly onText?: ((text: string) => void) | undefined;
  /** Called with new arrays of UTF-8 instead, of about 64 KB each: the fastest way to a file or a socket. */
  readonly onBytes?: ((bytes: Uint8Array) => void) | undefined;
}
