import { nativeValue, type TermMapping, type TermValue } from '@rdfx/term';
import { type Description, pairsOf } from './description.js';

/** A plain object from each predicate's IRI to the native values of its objects. */
export function values(description: Description | undefined): Record<string, TermValue[]>;
/**
 * A plain object from each mapped predicate to its mapped objects. Predicates that map to one key share its array, and
 * one that maps to `undefined` or `null` is left out.
 */
export function values<Value>(
  description: Description | undefined,
  mapping: TermMapping<Value>,
): Record<string, Value[]>;
export function values(
  description: Description | undefined,
  mapping: TermMapping<unknown> = nativeValue,
): Record<string, unknown[]> {
  const pairs = pairsOf(description);
  const byKey = new Map<string, unknown[]>();
  for (const predicate of pairs.keys()) {
    const mapped: unknown = mapping(predicate, 'predicate');
    const key = String(mapped);
    if (mapped === undefined || mapped === null) continue;
    const objects = byKey.get(key) ?? [];
    for (const object of pairs.get(predicate)) objects.push(mapping(object, 'object'));
    byKey.set(key, objects);
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(byKey);
}
