import { refuseData } from '@rdfx/description/internal';
import { type Graph, isGraph } from '@rdfx/graph';
import type { IRI } from '@rdfx/iri';
import type { PrefixMap } from '@rdfx/prefixmap';
import {
  defaultGraph,
  type GraphName,
  type Quad,
  quadsToString,
  type TermMap,
  withEntry,
  withoutEntry,
} from '@rdfx/term';

/** A default graph and named graphs, made by {@link dataset}. It is immutable, and holds no empty named graph. */
export class Dataset implements Iterable<Quad> {
  /** The number of quads. */
  readonly size: number;
  /** The prefixes that a writer uses unless told otherwise. */
  readonly prefixes: PrefixMap;
  /** The base that a writer uses unless told otherwise. */
  readonly base: IRI | undefined;
  /** A dataset has no name, which is how the compiler tells a graph from one. */
  declare readonly name?: never;

  /** @internal */
  constructor(
    /** @internal The graphs that have triples, the default graph among them. */
    readonly byName: TermMap<GraphName, Graph>,
    size: number,
    /** @internal A default graph with no triples, which carries the prefixes and base. */
    readonly emptyGraph: Graph,
  ) {
    this.size = size;
    this.prefixes = emptyGraph.prefixes;
    this.base = emptyGraph.base;
  }

  /** Whether `other` has the same quads, in any order. Blank nodes are compared by label. */
  equals(other: Dataset | null | undefined): boolean {
    return (
      isDataset(other) &&
      other.size === this.size &&
      [...this.byName.values()].every((graph) => graph.equals(other.byName.get(graph.name ?? defaultGraph())))
    );
  }

  /** Iterates the quads by graph, in insertion order. */
  *[Symbol.iterator](): IterableIterator<Quad> {
    for (const graph of this.byName.values()) yield* graph;
  }

  /** The quads as TriG-like text, for people to read. */
  toString(): string {
    return quadsToString(this);
  }

  /**
   * The quads as an array. JSON and `postMessage` make plain objects of them, which {@link dataset} takes back.
   */
  toJSON(): Quad[] {
    return [...this];
  }

  /** @internal Tells Vue that there is nothing to track, so that it hands out this very object and no proxy. */
  get __v_skip(): boolean {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Dataset(${this.size})\n${quadsToString(this, 30)}`.trimEnd();
  }
}

/** Whether `value` is a dataset, from any copy of rdfx. */
export function isDataset(value: unknown): value is Dataset {
  return typeof value === 'object' && value !== null && 'byName' in value && Symbol.iterator in value;
}

/** Throws unless `value` is a dataset, and says what to do. */
export function checkDataset(value: unknown): asserts value is Dataset {
  if (!isDataset(value))
    refuseData(value, ['dataset'], 'Make one with Dataset.dataset(), or use @rdfx/graph for a graph');
}

/** Throws unless `value` is a graph or a dataset, and says what to do. */
export function checkGraphOrDataset(value: unknown): asserts value is Graph | Dataset {
  if (isGraph(value) || isDataset(value)) return;
  refuseData(value, ['graph', 'dataset'], 'Make one with Graph.graph() or Dataset.dataset()');
}

/** The dataset with `next` in place of the graph of that name. */
export function withGraph(dataset: Dataset, next: Graph): Dataset {
  const name = next.name ?? defaultGraph();
  const old = dataset.byName.get(name);
  if (old ? next === old : !next.size) return dataset;
  const byName = next.size ? withEntry(dataset.byName, name, next) : withoutEntry(dataset.byName, name);
  return new Dataset(byName, dataset.size - (old?.size ?? 0) + next.size, dataset.emptyGraph);
}
