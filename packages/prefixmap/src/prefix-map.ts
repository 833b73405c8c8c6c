import { type BaseLike, coerceBase, type IRI, RdfxError } from '@rdfx/iri';
import { isValidPrefix } from './names.js';
import { find, replace, type Tree, valuesOf } from './tree.js';

/** What a prefix map can be made from: an object, pairs, a `Map` or another prefix map. */
export type PrefixMapInit = Iterable<readonly [string, BaseLike]> | Readonly<Record<string, BaseLike>>;

export interface Binding {
  readonly prefix: string;
  readonly namespace: IRI;
  /** Its place in insertion order. */
  readonly rank: number;
}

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

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const lines = String(this).split('\n', 40).join('\n  ');
    return `PrefixMap(${this.size}) {${lines && `\n  ${lines}\n${this.size > 40 ? '  …\n' : ''}`}}`;
  }
}

/** Maps `prefix` to `namespace`, whatever it stood for before. An existing prefix keeps its place in the order. */
export function put(map: PrefixMap, prefix: string, namespace: BaseLike): PrefixMap {
  if (typeof prefix !== 'string' || !isValidPrefix(prefix)) {
    throw new RdfxError('INVALID_PREFIX', `Invalid prefix: ${JSON.stringify(prefix)}`);
  }
  const old = find(map.byPrefix, prefix);
  const binding = { prefix, namespace: coerceBase(namespace), rank: old?.rank ?? map.nextRank };
  if (old?.namespace.equals(binding.namespace)) return map;
  const byNamespace = old ? replace(map.byNamespace, old.namespace.value, old.rank) : map.byNamespace;
  return new PrefixMap(
    map.size + (old ? 0 : 1),
    map.nextRank + 1,
    replace(map.byPrefix, prefix, 0, binding),
    replace(byNamespace, binding.namespace.value, binding.rank, binding),
  );
}

/** Makes a prefix map. Where pairs repeat a prefix, the last one wins. Throws `INVALID_PREFIX` unless each is legal. */
export function prefixMap(init: PrefixMapInit = []): PrefixMap {
  if (init instanceof PrefixMap) return init;
  if (Object(init) !== init) throw new RdfxError('INVALID_ARGUMENT', `Not a prefix map: ${JSON.stringify(init)}`);
  let map = new PrefixMap();
  for (const [prefix, namespace] of isIterable(init) ? init : Object.entries(init)) map = put(map, prefix, namespace);
  return map;
}

function isIterable(init: PrefixMapInit): init is Iterable<readonly [string, BaseLike]> {
  return Symbol.iterator in init;
}
