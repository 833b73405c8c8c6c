import type { BaseLike, IRI } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import type { FormatLike } from '../format.js';
import type { ParseError, SourceLocation } from './parse-error.js';

/** The text of a statement that an error cost. */
export interface SkippedText {
  /**
   * A copy of it in UTF-8, faults and all: from the statement's start to the end of its last line, line break included,
   * or to the next statement on that line.
   */
  readonly bytes: Uint8Array;
  /** The line on which it starts. */
  readonly line: number;
  /** The line on which it ends. */
  readonly endLine: number;
}

/** A fault that was mended, at the start of its token. */
export interface Repair extends SourceLocation {
  /** A space or another forbidden character of an IRI was percent-encoded, or two `\u` escapes were joined. */
  readonly kind: 'iri-space' | 'iri-character' | 'surrogate-pair';
}

/** The options of every reading function. */
export interface ReadOptions {
  /**
   * `'turtle'` by default, and `'trig'` for the dataset readers. Each format is held to its own grammar, and to the terms
   * of the `version` that a media type names.
   */
  readonly format?: FormatLike | undefined;
  /** The base in force at the start; by default that of `defaultBase()`. It must be absolute. */
  readonly base?: BaseLike | undefined;
  /** The prefixes in force at the start. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** With `'fresh'`, the default, no two readings share a blank node. `'keep'` uses the document's labels. */
  readonly blankNodes?: 'fresh' | 'keep' | undefined;
  /**
   * What the labels made by this reading start with, in place of a random mark, for output that is the same on every
   * run. Readings that are to stay apart need different ones, of letters and digits.
   */
  readonly blankNodePrefix?: string | undefined;
  /** Reports a bad statement; the rest of it is skipped and reading goes on. Without it the first error throws. */
  readonly onError?: ((error: ParseError) => void) | undefined;
  /** Called once for each statement that was skipped, when its end is known. Each statement is held until it is over. */
  readonly onSkip?: ((skipped: SkippedText) => void) | undefined;
  /** Turns on the repairs of IRIs and escapes, and is called for each token and kind of repair. */
  readonly onRepair?: ((repair: Repair) => void) | undefined;
  /** Turns on the checks past the grammar: RFC 3987 for IRIs, BCP 47 for language tags, and ill-typed literals. */
  readonly onWarning?: ((warning: ParseError) => void) | undefined;
  /** Called for each prefix directive. */
  readonly onPrefix?: ((prefix: string, namespace: IRI) => void) | undefined;
  /** Called for each base directive, with the base resolved. */
  readonly onBase?: ((base: IRI) => void) | undefined;
  /** Called for each version directive. */
  readonly onVersion?: ((version: string) => void) | undefined;
  /** Called with each IRI that comes of a relative reference and the base, though not always when it is repeated. */
  readonly onRelative?: ((iri: IRI) => void) | undefined;
  /** Called for each comment, with the text after its `#`. */
  readonly onComment?: ((comment: string) => void) | undefined;
  /** How deep brackets may nest: 10,000 by default. Passing it throws, even with `onError`. */
  readonly maxDepth?: number | undefined;
  /** How long a token or comment may be in UTF-8: 128 MiB by default. Passing it throws, even with `onError`. */
  readonly maxTokenBytes?: number | undefined;
}

/** The options of {@link createParser}. */
export interface ParserOptions extends ReadOptions {
  /** Called for each quad, once the token after its object shows that the object is whole. */
  readonly onQuad: (quad: Quad) => void;
}
