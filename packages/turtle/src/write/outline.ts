import { type Description, entries } from '@rdfx/description';
import { descriptions, type Graph } from '@rdfx/graph';
import type { IRI } from '@rdfx/iri';
import { defaultGraph, type GraphName, type ObjectTerm, type Resource } from '@rdfx/term';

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
  /** Whether it says `rdf:reifies` of a triple term. */
  hasReifiers: boolean;
}

export function outline(graph: Graph): Section {
  return {
    name: graph.name ?? defaultGraph(),
    subjects: descriptions(graph).map((description) => ({ description, properties: undefined })),
    hasReifiers: false,
  };
}
