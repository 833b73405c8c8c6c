import { Partition } from './partition.js';
import { certificate, DisjointSets, type Link, type Part, partsOf, type Structure } from './structure.js';

/** The steps that a search may take beyond refinement: a fixed allowance, and more for each node and link. */
const BASE_STEPS = 2_000_000;
const STEPS_PER_ITEM = 50;
/** Deeper searches are out of reach anyway, and this keeps the recursion far from the end of the stack. */
const MAX_DEPTH = 200;

/** What a search may still spend. Once `steps` is negative, orders are still valid but may depend on the input's order. */
export interface Budget {
  steps: number;
}

export function budgetFor({ colors, links }: Structure, baseSteps = BASE_STEPS): Budget {
  return { steps: baseSteps + STEPS_PER_ITEM * (colors.length + links.length) };
}

function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** How many ways there are to fill the slots of a link with distinct nodes from the same cells. */
function possibleLinks(nodes: readonly number[], { cellOf, sizeOf }: Partition): number {
  const taken = new Map<number, number>();
  return nodes.reduce((ways, node) => {
    const used = taken.get(cellOf[node]) ?? 0;
    taken.set(cellOf[node], used + 1);
    return ways * (sizeOf[cellOf[node]] - used);
  }, 1);
}

/**
 * What refinement left open, as independent parts. Nodes alone in their cell are settled, and links that hold for every
 * choice of nodes tell nothing: dropping both takes trees, stars and cliques apart without a search.
 */
function openParts({ colors, links }: Structure, partition: Partition): Part[] {
  const { cellOf, sizeOf } = partition;
  const isOpen = (node: number): boolean => sizeOf[cellOf[node]] > 1;
  const telling: Link[] = [];
  links.forEach((link, index) => {
    const color = cellOf[colors.length + index];
    const nodes = link.nodes.filter(isOpen);
    if (nodes.length > 1 && sizeOf[color] < possibleLinks(nodes, partition)) telling.push({ color, nodes });
  });
  return partsOf({ colors: cellOf.slice(0, colors.length), links: telling }, [...colors.keys()].filter(isOpen));
}

/** Settles each tie by the first node at hand. That is right whenever look-alikes really are interchangeable. */
function greedyOrder(partition: Partition, nodeCount: number): number[] {
  for (let place = 0; place < nodeCount; place++) {
    while (partition.sizeOf[place] > 1) partition.singleOut(partition.vertices[place]);
  }
  return partition.vertices.slice(0, nodeCount);
}

/** Singles out each node of the smallest cell in turn, and keeps the order with the least certificate. */
function search(structure: Part, partition: Partition, budget: Budget, depth: number): number[] {
  const { cellOf, sizeOf, vertices } = partition;
  const nodes = vertices.slice(0, structure.colors.length);
  const cell = cellOf[nodes.reduce((a, b) => (sizeOf[cellOf[b]] < sizeOf[cellOf[a]] ? b : a))];
  const orders = new Map<string, number[]>();
  const orbits = new DisjointSets(nodes.length);
  const tried: number[] = [];
  for (const node of nodes.slice(cell, cell + sizeOf[cell])) {
    if (tried.some((other) => orbits.find(other) === orbits.find(node))) continue;
    budget.steps -= nodes.length + structure.links.length;
    if (budget.steps < 0) return greedyOrder(partition, nodes.length);
    tried.push(node);
    const order = canonicalOrder({ ...structure, colors: structure.colors.with(node, -1) }, budget, depth + 1);
    const text = certificate(structure, order);
    // Two orders with one certificate reveal a symmetry, and nodes that it exchanges need not both be tried.
    orders.get(text)?.forEach((twin, place) => orbits.join(twin, order[place]));
    orders.set(text, order);
  }
  const [[, least]] = [...orders].sort(([a], [b]) => compareTexts(a, b));
  return least;
}

/** The nodes in an order that gives isomorphic structures the same certificate, as long as the budget lasts. */
export function canonicalOrder(structure: Structure, budget: Budget, depth = 0): number[] {
  const nodeCount = structure.colors.length;
  if (nodeCount === 1) return [0];
  const partition = new Partition(structure);
  const parts = openParts(structure, partition);
  if (depth > MAX_DEPTH) budget.steps = -1;
  if (budget.steps < 0) return greedyOrder(partition, nodeCount);
  if (parts.at(0)?.members.length === nodeCount) return search(parts[0], partition, budget, depth);

  const solved = parts.map((part) => {
    const order = canonicalOrder(part, budget, depth + 1);
    return { text: certificate(part, order), nodes: order.map((node) => part.members[node]) };
  });
  solved.sort((a, b) => compareTexts(a.text, b.text));
  // Each open cell is filled again, in the order of the sorted parts.
  const order = partition.vertices.slice(0, nodeCount);
  const filled = order.map(() => 0);
  for (const { nodes } of solved) {
    for (const node of nodes) {
      const cell = partition.cellOf[node];
      order[cell + filled[cell]] = node;
      filled[cell]++;
    }
  }
  return order;
}
