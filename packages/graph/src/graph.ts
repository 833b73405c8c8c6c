import { type Description, quadsIn } from '@rdfx/description';
import { refuseData } from '@rdfx/description/internal';
import type { IRI } from '@rdfx/iri';
import type { PrefixMap } from '@rdfx/prefixmap';
import {
  type Quad,
  quadsToString,
  type Resource,
  type TermMap,
  termToString,
  withEntry,
  withoutEntry,
} from '@rdfx/term';

export type Descriptions = TermMap<Resource, Description>;

export interface GraphParts {
  readonly name: Resource | undefined;
  readonly prefixes: PrefixMap;
  readonly base: IRI | undefined;
  readonly size: number;
  readonly bySubject: Descriptions;
  /** Shared by all versions of one graph, so that they can take over each other's indexes. */
  readonly lineage: object;
}

/** Descriptions by subject, made by {@link graph}. It is immutable, and holds no empty description. */
export class Graph implements Iterable<Quad> {
  /** The graph's name, or `undefined` for a default graph. */
  readonly name: Resource | undefined;
  /** The prefixes that a writer uses unless told otherwise. */
  readonly prefixes: PrefixMap;
  /** The base that a writer uses unless told otherwise. */
  readonly base: IRI | undefined;
  /** The number of triples. */
  readonly size: number;
  /** @internal */
  readonly bySubject: Descriptions;
  /** @internal */
  readonly lineage: object;

  /** @internal */
  constructor(parts: GraphParts) {
    this.name = parts.name;
    this.prefixes = parts.prefixes;
    this.base = parts.base;
    this.size = parts.size;
    this.bySubject = parts.bySubject;
    this.lineage = parts.lineage;
  }

  /** Whether `other` has the same name and triples, in any order. Blank nodes are compared by label. */
  equals(other: Graph | null | undefined): boolean {
    return (
      isGraph(other) &&
      other.size === this.size &&
      (this.name ? this.name.equals(other.name) : !other.name) &&
      (other.bySubject === this.bySubject ||
        [...this.bySubject.values()].every((mine) => mine.equals(other.bySubject.get(mine.subject))))
    );
  }

  /** Iterates the triples by subject, in insertion order, as quads that carry the graph's name. */
  *[Symbol.iterator](): IterableIterator<Quad> {
    for (const description of this.bySubject.values()) yield* quadsIn(description, this.name);
  }

  /** The triples as Turtle-like text, for people to read. */
  toString(): string {
    return quadsToString(this);
  }

  /**
   * The quads as an array. JSON and `postMessage` make plain objects of them, which {@link graph} takes back.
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
    return `Graph(${this.size})\n${quadsToString(this, 30) || (this.name ? termToString(this.name) : '')}`.trimEnd();
  }
}

/** Whether `value` is a graph, from any copy of rdfx. */
export function isGraph(value: unknown): value is Graph {
  return typeof value === 'object' && value !== null && 'bySubject' in value && Symbol.iterator in value;
}

/** Throws unless `value` is a graph, and says what to do. */
export function checkGraph(value: unknown): asserts value is Graph {
  if (!isGraph(value))
    refuseData(value, ['graph'], 'Make one with Graph.graph(), or take one from a dataset with Dataset.get()');
}

export function withParts(graph: GraphParts, changes: Partial<GraphParts>): Graph {
  return new Graph({ ...graph, ...changes });
}

/** The graph with `next` in place of `old`, the description that it has of that subject. */
export function withDescription(graph: Graph, old: Description | undefined, next: Description): Graph {
  if (old ? next === old : !next.size) return graph;
  return withParts(graph, {
    size: graph.size - (old?.size ?? 0) + next.size,
    bySubject: next.size ? withEntry(graph.bySubject, next.subject, next) : withoutEntry(graph.bySubject, next.subject),
  });
}

/** Those of `subjects` that the graph describes, each once, in the graph's order. */
export function inGraphOrder(graph: Graph, subjects: Iterable<Resource>): Resource[] {
  const byRank = new Map(Array.from(subjects, (subject) => [graph.bySubject.rank(subject), subject]));
  byRank.delete(-1);
  return [...byRank].sort(([a], [b]) => a - b).map(([, subject]) => subject);
}
