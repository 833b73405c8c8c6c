import { type BaseLike, type IRI, isRdfxError, type Result } from '@rdfx/iri';
import { PrefixConflictError } from './errors.js';
import { bindingOf, type PrefixMap, prefixMap, type PrefixMapInit, put, remove } from './prefix-map.js';

/** Chooses the namespace for a prefix that two maps disagree on, or gives `undefined` to leave the conflict. */
export type ConflictResolver = (prefix: string, first: IRI, second: IRI) => BaseLike | null | undefined;

/** As {@link merge}, with a conflict as a result. */
export function tryMerge(
  a: PrefixMapInit,
  b: PrefixMapInit,
  resolver?: ConflictResolver,
): Result<PrefixMap, PrefixConflictError> {
  let merged = prefixMap(a);
  const conflicts: string[] = [];
  for (const [prefix, second] of prefixMap(b)) {
    const first = bindingOf(merged, prefix)?.namespace;
    const chosen = !first || first.equals(second) ? second : resolver?.(prefix, first, second);
    if (chosen === undefined || chosen === null) conflicts.push(prefix);
    else merged = put(merged, prefix, chosen);
  }
  return conflicts.length ? { ok: false, error: new PrefixConflictError(conflicts) } : { ok: true, value: merged };
}

/** The mappings of both. Throws a {@link PrefixConflictError} that lists every conflict `resolver` leaves open. */
export function merge(a: PrefixMapInit, b: PrefixMapInit, resolver?: ConflictResolver): PrefixMap {
  const result = tryMerge(a, b, resolver);
  if (!result.ok) throw result.error;
  return result.value;
}

/** As {@link add}, with a conflict or an illegal prefix as a result. */
export function tryAdd(map: PrefixMap, prefix: string, namespace: BaseLike): Result<PrefixMap> {
  try {
    return tryMerge(map, [[prefix, namespace]]);
  } catch (error) {
    if (isRdfxError(error)) return { ok: false, error };
    throw error;
  }
}

/** Adds a mapping. Throws a {@link PrefixConflictError} if the prefix already stands for another namespace. */
export function add(map: PrefixMap, prefix: string, namespace: BaseLike): PrefixMap {
  return merge(map, [[prefix, namespace]]);
}

/** The map without these prefixes. Unknown ones are ignored. */
export function drop(map: PrefixMap, prefixes: Iterable<string>): PrefixMap {
  return (typeof prefixes === 'string' ? [prefixes] : [...prefixes]).reduce(remove, map);
}
