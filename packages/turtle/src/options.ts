import { RdfxError } from '@rdfx/iri';
import { showValue } from '@rdfx/iri/internal';

export function invalidOption(name: string, value: unknown, expected: string): RdfxError {
  const shown = typeof value === 'string' ? value : showValue(value);
  const advice = value instanceof Promise ? '. Is an await missing?' : '';
  return new RdfxError('INVALID_ARGUMENT', `Invalid ${name}: ${shown} is not ${expected}${advice}`);
}

/** The value of an option that has a few, the first of which is its default. A misspelt value throws. */
export function choice<const Value>(name: string, value: Value | undefined, values: readonly Value[]): Value {
  if (value === undefined) return values[0];
  if (values.includes(value)) return value;
  const shown = values.map((each) => (typeof each === 'string' ? `'${each}'` : String(each)));
  throw invalidOption(name, value, shown.join(' or '));
}
