import { RdfxError } from '@rdfx/iri';

export function invalidOption(name: string, value: unknown, expected: string): RdfxError {
  return new RdfxError('INVALID_ARGUMENT', `Invalid ${name}: ${String(value)} is not ${expected}`);
}

/** Whether an option with two values has the one that is not its default. A misspelt value throws. */
export function isChosen(name: string, value: string | undefined, usual: string, other: string): boolean {
  if (value !== undefined && value !== usual && value !== other)
    throw invalidOption(name, value, `'${usual}' or '${other}'`);
  return value === other;
}
