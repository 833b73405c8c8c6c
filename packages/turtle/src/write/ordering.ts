import { compare, type ObjectTerm, type Quad, type Term } from '@rdfx/term';
import { TYPE } from '../vocabulary.js';
import { isNested, usageOf, type Usages } from './blank-nodes.js';
import { propertiesOf, type Property, type Section, type Subject } from './outline.js';

/** Each blank node's place in an order that does not depend on labels; `undefined` to sort by label. */
export type Ranks = ReadonlyMap<string, number> | undefined;

/** As `compare`, with blank nodes after all else and in the order of their ranks. */
function compareRanked(a: Term, b: Term, ranks: Ranks): number {
  for (; a.termType === 'Quad' && b.termType === 'Quad'; a = a.object, b = b.object) {
    const order = compareRanked(a.subject, b.subject, ranks) || compare(a.predicate, b.predicate);
    if (order) return order;
  }
  const isBlankA = a.termType === 'BlankNode';
  const isBlankB = b.termType === 'BlankNode';
  if (ranks && isBlankA && isBlankB) return (ranks.get(a.value) ?? 0) - (ranks.get(b.value) ?? 0);
  return Number(isBlankA) - Number(isBlankB) || compare(a, b);
}

export function sortQuads(quads: Quad[], ranks: Ranks): Quad[] {
  return quads.sort((a, b) => compareRanked(a.graph, b.graph, ranks) || compareRanked(a, b, ranks));
}

function firstDifference<Item>(a: readonly Item[], b: readonly Item[], order: (a: Item, b: Item) => number): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const result = order(a[index], b[index]);
    if (result) return result;
  }
  return a.length - b.length;
}

function isType([predicate]: Property): boolean {
  return predicate.value === TYPE.value;
}

/** Moves `a` to the front. */
export function typeFirst(properties: readonly Property[]): readonly Property[] {
  const index = properties.findIndex(isType);
  return index > 0 ? [properties[index], ...properties.toSpliced(index, 1)] : properties;
}

/**
 * Sorts graphs, subjects, predicates and objects. Blank nodes go by what is written inside them, so that a change
 * elsewhere does not move them; ranks only settle ties.
 */
export function sortSections(sections: Section[], usages: Usages, ranks: Ranks): void {
  const compareProperties = (a: Subject | undefined, b: Subject | undefined): number =>
    firstDifference(
      propertiesOf(a),
      propertiesOf(b),
      (x, y) => compare(x[0], y[0]) || firstDifference(x[1], y[1], compareWritten),
    );

  /** Compares what would be written for two objects, labels aside. */
  const compareWritten = (a: ObjectTerm, b: ObjectTerm): number => {
    let x = usageOf(usages, a);
    let y = usageOf(usages, b);
    if (!x || !y) return compareRanked(a, b, ranks);
    if (!isNested(x) || !isNested(y)) return Number(isNested(x)) - Number(isNested(y));
    // Lists are walked in a loop, as only the depth of brackets is limited.
    for (; x?.cell && y?.cell; x = x.cell.rest, y = y.cell.rest) {
      const order = compareWritten(x.cell.first, y.cell.first);
      if (order) return order;
    }
    if (!x || !y) return Number(!!x) - Number(!!y);
    return Number(!!x.cell) - Number(!!y.cell) || compareProperties(x.subject, y.subject);
  };
  const compareObjects = (a: ObjectTerm, b: ObjectTerm): number => compareWritten(a, b) || compareRanked(a, b, ranks);

  sections.sort((a, b) => compareRanked(a.name, b.name, ranks));
  for (const section of sections) {
    const depthOf = ({ description }: Subject): number => {
      const usage = usageOf(usages, description.subject);
      return isNested(usage) ? usage.depth : 0;
    };
    // The deepest go first, so that each node is sorted before it is compared.
    for (const subject of section.subjects.toSorted((a, b) => depthOf(b) - depthOf(a))) {
      subject.properties = propertiesOf(subject).sort(([a], [b]) => compare(a, b));
      for (const [, objects, reifiers] of subject.properties) {
        objects.sort(compareObjects);
        reifiers?.forEach((terms) => terms.sort(compareObjects));
      }
    }
    section.subjects = section.subjects
      .filter(({ description }) => !isNested(usageOf(usages, description.subject)))
      .sort((a, b) => {
        const x = a.description.subject;
        const y = b.description.subject;
        const areBlank = ranks && x.termType === 'BlankNode' && y.termType === 'BlankNode';
        return (areBlank ? compareProperties(a, b) : 0) || compareRanked(x, y, ranks);
      });
  }
}
