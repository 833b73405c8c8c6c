import { type BaseLike, coerceBase, IRI, type IriLike } from '@rdfx/iri';
import { isValidLocalName } from './names.js';
import { bindingOf, type PrefixMap, prefixMap } from './prefix-map.js';
import { find, floorKey } from './tree.js';

/** Whether `prefix` is mapped. */
export function hasPrefix(map: PrefixMap, prefix: string): boolean {
  return namespace(map, prefix) !== undefined;
}

/** The namespace that `prefix` stands for. */
export function namespace(map: PrefixMap, prefix: string): IRI | undefined {
  return bindingOf(map, prefix)?.namespace;
}

/** The first prefix that stands for exactly this namespace. */
export function prefix(map: PrefixMap, namespace: BaseLike): string | undefined {
  return find(prefixMap(map).byNamespace, coerceBase(namespace).value)?.prefix;
}

/** Every prefix, in insertion order. */
export function prefixes(map: PrefixMap): string[] {
  return Array.from(prefixMap(map), ([prefix]) => prefix);
}

/** Every namespace once, in insertion order. */
export function namespaces(map: PrefixMap): IRI[] {
  const byText = new Map(Array.from(prefixMap(map), ([, namespace]) => [namespace.value, namespace]));
  return [...byText.values()];
}

/** The IRI of a prefixed name such as `ex:foo`, with backslash escapes undone; `undefined` for an unknown prefix. */
export function expand(map: PrefixMap, name: string): IRI | undefined {
  const colon = name.indexOf(':');
  const base = colon < 0 ? undefined : namespace(map, name.slice(0, colon));
  return base && new IRI(base.value + name.slice(colon + 1).replace(/\\(.)/g, '$1'));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/**
 * The IRI as a prefixed name, from the longest namespace that gives a legal one, or `undefined`. Names that would need
 * backslash escapes do not count: the whole IRI reads better.
 */
export function shrink(map: PrefixMap, value: IriLike): string | undefined {
  const text = coerceBase(value).value;
  const { byNamespace } = prefixMap(map);
  // Every namespace that starts the IRI sorts before it, the longest one last.
  let candidate = floorKey(byNamespace, text);
  while (candidate !== undefined) {
    if (text.startsWith(candidate)) {
      const local = text.slice(candidate.length);
      if (!local.includes('\\') && isValidLocalName(local)) return `${prefix(map, candidate) ?? ''}:${local}`;
      // A shorter namespace would leave the same delimiter in the name.
      if (candidate === '' || /[/#]/.test(local)) return undefined;
      candidate = floorKey(byNamespace, candidate.slice(0, -1));
    } else {
      candidate = floorKey(byNamespace, text.slice(0, sharedLength(candidate, text)));
    }
  }
  return undefined;
}
