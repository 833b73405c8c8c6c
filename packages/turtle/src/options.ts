import { RdfxError } from '@rdfx/iri';

export function invalidOption(name: string, value: unknown, expected: string): RdfxError {
  return new RdfxError('INVALID_ARGUMENT', `Invalid ${name}: ${String(value)} is not ${expected}`);
}

/** The value of an option that has a few, the first of which is its default. A misspelt value throws. */
export function choice<const Value>(name: string, value: Value | undefined, values: readonly Value[]): Value {
  if (value === undefined) return values[0];
  if (values.includes(value)) return value;
  const shown = values.map((each) => (typeof each === 'string' ? `'${each}'` : String(each)));
  throw invalidOption(name, value, shown.join(' or '));
}
