import { nativeValue, type TermMapping, type TermValue } from '@rdfx/term';
import type { Description } from './description.js';

/** A plain object from each predicate's IRI to the native values of its objects. */
export function values(description: Description): Record<string, TermValue[]>;
/**
 * A plain object from each mapped predicate to its mapped objects. Predicates that map to one key share its array, and
 * one that maps to `undefined` or `null` is left out.
 */
export function values<Value>(description: Description, mapping: TermMapping<Value>): Record<string, Value[]>;
export function values(
  description: Description,
  mapping: TermMapping<unknown> = nativeValue,
): Record<string, unknown[]> {
  const byKey = new Map<string, unknown[]>();
  for (const predicate of description.pairs.keys()) {
    const mapped: unknown = mapping(predicate, 'predicate');
    const key = String(mapped);
    if (mapped === undefined || mapped === null) continue;
    const objects = byKey.get(key) ?? [];
    for (const object of description.pairs.get(predicate)) objects.push(mapping(object, 'object'));
    byKey.set(key, objects);
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(byKey);
}
