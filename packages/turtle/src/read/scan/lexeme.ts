// What the other parts of the reader may know of the scanner.
import type { ParseError, ParseErrorCode, ParseErrorDetails, SourceLocation } from '../parse-error.js';
import type { InputBytes } from './buffer.js';
import { Class } from './bytes.js';
import type { Token } from './token.js';

/** What a token holds besides plain ASCII. With none of these, its text is a slice of the input. */
export const enum Content {
  Plain = 0,
  Unusual = Class.Unusual,
  Escapes = 2,
  /** The closing quote or `>` is missing. */
  Unclosed = 4,
}

/** What the functions that scan one kind of token are given, and fill in. */
export interface Extent {
  readonly start: number;
  end: number;
  /** The last index that was looked at to find the end. The token is incomplete unless that byte is known. */
  reach: number;
  content: number;
}

/** The token that was scanned last. Its indexes are into `input`. */
export interface Lexeme {
  readonly input: InputBytes;
  readonly start: number;
  readonly end: number;
  /** The bits of {@link Content}. */
  readonly content: number;
  /** The line on which it ends. */
  readonly line: number;
  /** Where the line starts that it starts on. The index is negative once that has left the input. */
  readonly lineStart: number;
  /** Where the token before it ended, comments aside. This too may be negative. */
  readonly previousEnd: number;
  /** The token, or a part of it, as it was typed. It fails at a byte that is not UTF-8. */
  text(start?: number, end?: number): string;
  lineAt(index: number): number;
  locate(index: number): SourceLocation;
  /** The place of `previousEnd`. */
  locatePrevious(): SourceLocation;
  /** The length of the document up to an index, as a JavaScript string. It needs the setting `countsUnits`. */
  unitsBefore(index: number): number;
  /** Throws a fault of the document, by default at the token's start. */
  fail(code: ParseErrorCode, reason: string, at?: number | SourceLocation, details?: ParseErrorDetails): never;
  /** Whether an error came from `fail`, and not from a callback. */
  isFault(error: unknown): error is ParseError;
}

/** What recovery may do to the scanner. */
export interface Rewindable extends Lexeme {
  /** Makes the token come again. */
  repeat(): void;
  /** Goes back, as if the last token had ended at the index. */
  rewind(index: number): void;
  /** Makes the long strings in this quote that open before the index end on their line, which keeps rereading linear. */
  confineLongStrings(quote: number, index: number): void;
}

/** What those who give names their meaning may do to the scanner's memory of them. */
export interface Forgetful {
  /** Keeps the token from being remembered, as each use of it has to be reported. */
  neverRemember(): void;
  /** Has to be called when names change their meaning. */
  forgetAll(): void;
}

/** The scanner's memory of names: of IRIs, prefixed names, labels and language tags. */
export interface Names<Name> extends Forgetful {
  /** What was remembered for the token, which is then not to be checked again. */
  readonly known: Name | undefined;
  /** Remembers what was made of the token, for when it comes again. */
  remember<Made extends Name>(token: Token, name: Made): Made;
}
