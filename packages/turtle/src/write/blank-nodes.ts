import { forEachTriple } from '@rdfx/description/internal';
import type { IRI } from '@rdfx/iri';
import type { ObjectTerm, Quad, Term } from '@rdfx/term';
import { REIFIES } from '../vocabulary.js';
import type { Section, Subject } from './outline.js';

/** Where a node stands: as an object, as the reifier of an annotation, or in a triple that is reified. */
type Place = 'object' | 'annotation' | 'reifiedTriple';

/** How the document uses one blank node. */
export interface Usage {
  readonly section: Section;
  /** What is said of it, if anything. */
  subject: Subject | undefined;
  /** Where it is referred to, if anywhere. With a second reference it is labelled. */
  place: Place | undefined;
  /** The blank subject of its reference, if there is one. */
  parent: Usage | undefined;
  /** Whether it needs a label: it is shared, in a triple term, in several graphs, or was chosen to end some nesting. */
  isLabelled: boolean;
  /** If it starts a well-formed list that can be written as `( … )`: its first member and the rest. */
  cell: { readonly first: ObjectTerm; readonly rest: Usage | undefined } | undefined;
  /** If it is written as `<< s p o >>`: that triple. */
  reified: Quad | undefined;
  /** The node from which the search for rings first came here. */
  reachedFrom: Usage | undefined;
  /** How many brackets enclose it; -1 until known. */
  depth: number;
}

/** Usages by label. */
export type Usages = Map<string, Usage>;

export function usageOf(usages: Usages, term: Term): Usage | undefined {
  return term.termType === 'BlankNode' ? usages.get(term.value) : undefined;
}

/** Whether the node is written in place of its one reference. */
export function isNested(usage: Usage | undefined): usage is Usage {
  return !!usage && !usage.isLabelled && usage.place !== undefined;
}

function see(usages: Usages, section: Section, term: Term): Usage | undefined {
  if (term.termType !== 'BlankNode') return undefined;
  let usage = usages.get(term.value);
  if (!usage) {
    usage = {
      section,
      subject: undefined,
      place: undefined,
      parent: undefined,
      isLabelled: false,
      cell: undefined,
      reified: undefined,
      reachedFrom: undefined,
      depth: -1,
    };
    usages.set(term.value, usage);
  }
  usage.isLabelled ||= usage.section !== section;
  return usage;
}

/** Notes a reference. Without a place, it is one where only a label can stand. */
function refer(usage: Usage | undefined, place?: Place, parent?: Usage): void {
  if (!usage) return;
  usage.isLabelled ||= place === undefined || usage.place !== undefined;
  usage.place = place;
  usage.parent = parent;
}

function referFromTriple(usages: Usages, section: Section, triple: Quad, reifier: Usage | undefined): void {
  let place: Place | undefined = reifier && 'reifiedTriple';
  let term: ObjectTerm = triple;
  for (; term.termType === 'Quad'; term = term.object) {
    if (term !== triple) place = undefined;
    refer(see(usages, section, term.subject), place, reifier);
  }
  refer(see(usages, section, term), place, reifier);
}

function referFromSubject(usages: Usages, section: Section, subject: Subject): void {
  const own = see(usages, section, subject.description.subject);
  if (own) own.subject = subject;
  const referTo = (predicate: IRI, object: ObjectTerm): void => {
    if (object.termType === 'BlankNode') refer(see(usages, section, object), 'object', own);
    if (object.termType === 'Quad')
      referFromTriple(usages, section, object, REIFIES.equals(predicate) ? own : undefined);
  };
  if (!subject.properties) return forEachTriple(subject.description, referTo);
  for (const [predicate, objects, reifiers] of subject.properties) {
    for (const object of objects) referTo(predicate, object);
    reifiers?.forEach((terms) => terms.forEach((term) => refer(see(usages, section, term), 'annotation', own)));
  }
}

/** Finds the references to each blank node. */
export function findUsages(sections: readonly Section[]): Usages {
  const usages: Usages = new Map();
  for (const section of sections) {
    refer(see(usages, section, section.name));
    for (const subject of section.subjects) referFromSubject(usages, section, subject);
  }
  return usages;
}
