import type { Fact } from './shape.js';

/** An ordered relation between distinct nodes. Links of one colour have the same number of nodes. */
export interface Link {
  readonly color: number;
  readonly nodes: readonly number[];
}

/** Blank nodes and facts with all text reduced to colours, which depend on no label and no order of input. */
export interface Structure {
  /** The colour of each node. */
  readonly colors: readonly number[];
  readonly links: readonly Link[];
}

/** A part of a structure, and for each of its nodes the number that it has in the whole. */
export interface Part extends Structure {
  readonly members: readonly number[];
}

/** Numbers the patterns in text order. */
export function colorsOf(facts: readonly Fact[]): Map<string, number> {
  const patterns = [...new Set(facts.map(({ pattern }) => pattern))].sort();
  return new Map(patterns.map((pattern, color) => [pattern, color]));
}

export function structureOf(nodeCount: number, facts: readonly Fact[], colors = colorsOf(facts)): Structure {
  return {
    colors: new Array<number>(nodeCount).fill(0),
    links: facts.map(({ pattern, nodes }) => ({ color: colors.get(pattern) ?? 0, nodes })),
  };
}

/** Disjoint sets of the numbers below `count`. */
export class DisjointSets {
  readonly #parent: number[];

  constructor(count: number) {
    this.#parent = Array.from({ length: count }, (_, item) => item);
  }

  find(item: number): number {
    const parent = this.#parent;
    while (parent[item] !== item) {
      // Halving the path keeps later searches short.
      parent[item] = parent[parent[item]];
      item = parent[item];
    }
    return item;
  }

  join(a: number, b: number): void {
    this.#parent[this.find(a)] = this.find(b);
  }
}

/** The connected parts that the links make of `nodes`. */
export function partsOf({ colors, links }: Structure, nodes: Iterable<number> = colors.keys()): Part[] {
  const sets = new DisjointSets(colors.length);
  for (const link of links) for (const node of link.nodes) sets.join(node, link.nodes[0]);
  const parts = new Map<number, { members: number[]; colors: number[]; links: Link[] }>();
  const local = new Array<number>(colors.length);
  for (const node of nodes) {
    const root = sets.find(node);
    const part = parts.get(root) ?? { members: [], colors: [], links: [] };
    parts.set(root, part);
    local[node] = part.members.length;
    part.members.push(node);
    part.colors.push(colors[node]);
  }
  for (const link of links) {
    const part = parts.get(sets.find(link.nodes[0]));
    part?.links.push({ color: link.color, nodes: link.nodes.map((node) => local[node]) });
  }
  return [...parts.values()];
}

/** The structure as text, with its nodes numbered by `order`. Equal texts prove an isomorphism. */
export function certificate({ colors, links }: Structure, order: readonly number[]): string {
  const place = new Array<number>(order.length);
  for (const [index, node] of order.entries()) place[node] = index;
  const lines = links.map(({ color, nodes }) => `${color}:${nodes.map((node) => place[node]).join()}`);
  return `${order.map((node) => colors[node]).join()};${lines.sort().join(';')}`;
}
