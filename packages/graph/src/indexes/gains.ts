import type { Pair } from '@rdfx/description/internal';

/** The triples that some version of a graph gained under one key, by the rank of their subject. */
export class Gains {
  readonly #byRank = new Map<number, Pair[]>();
  #sortedRanks: Int32Array | undefined;
  /** The number of triples. One that was gained again may count again. */
  size = 0;

  add(rank: number, pair: Pair): void {
    const pairs = this.#byRank.get(rank);
    const last = pairs?.at(-1);
    // Undo and redo gain the same triple over and over.
    if (last?.[0].equals(pair[0]) && last[1].equals(pair[1])) return;
    this.size++;
    if (pairs) {
      pairs.push(pair);
    } else {
      this.#byRank.set(rank, [pair]);
      this.#sortedRanks = undefined;
    }
  }

  /** Whether `ranks` can answer without sorting. */
  get isSorted(): boolean {
    return this.#sortedRanks !== undefined;
  }

  /** The ranks in order. Later gains do not change the array. */
  ranks(): Int32Array {
    return (this.#sortedRanks ??= Int32Array.from(this.#byRank.keys()).sort());
  }

  at(rank: number): readonly Pair[] {
    return this.#byRank.get(rank) ?? [];
  }
}
