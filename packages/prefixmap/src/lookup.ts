import { type BaseLike, coerceBase, IRI, type IriLike } from '@rdfx/iri';
import { isValidLocalName } from './names.js';
import type { PrefixMap } from './prefix-map.js';
import { find, floorKey } from './tree.js';

/** Whether `prefix` is mapped. */
export function hasPrefix(map: PrefixMap, prefix: string): boolean {
  return namespace(map, prefix) !== undefined;
}

/** The namespace that `prefix` stands for. */
export function namespace(map: PrefixMap, prefix: string): IRI | undefined {
  return find(map.byPrefix, prefix)?.namespace;
}

/** The first prefix that stands for exactly this namespace. */
export function prefix(map: PrefixMap, namespace: BaseLike): string | undefined {
  return find(map.byNamespace, coerceBase(namespace).value)?.prefix;
}

/** Every prefix, in insertion order. */
export function prefixes(map: PrefixMap): string[] {
  return Array.from(map, ([prefix]) => prefix);
}

/** Every namespace once, in insertion order. */
export function namespaces(map: PrefixMap): IRI[] {
  return [...new Map(Array.from(map, ([, namespace]) => [namespace.value, namespace])).values()];
}

/** The IRI of a prefixed name such as `ex:foo`, with backslash escapes undone; `undefined` for an unknown prefix. */
export function expand(map: PrefixMap, name: string): IRI | undefined {
  const colon = name.indexOf(':');
  const base = colon < 0 ? undefined : namespace(map, name.slice(0, colon));
  return base && new IRI(base.value + name.slice(colon + 1).replace(/\\(.)/g, '$1'));
}

/**
 * The IRI as a prefixed name, from the longest namespace that gives a legal one, or `undefined`. Names that would need
 * backslash escapes do not count: the whole IRI reads better.
 */
export function shrink(map: PrefixMap, value: IriLike): string | undefined {
  const text = coerceBase(value).value;
  let limit = text;
  // Every namespace that starts the IRI sorts before it, the longest one last.
  for (let key; (key = floorKey(map.byNamespace, limit)) !== undefined;) {
    let shared = key.length;
    if (text.startsWith(key)) {
      const local = text.slice(shared);
      if (!local.includes('\\') && isValidLocalName(local)) return `${prefix(map, key) ?? ''}:${local}`;
      if (shared-- === 0 || /[/#]/.test(local)) break;
    } else {
      for (shared = 0; key.charCodeAt(shared) === text.charCodeAt(shared);) shared++;
    }
    limit = text.slice(0, shared);
  }
  return undefined;
}
