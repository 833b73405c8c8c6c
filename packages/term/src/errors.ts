import { RdfxError } from '@rdfx/iri';
import { isTerm } from './terms/guards.js';
import { termToString } from './terms/notation.js';

/** A place in a statement. */
export type Position = 'subject' | 'predicate' | 'object' | 'graphName';

/** Any value as a short text for a message. It never throws. */
export function showValue(value: unknown): string {
  const isData = typeof value === 'string' || (typeof value === 'object' && !(value instanceof Date));
  let text: string;
  try {
    text = isTerm(value) ? termToString(value) : (isData ? JSON.stringify : String)(value);
  } catch {
    text = typeof value;
  }
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

/** A value that cannot stand at its place in a statement. */
export class InvalidTermError extends RdfxError<'INVALID_TERM'> {
  /** The name of the class. */
  override name = 'InvalidTermError';
  /** Where the value stood. */
  readonly position: Position;

  /** Makes the error from the place, the offending value and what was expected there. */
  constructor(position: Position, value: unknown, expected: string) {
    super('INVALID_TERM', `Invalid ${position}: ${showValue(value)} is not ${expected}`);
    this.position = position;
  }
}

/** A value that is neither a quad nor a tuple of the right length. */
export class InvalidStatementError extends RdfxError<'INVALID_STATEMENT'> {
  /** The name of the class. */
  override name = 'InvalidStatementError';

  /** Makes the error from the offending value and what was expected. */
  constructor(value: unknown, expected: string) {
    super('INVALID_STATEMENT', `Invalid statement: ${showValue(value)} is not ${expected}`);
  }
}
