// Descriptions, graphs and datasets are told apart by one field each, which holds across copies of rdfx.
import { RdfxError } from '@rdfx/iri';
import { showValue } from '@rdfx/term/internal';

/** The three kinds of value that hold statements. */
type Container = 'description' | 'graph' | 'dataset';

/** The kind of container whose fields `value` has, or had before it was cloned. */
function kindOf(value: unknown): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('pairs' in value) return 'description';
  if ('bySubject' in value) return 'graph';
  return 'byName' in value ? 'dataset' : undefined;
}

/** Throws if `value` is what `structuredClone` or `postMessage` leaves of a container: its fields, with no methods. */
export function refuseClone(value: unknown): void {
  const kind = kindOf(value);
  if (kind && !(Symbol.iterator in Object(value))) {
    throw new RdfxError('INVALID_ARGUMENT', `Got a structured clone of a ${kind}. Send its toJSON() instead`);
  }
}

/** Throws for a value that is not the `expected` container. */
export function refuseContainer(value: unknown, expected: string, advice: string): never {
  refuseClone(value);
  const kind = kindOf(value);
  throw new RdfxError(
    'INVALID_ARGUMENT',
    `Expected a ${expected}, but got ${kind ? `a ${kind}` : showValue(value)}. ${advice}`,
  );
}

/** As {@link refuseContainer} for a graph or a dataset, with the cure where the value is one step short of being one. */
export function refuseData(value: unknown, kinds: readonly Container[], advice: string): never {
  const expected = kinds.join(' or ');
  if (value instanceof Promise) refuseContainer(value, expected, 'Is an await missing?');
  const isDocument = typeof value === 'object' && value !== null && 'text' in value && 'dataset' in value;
  const parts = kinds.map((kind) => `document.${kind}`).join(' or ');
  refuseContainer(value, expected, isDocument ? `Use ${parts}` : advice);
}

/** Throws unless `value` is a function, even where there is nothing to call it on. */
export function checkFunction(value: unknown): void {
  if (typeof value !== 'function')
    throw new RdfxError('INVALID_ARGUMENT', `Expected a function, but got ${showValue(value)}`);
}

/** Checks a value unless it is `undefined` or `null`, which equal no container. */
export function checkIfGiven(value: unknown, check: (value: unknown) => void): void {
  if (value !== undefined && value !== null) check(value);
}
