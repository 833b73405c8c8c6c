import { type Description, entries } from '@rdfx/description';
import type { IRI } from '@rdfx/iri';
import type { GraphName, ObjectTerm, Resource } from '@rdfx/term';

/** A predicate of a subject, its objects, and the reifiers to write after some of them. */
export type Property = [predicate: IRI, objects: ObjectTerm[], reifiers?: Map<ObjectTerm, Resource[]>];

export interface Subject {
  readonly description: Description;
  /** Set only where they are rearranged. Arrays for a whole graph would take longer to collect than to make twice. */
  properties: Property[] | undefined;
}

export function propertiesOf(subject: Subject | undefined): Property[] {
  return subject ? (subject.properties ?? entries(subject.description)) : [];
}

/** One graph, which the writer may sort and rearrange. */
export interface Section {
  readonly name: GraphName;
  subjects: Subject[];
}

export function outline(name: GraphName, descriptions: readonly Description[]): Section {
  return { name, subjects: descriptions.map((description) => ({ description, properties: undefined })) };
}
