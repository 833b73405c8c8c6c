import { RdfxError } from '@rdfx/iri';
import { showValue } from './show-value.js';

/** A place in a statement. */
export type Position = 'subject' | 'predicate' | 'object' | 'graphName';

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
