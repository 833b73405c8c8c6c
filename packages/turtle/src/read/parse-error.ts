import { RdfxError } from '@rdfx/iri';
import type { Format } from '../format.js';

/** The kinds of fault in a document. `ILL_TYPED_LITERAL` is only ever a warning. */
export type ParseErrorCode =
  | 'UNEXPECTED_TOKEN'
  | 'UNEXPECTED_END'
  | 'UNEXPECTED_CHARACTER'
  | 'UNTERMINATED_STRING'
  | 'UNDEFINED_PREFIX'
  | 'RELATIVE_IRI'
  | 'INVALID_IRI'
  | 'INVALID_ESCAPE'
  | 'INVALID_LANGUAGE_TAG'
  | 'INVALID_ENCODING'
  | 'ILL_TYPED_LITERAL'
  | 'WRONG_FORMAT'
  | 'WRONG_VERSION'
  | 'NAMED_GRAPH'
  | 'MAX_DEPTH'
  | 'MAX_TOKEN_BYTES';

/** A place in a document. */
export interface SourceLocation {
  /** The line, from 1. LF, CRLF and CR each end one. */
  readonly line: number;
  /** The column, from 1, in code points. */
  readonly column: number;
  /** The number of bytes before this place. Strings count as UTF-8. */
  readonly offset: number;
}

/** What some errors tell besides their reason. */
export type ParseErrorDetails = Pick<ParseError, 'prefix' | 'likelyFormat'>;

/** A fault in a document, thrown or passed to `onError` or `onWarning`. {@link renderError} shows it in its line. */
export class ParseError extends RdfxError<ParseErrorCode> implements SourceLocation {
  /** The name of the class. */
  override name = 'ParseError';
  /** The message without its position. */
  declare readonly reason: string;
  /** The line, from 1. */
  declare readonly line: number;
  /** The column, from 1, in code points. */
  declare readonly column: number;
  /** The number of bytes before the fault. Strings count as UTF-8. */
  declare readonly offset: number;
  /** With `UNDEFINED_PREFIX`, that prefix, without its colon. */
  declare readonly prefix?: string;
  /** The format that has what was found, if the fault looks like a document read in the wrong one of the four. */
  declare readonly likelyFormat?: Format;

  /** Makes the error from its kind, its explanation and its place. */
  constructor(
    code: ParseErrorCode,
    reason: string,
    { line, column, offset }: SourceLocation,
    details?: ParseErrorDetails,
  ) {
    super(code, `${reason} (line ${line}, column ${column})`);
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.offset = offset;
    Object.assign(this, details);
  }
}

/** Text from a document, quoted for a message: cut short, with invisible characters spelled out. */
export function quote(text: string): string {
  return `'${text.slice(0, 60).replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `U+${hex(character.codePointAt(0), 4)}`)}${text[60] ? '…' : ''}'`;
}

export function hex(code = 0, digits = 2): string {
  return code.toString(16).toUpperCase().padStart(digits, '0');
}
