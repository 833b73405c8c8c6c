import type { ObjectTerm, Quad, Term } from '@rdfx/term';
import { FIRST, NIL, REIFIES, REST } from '../vocabulary.js';
import { isNested, type Usage, usageOf, type Usages } from './blank-nodes.js';
import { propertiesOf, type Property } from './outline.js';

/** Past this depth a node gets a label and starts again at the margin, which keeps the output's size linear. */
const MAX_NESTING = 12;

/** Labels one node of each ring of nested nodes: the first that `order` leads to. */
function breakCycles(order: Iterable<Usage>): void {
  for (const start of order) {
    let usage: Usage | undefined = start;
    for (; isNested(usage) && !usage.reachedFrom; usage = usage.parent) usage.reachedFrom = start;
    if (isNested(usage) && usage.reachedFrom === start) usage.isLabelled = true;
  }
}

/** The one object of a property that has no annotation. */
function soleObject(properties: readonly Property[], { value }: Term): ObjectTerm | undefined {
  const property = properties.find(([predicate]) => predicate.value === value);
  return property?.[1].length === 1 && !property[2] ? property[1][0] : undefined;
}

function isInNamedGraph({ section }: Usage): boolean {
  return section.name.termType !== 'DefaultGraph';
}

/** A nested cell has just `rdf:first` and `rdf:rest`. A list that is a subject needs something more said of it. */
function hasSizeOfCell(usage: Usage): boolean {
  // Moving annotations may have left a larger description with just the two.
  const size = usage.subject?.properties?.length ?? usage.subject?.description.size ?? 0;
  if (usage.isLabelled) return false;
  return usage.place === undefined ? size > 2 : usage.place === 'object' && size === 2;
}

/** Works back from each `rdf:nil` over the nodes that have one `rdf:first` and one `rdf:rest`. */
function findLists(usages: Usages): void {
  for (const last of usages.values()) {
    let rest: Usage | undefined;
    for (let usage: Usage | undefined = last; usage && hasSizeOfCell(usage); usage = usage.parent) {
      const properties = propertiesOf(usage.subject);
      const first = soleObject(properties, FIRST);
      const next = soleObject(properties, REST);
      if (!first || !next || (rest ? usageOf(usages, next) !== rest : !NIL.equals(next))) break;
      // In a named graph, N3.js puts the link to a triple term in `( )` into the default graph.
      if (first.termType === 'Quad' && isInNamedGraph(usage)) break;
      usage.cell = { first, rest };
      rest = usage;
    }
  }
}

/** The triple that a node reifies, if `<< s p o >>` can stand for the node where it is. */
function reifiedBy(usage: Usage): Quad | undefined {
  if (usage.isLabelled || usage.cell || usage.place === 'annotation') return undefined;
  // In a named graph, N3.js puts the link to `<< … >>` in a list, and one inside another, into the default graph.
  if ((usage.parent?.cell || usage.place === 'reifiedTriple') && isInNamedGraph(usage)) return undefined;
  const properties = propertiesOf(usage.subject);
  // Only of a subject can more be said.
  if (usage.place !== undefined && properties.length > 1) return undefined;
  const triple = soleObject(properties, REIFIES);
  return triple?.termType === 'Quad' ? triple : undefined;
}

/** Settles the form of a node, once that of its parent is settled. */
function settle(usage: Usage): void {
  const { parent } = usage;
  const continuesList = parent?.cell?.rest === usage && !parent.isLabelled;
  const outerDepth = isNested(parent) ? parent.depth : 0;
  usage.depth = continuesList || !isNested(usage) ? outerDepth : outerDepth + 1;
  if (usage.depth > MAX_NESTING) usage.isLabelled = true;
  usage.reified = usage.section.hasReifiers ? reifiedBy(usage) : undefined;
  if (usage.place !== 'reifiedTriple') return;
  // Between `<<` and `>>`, the only nodes without a label are `[]` and `<< … >>`.
  if (!parent?.reified || (usage.subject && !usage.reified)) {
    usage.isLabelled = true;
    usage.reified = undefined;
  }
}

function settleFromOutside(usages: Usages): void {
  for (const start of usages.values()) {
    const path: Usage[] = [];
    for (let usage: Usage | undefined = start; usage && !usage.isLabelled && usage.depth < 0; usage = usage.parent)
      path.push(usage);
    path.reverse().forEach(settle);
  }
}

/** Decides which nodes are nested, and which are lists or reified triples. `order` settles where rings are cut. */
export function planNesting(usages: Usages, order: Iterable<Usage>): void {
  breakCycles(order);
  findLists(usages);
  settleFromOutside(usages);
}
