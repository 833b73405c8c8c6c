import { type Description, difference } from '@rdfx/description';
import { forEachTriple, type Pair, pairsAmong } from '@rdfx/description/internal';
import type { IRI } from '@rdfx/iri';
import { type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import { changedPositions, valueAt } from '@rdfx/term/internal';
import type { Descriptions, Graph } from '../graph.js';
import { Gains } from './gains.js';
import type { Filer, IndexKind } from './kinds.js';
import { Table } from './table.js';

/** A new table pays once this many steps for each triple have gone into working around the old one. */
const WASTE_PER_TRIPLE = 2;

/**
 * Finds triples by key in several versions of a graph. Its table is of one version. For the others it only knows where
 * to look: where a subject's description is the very one of the table, the rows hold. Any other is asked
 * for those rows and for what it has gained.
 */
export class TripleIndex {
  readonly #kind: IndexKind;
  readonly #table: Table;
  readonly #gains = new Map<number, Gains>();
  #latest: Descriptions;
  /** The steps that may still be spent on versions other than the table's. */
  #credit: number;

  constructor(graph: Graph, kind: IndexKind) {
    this.#kind = kind;
    this.#table = new Table(graph, kind);
    this.#latest = graph.bySubject;
    this.#credit = WASTE_PER_TRIPLE * graph.size;
  }

  /** Whether the graph would be better served by an index of its own. */
  isWornFor(graph: Graph): boolean {
    return this.#credit < 0 && graph.bySubject !== this.#table.descriptions;
  }

  /** Takes in another version, at a cost that follows the edits since the last one. It stops once it is worn. */
  cover({ bySubject }: Graph): void {
    for (const rank of changedPositions(this.#latest, bySubject)) {
      const before = valueAt(this.#latest, rank);
      const after = valueAt(bySubject, rank);
      if (!after) continue;
      const gained = before ? difference(after, before) : after;
      this.#credit -= 1 + gained.size;
      if (this.#credit < 0) return;
      const file: Filer = (key, predicate, object) => this.#gainsOf(key).add(rank, [predicate, object]);
      forEachTriple(gained, (predicate, object) => this.#kind(predicate, object, file));
    }
    this.#latest = bySubject;
  }

  #gainsOf(key: ObjectTerm): Gains {
    const number = this.#table.keys.add(key);
    const gains = this.#gains.get(number) ?? new Gains();
    this.#gains.set(number, gains);
    return gains;
  }

  /** About how many triples `triples` gives: exactly for the table's version, and 0 only if there are none. */
  estimate(graph: Graph, key: ObjectTerm, predicate?: IRI): number {
    const number = this.#table.keys.find(key);
    if (number < 0) return 0;
    const gains = graph.bySubject === this.#table.descriptions ? undefined : this.#gains.get(number);
    return this.#table.count(number, predicate) + (gains?.size ?? 0);
  }

  /** The triples of a covered version under `key`, in the graph's order. `predicate` narrows those of an object. */
  triples(graph: Graph, key: ObjectTerm, predicate?: IRI): Iterable<Quad> {
    const number = this.#table.keys.find(key);
    if (number < 0) return [];
    return graph.bySubject === this.#table.descriptions
      ? this.#fromTable(graph, number, predicate)
      : this.#fromTableAndEdits(graph, number, predicate);
  }

  *#fromTable({ bySubject, name }: Graph, number: number, predicate?: IRI): Generator<Quad> {
    const { ranks, predicates, objects } = this.#table;
    const rows = this.#table.rows(number, predicate);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      const description = valueAt(bySubject, ranks[row]);
      if (description) yield new Quad(description.subject, predicates[row], objects[row], name);
    }
  }

  /** Merges the table's rows with the gains. Both are in order of rank. */
  *#fromTableAndEdits({ bySubject, name }: Graph, number: number, predicate?: IRI): Generator<Quad> {
    const { ranks, predicates, objects, descriptions } = this.#table;
    const rows = this.#table.rows(number, predicate);
    const gains = this.#gains.get(number);
    const gainedRanks = this.#ranksOf(gains);
    const rankOfRow = (at: number): number => (at < rows.length ? ranks[rows[at]] : Infinity);
    for (let at = 0, gainedAt = 0; at < rows.length || gainedAt < gainedRanks.length;) {
      const gainedRank = gainedAt < gainedRanks.length ? gainedRanks[gainedAt] : Infinity;
      const rank = Math.min(rankOfRow(at), gainedRank);
      if (rank === gainedRank) gainedAt++;
      const description = valueAt(bySubject, rank);
      const isUnchanged = description && description === valueAt(descriptions, rank);
      const doubtful: Pair[] = [];
      for (; rankOfRow(at) === rank; at++) {
        const row = rows[at];
        if (isUnchanged) yield new Quad(description.subject, predicates[row], objects[row], name);
        else doubtful.push([predicates[row], objects[row]]);
      }
      if (!isUnchanged) yield* this.#confirmed(description, doubtful.concat(gains?.at(rank) ?? []), predicate, name);
    }
  }

  #ranksOf(gains: Gains | undefined): ArrayLike<number> {
    if (!gains) return [];
    if (!gains.isSorted) this.#credit -= gains.size;
    return gains.ranks();
  }

  #confirmed(description: Description | undefined, candidates: Pair[], predicate?: IRI, name?: Resource): Quad[] {
    this.#credit -= candidates.length;
    if (!description) return [];
    const wanted = predicate ? candidates.filter((pair) => predicate.equals(pair[0])) : candidates;
    return pairsAmong(description, wanted).map((pair) => new Quad(description.subject, ...pair, name));
  }
}

/** For each kind, the indexes by the descriptions they cover, and the latest of each lineage. They go with their graphs. */
const known = /* @__PURE__ */ new Map<IndexKind, WeakMap<object, TripleIndex>>();

/** The index of a graph, which is built on first use or taken over from another version. */
export function indexOf(graph: Graph, kind: IndexKind): TripleIndex {
  let indexes = known.get(kind);
  if (!indexes) known.set(kind, (indexes = new WeakMap()));
  const own = indexes.get(graph.bySubject);
  if (own && !own.isWornFor(graph)) return own;

  let index = indexes.get(graph.lineage);
  index?.cover(graph);
  if (!index || index.isWornFor(graph)) index = new TripleIndex(graph, kind);
  indexes.set(graph.bySubject, index).set(graph.lineage, index);
  return index;
}
