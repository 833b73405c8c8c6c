import { forEachTriple } from '@rdfx/description/internal';
import type { IRI, TermLike } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import type { Descriptions, Graph } from '../graph.js';
import type { Filer, IndexKind } from './kinds.js';
import { Numbering } from './numbering.js';

/** Row numbers of a table, in the graph's order. */
export type Rows = ArrayLike<number>;

/** Up to this many rows, picking out those of one predicate is quicker than keeping them grouped. */
const FEW_ROWS = 16;

/** Sorts rows by key with a counting sort. The rows of key `n` are in `order` from `starts[n]` up to `starts[n + 1]`. */
function sortByKey(keyOfRow: readonly number[], keyCount: number): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (let row = 0; row < keyOfRow.length; row++) starts[keyOfRow[row]]++;
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  const order = new Int32Array(keyOfRow.length);
  for (let row = keyOfRow.length - 1; row >= 0; row--) order[--starts[keyOfRow[row]]] = row;
  return { order, starts };
}

/** The triples of one version of a graph, filed by key. They are kept in columns, with no object for each. */
export class Table {
  readonly descriptions: Descriptions;
  /** For each row, the rank of its subject in the graph. */
  readonly ranks: Int32Array;
  readonly predicates: readonly IRI[];
  readonly objects: readonly ObjectTerm[];
  readonly keys = new Numbering();
  readonly #order: Int32Array;
  readonly #starts: Int32Array;
  /** The rows of a key by predicate, for the keys with many rows that were asked for so. */
  readonly #grouped = new Map<number, Map<string, number[]>>();

  constructor({ bySubject, size }: Graph, kind: IndexKind) {
    // Most kinds file a triple at most once. Making room for that at the start is far quicker than growing.
    const ranks = new Array<number>(size);
    const keyOfRow = new Array<number>(size);
    const predicates = new Array<IRI>(size);
    const objects = new Array<ObjectTerm>(size);
    let rows = 0;
    let rank = 0;
    const file: Filer = (key, predicate, object) => {
      keyOfRow[rows] = this.keys.add(key);
      ranks[rows] = rank;
      predicates[rows] = predicate;
      objects[rows++] = object;
    };
    const visit = (predicate: IRI, object: ObjectTerm): void => kind(predicate, object, file);
    bySubject.forEach((description, _, ownRank) => {
      rank = ownRank;
      forEachTriple(description, visit);
    });
    for (const column of [ranks, keyOfRow, predicates, objects]) column.length = rows;

    const { order, starts } = sortByKey(keyOfRow, this.keys.size);
    this.descriptions = bySubject;
    this.ranks = new Int32Array(ranks);
    this.predicates = predicates;
    this.objects = objects;
    this.#order = order;
    this.#starts = starts;
  }

  /** The number of rows of the key with this number, and with `predicate` if one is given. */
  count(key: number, predicate?: TermLike): number {
    // Keys that were numbered after the table was made have no rows.
    if (key + 1 >= this.#starts.length) return 0;
    return predicate ? this.rows(key, predicate).length : this.#starts[key + 1] - this.#starts[key];
  }

  /** The rows of the key with this number, and with `predicate` if one is given. */
  rows(key: number, predicate?: TermLike): Rows {
    const count = this.count(key);
    const start = count ? this.#starts[key] : 0;
    if (count > FEW_ROWS) {
      return predicate
        ? (this.#byPredicate(key).get(predicate.value) ?? [])
        : this.#order.subarray(start, start + count);
    }
    const rows: number[] = [];
    for (let at = start; at < start + count; at++) {
      const row = this.#order[at];
      if (!predicate || this.predicates[row].value === predicate.value) rows.push(row);
    }
    return rows;
  }

  #byPredicate(key: number): Map<string, number[]> {
    const known = this.#grouped.get(key);
    if (known) return known;
    const groups = new Map<string, number[]>();
    for (const row of this.#order.subarray(this.#starts[key], this.#starts[key + 1])) {
      const { value } = this.predicates[row];
      const group = groups.get(value);
      if (group) group.push(row);
      else groups.set(value, [row]);
    }
    this.#grouped.set(key, groups);
    return groups;
  }
}
