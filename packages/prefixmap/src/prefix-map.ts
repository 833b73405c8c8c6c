import { type BaseLike, coerceBase, type IRI, RdfxError } from '@rdfx/iri';
import { showValue } from '@rdfx/iri/internal';
import { isValidPrefix } from './names.js';
import { find, insert, type Tree, valuesOf, without } from './tree.js';

/** What a prefix map can be made from: an object, pairs, a `Map` or another prefix map. */
export type PrefixMapInit = Iterable<readonly [string, BaseLike]> | Readonly<Record<string, BaseLike>>;

export interface Binding {
  readonly prefix: string;
  readonly namespace: IRI;
  /** Its place in insertion order. */
  readonly rank: number;
}

/** How many mappings `console.log` shows. */
const MAX_SHOWN = 40;

/** An immutable map from prefixes to namespaces, made by {@link prefixMap}. It iterates in insertion order. */
export class PrefixMap implements Iterable<[prefix: string, namespace: IRI]> {
  /** The number of prefixes. */
  readonly size: number;

  /** @internal */
  constructor(
    size = 0,
    /** @internal */ readonly nextRank = 0,
    /** @internal */ readonly byPrefix?: Tree<Binding>,
    /** @internal */ readonly byNamespace?: Tree<Binding>,
  ) {
    this.size = size;
  }

  /** Whether `other` has the same mappings, in any order. */
  equals(other: PrefixMap | null | undefined): boolean {
    return (
      other?.size === this.size &&
      [...other].every(([prefix, namespace]) => find(this.byPrefix, prefix)?.namespace.equals(namespace))
    );
  }

  /** Iterates `[prefix, namespace]`. */
  *[Symbol.iterator](): IterableIterator<[prefix: string, namespace: IRI]> {
    for (const binding of valuesOf(this.byPrefix).sort((a, b) => a.rank - b.rank)) {
      yield [binding.prefix, binding.namespace];
    }
  }

  /** One line for each mapping, for people to read. {@link toTurtle} gives directives. */
  toString(): string {
    return [...this].map(([prefix, namespace]) => `${prefix}: <${namespace.value}>`).join('\n');
  }

  /** An object from prefix to namespace, which {@link prefixMap} takes back. */
  toJSON(): Record<string, string> {
    return Object.fromEntries([...this].map(([prefix, namespace]) => [prefix, namespace.value]));
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    if (this.size === 0) return 'PrefixMap(0) {}';
    const lines = String(this).split('\n', MAX_SHOWN);
    if (this.size > MAX_SHOWN) lines.push('…');
    return `PrefixMap(${this.size}) {\n  ${lines.join('\n  ')}\n}`;
  }
}

export function bindingOf(map: PrefixMap, prefix: string): Binding | undefined {
  return find(prefixMap(map).byPrefix, prefix);
}

function placeByNamespace({ namespace, rank }: Binding): { key: string; rank: number } {
  return { key: namespace.value, rank };
}

/** Maps `prefix` to `namespace`, whatever it stood for before. An existing prefix keeps its place in the order. */
export function put(map: PrefixMap, prefix: string, namespace: BaseLike): PrefixMap {
  if (typeof prefix !== 'string' || !isValidPrefix(prefix)) {
    throw new RdfxError('INVALID_PREFIX', `Invalid prefix: ${showValue(prefix)}`);
  }
  const { size, nextRank, byPrefix, byNamespace } = prefixMap(map);
  const old = find(byPrefix, prefix);
  const binding = { prefix, namespace: coerceBase(namespace), rank: old?.rank ?? nextRank };
  if (old?.namespace.equals(binding.namespace)) return map;
  const added = old ? 0 : 1;
  const others = old ? without(byNamespace, placeByNamespace(old)) : byNamespace;
  return new PrefixMap(
    size + added,
    nextRank + added,
    insert(byPrefix, { key: prefix, rank: 0, value: binding }),
    insert(others, { ...placeByNamespace(binding), value: binding }),
  );
}

/** The map without `prefix`. */
export function remove(map: PrefixMap, prefix: string): PrefixMap {
  const { size, nextRank, byPrefix, byNamespace } = prefixMap(map);
  const old = find(byPrefix, prefix);
  if (!old) return map;
  return new PrefixMap(
    size - 1,
    nextRank,
    without(byPrefix, { key: prefix, rank: 0 }),
    without(byNamespace, placeByNamespace(old)),
  );
}

/** Makes a prefix map. Where pairs repeat a prefix, the last one wins. Throws `INVALID_PREFIX` unless each is legal. */
export function prefixMap(init: PrefixMapInit = []): PrefixMap {
  if (init instanceof PrefixMap) return init;
  let map = new PrefixMap();
  for (const pair of pairsOf(init)) {
    if (!isPair(pair)) throw notAPrefixMap(`${showValue(init)}, which holds ${showValue(pair)} in place of a pair`);
    map = put(map, pair[0], pair[1]);
  }
  return map;
}

function notAPrefixMap(what: string): RdfxError {
  return new RdfxError('INVALID_ARGUMENT', `Not a prefix map: ${what}`);
}

function isPair(value: unknown): boolean {
  return Array.isArray(value);
}

function isIterable(init: PrefixMapInit): init is Iterable<readonly [string, BaseLike]> {
  return Symbol.iterator in init;
}

function isStructuredClone(init: object): boolean {
  return 'nextRank' in init && typeof init.nextRank === 'number';
}

function pairsOf(init: PrefixMapInit): Iterable<readonly [string, BaseLike]> {
  if (Object(init) !== init || typeof init === 'function') throw notAPrefixMap(showValue(init));
  if (isIterable(init)) return init;
  if (isStructuredClone(init)) throw notAPrefixMap('a structured clone of one. Send map.toJSON() instead');
  return Object.entries(init);
}
