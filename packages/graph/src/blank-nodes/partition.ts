import type { Structure } from './structure.js';

/**
 * Colour refinement in O(m log n), after Hopcroft. Nodes and links are both vertices, kept in one array in which each
 * cell of look-alikes is a range. A cell is known by where it starts, and cells are always split in an order that follows
 * from the structure alone, so isomorphic structures get the same cells.
 */
export class Partition {
  /** The vertices by cell: first the nodes, then link `i` as `nodeCount + i`. */
  readonly vertices: number[];
  /** Where each vertex's cell starts. */
  readonly cellOf: number[];
  /** At a cell's start, its size. */
  readonly sizeOf: number[];
  readonly #placeOf: number[];
  /** For each vertex, pairs of a neighbour and the slot of the link that joins them. */
  readonly #edges: number[][];
  readonly #queue: number[] = [];
  readonly #isQueued: Uint8Array;

  constructor({ colors, links }: Structure) {
    const nodeCount = colors.length;
    const all = [...colors, ...links.map(({ color }) => color)];
    const isLink = (vertex: number): boolean => vertex >= nodeCount;
    const order = (a: number, b: number): number => Number(isLink(a)) - Number(isLink(b)) || all[a] - all[b];
    this.#edges = all.map(() => []);
    links.forEach(({ nodes }, index) => {
      nodes.forEach((node, slot) => {
        this.#edges[node].push(nodeCount + index, slot);
        this.#edges[nodeCount + index].push(node, slot);
      });
    });
    this.vertices = [...all.keys()].sort(order);
    this.cellOf = all.map(() => 0);
    this.sizeOf = all.map(() => 0);
    this.#placeOf = all.map(() => 0);
    this.#isQueued = new Uint8Array(all.length);
    let cell = 0;
    this.vertices.forEach((vertex, place) => {
      if (order(vertex, this.vertices[cell]) !== 0) cell = place;
      this.#assign(vertex, place, cell);
      this.#enqueue(cell);
    });
    this.#refine();
  }

  /** Gives a vertex a cell of its own, and follows up what that tells apart. */
  singleOut(vertex: number): void {
    this.#split(this.cellOf[vertex], [vertex], new Map());
    this.#refine();
  }

  #assign(vertex: number, place: number, cell: number): void {
    this.vertices[place] = vertex;
    this.#placeOf[vertex] = place;
    this.cellOf[vertex] = cell;
    this.sizeOf[cell]++;
  }

  #enqueue(cell: number): void {
    if (!this.#isQueued[cell]) this.#queue.push(cell);
    this.#isQueued[cell] = 1;
  }

  #refine(): void {
    for (let splitter = this.#queue.pop(); splitter !== undefined; splitter = this.#queue.pop()) {
      this.#isQueued[splitter] = 0;
      const bySlot = [...this.#neighborCounts(splitter)].sort(([a], [b]) => a - b);
      for (const [, counts] of bySlot) this.#splitAll(counts);
    }
  }

  /** For each slot, how many edges lead from a cell to each vertex that is not yet alone in its own. */
  #neighborCounts(cell: number): Map<number, Map<number, number>> {
    const countsBySlot = new Map<number, Map<number, number>>();
    for (let place = cell; place < cell + this.sizeOf[cell]; place++) {
      const edges = this.#edges[this.vertices[place]];
      for (let index = 0; index < edges.length; index += 2) {
        const neighbor = edges[index];
        const slot = edges[index + 1];
        if (this.sizeOf[this.cellOf[neighbor]] === 1) continue;
        const counts = countsBySlot.get(slot) ?? new Map<number, number>();
        counts.set(neighbor, (counts.get(neighbor) ?? 0) + 1);
        countsBySlot.set(slot, counts);
      }
    }
    return countsBySlot;
  }

  #splitAll(counts: Map<number, number>): void {
    const { cellOf } = this;
    const touched = [...counts.keys()].sort(
      (a, b) => cellOf[a] - cellOf[b] || (counts.get(a) ?? 0) - (counts.get(b) ?? 0),
    );
    for (let start = 0, end = 0; start < touched.length; start = end) {
      const cell = cellOf[touched[start]];
      while (end < touched.length && cellOf[touched[end]] === cell) end++;
      this.#split(cell, touched.slice(start, end), counts);
    }
  }

  /** Moves `touched` to the end of their cell, as one new cell for each count. The untouched cost nothing. */
  #split(cell: number, touched: readonly number[], counts: Map<number, number>): void {
    const { sizeOf, vertices } = this;
    sizeOf[cell] -= touched.length;
    const pieces = sizeOf[cell] ? [cell] : [];
    let place = cell + sizeOf[cell];
    let piece = place;
    touched.forEach((vertex, index) => {
      if (index === 0 || counts.get(vertex) !== counts.get(touched[index - 1])) {
        piece = place;
        pieces.push(piece);
      }
      const displaced = vertices[place];
      vertices[this.#placeOf[vertex]] = displaced;
      this.#placeOf[displaced] = this.#placeOf[vertex];
      this.#assign(vertex, place, piece);
      place++;
    });
    // What the largest piece would tell follows from the others, unless the whole cell is still waiting.
    const spared = this.#isQueued[cell] ? undefined : pieces.reduce((a, b) => (sizeOf[b] > sizeOf[a] ? b : a));
    for (const other of pieces) if (other !== spared) this.#enqueue(other);
  }
}
