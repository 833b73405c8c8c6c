import type { ObjectTerm, Term } from '@rdfx/term';
import { FIRST, NIL, REST } from '../vocabulary.js';
import { propertiesOf, type Property, type Section, type Subject } from './outline.js';

/** How the document uses one blank node. */
export interface Usage {
  readonly section: Section;
  /** What is said of it, if anything. */
  subject: Subject | undefined;
  /** How often it is an object or an annotation's reifier. */
  references: number;
  /** The blank subject of its reference, if there is one. */
  parent: Usage | undefined;
  /** Whether it needs a label: it is shared, in a triple term, in several graphs, or was chosen to end some nesting. */
  isLabelled: boolean;
  /** If it starts a well-formed list that can be written as `( … )`: its first member and the rest. */
  cell: { readonly first: ObjectTerm; readonly rest: Usage | undefined } | undefined;
  /** The node from which the search for rings first came here. */
  reachedFrom: Usage | undefined;
  /** How many brackets enclose it; -1 until known. */
  depth: number;
}

/** Usages by label. */
export type Usages = Map<string, Usage>;

/** Past this depth a node gets a label and starts again at the margin, which keeps the output's size linear. */
const MAX_NESTING = 12;

export function usageOf(usages: Usages, term: Term): Usage | undefined {
  return term.termType === 'BlankNode' ? usages.get(term.value) : undefined;
}

/** Whether the node is written in place of its one reference. */
export function isNested(usage: Usage | undefined): usage is Usage {
  return !!usage && !usage.isLabelled && usage.references === 1;
}

/** Counts the references to each blank node. */
export function findUsages(sections: readonly Section[]): Usages {
  const usages: Usages = new Map();
  for (const section of sections) {
    const see = (term: Term, needsLabel: boolean): Usage | undefined => {
      if (term.termType !== 'BlankNode') return undefined;
      let usage = usages.get(term.value);
      if (!usage) {
        usage = {
          section,
          subject: undefined,
          references: 0,
          parent: undefined,
          isLabelled: false,
          cell: undefined,
          reachedFrom: undefined,
          depth: -1,
        };
        usages.set(term.value, usage);
      }
      usage.isLabelled ||= needsLabel || usage.section !== section;
      return usage;
    };
    const refer = (object: ObjectTerm, parent: Usage | undefined): void => {
      const isInTripleTerm = object.termType === 'Quad';
      for (; object.termType === 'Quad'; object = object.object) see(object.subject, true);
      const usage = see(object, isInTripleTerm);
      if (!usage) return;
      usage.parent = parent;
      usage.isLabelled ||= ++usage.references > 1;
    };

    see(section.name, true);
    for (const subject of section.subjects) {
      const own = see(subject.description.subject, false);
      if (own) own.subject = subject;
      for (const [, objects, reifiers] of propertiesOf(subject)) {
        for (const object of objects) refer(object, own);
        reifiers?.forEach((terms) => terms.forEach((reifier) => refer(reifier, own)));
      }
    }
  }
  return usages;
}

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

/** Works back from each `rdf:nil` over the nested nodes that have one `rdf:first`, one `rdf:rest` and nothing else. */
function findLists(usages: Usages): void {
  for (const last of usages.values()) {
    let rest: Usage | undefined;
    // Moving annotations may have left a larger description with just the two.
    for (
      let usage: Usage | undefined = last;
      isNested(usage) && (usage.subject?.properties?.length ?? usage.subject?.description.size) === 2;
      usage = usage.parent
    ) {
      const properties = propertiesOf(usage.subject);
      const first = soleObject(properties, FIRST);
      const next = soleObject(properties, REST);
      if (!first || !next || (rest ? usageOf(usages, next) !== rest : !NIL.equals(next))) break;
      // In a named graph, N3.js puts the link after a triple term in `( )` into the default graph.
      if (first.termType === 'Quad' && usage.section.name.termType !== 'DefaultGraph') break;
      usage.cell = { first, rest };
      rest = usage;
    }
  }
}

function limitDepth(usages: Usages): void {
  for (const start of usages.values()) {
    const path: Usage[] = [];
    for (let usage: Usage | undefined = start; isNested(usage) && usage.depth < 0; usage = usage.parent)
      path.push(usage);
    for (const usage of path.reverse()) {
      const { parent } = usage;
      const continuesList = isNested(parent) && parent.cell?.rest === usage;
      usage.depth = (isNested(parent) ? parent.depth : 0) + (continuesList ? 0 : 1);
      if (usage.depth > MAX_NESTING) usage.isLabelled = true;
    }
  }
}

/** Decides which nodes are nested, and which of those are lists. `order` settles where rings are cut. */
export function planNesting(usages: Usages, order: Iterable<Usage>): void {
  breakCycles(order);
  findLists(usages);
  limitDepth(usages);
}
