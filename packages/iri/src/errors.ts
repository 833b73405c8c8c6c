/** The base of every error that rdfx throws. Tell errors apart by `code`: messages may be reworded. */
export class RdfxError<Code extends string = string> extends Error {
  /** The name of the class. */
  override name = 'RdfxError';
  /** A stable name for the kind of fault, such as `'INVALID_IRI'`. */
  readonly code: Code;

  /** Makes an error with a stable code and a message that names the offending value. */
  constructor(code: Code, message: string) {
    super(message);
    this.code = code;
  }

  /** @internal */
  get [Symbol.for('rdfx.error')](): boolean {
    return true;
  }
}

/** A value that is no IRI, or not the kind of IRI that is needed. */
export class InvalidIriError extends RdfxError<'INVALID_IRI'> {
  /** The name of the class. */
  override name = 'InvalidIriError';

  /** Makes the error from its message. */
  constructor(message: string) {
    super('INVALID_IRI', message);
  }
}

/** What the `try` form of a function gives in place of throwing. */
export type Result<Value, Fault extends Error = RdfxError> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Fault };

/** Whether `error` is an {@link RdfxError}. Unlike `instanceof`, it holds across copies of rdfx. */
export function isRdfxError(error: unknown): error is RdfxError {
  return error instanceof Error && Symbol.for('rdfx.error') in error;
}
