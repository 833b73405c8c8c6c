import type { IRI } from '@rdfx/iri';
import type { GraphName, ObjectTerm, Quad, Resource } from '@rdfx/term';

/** A predicate of a subject, with its objects. */
export interface Property {
  readonly predicate: IRI;
  objects: ObjectTerm[];
  /** The reifiers to write after an object, by the object's term. */
  reifiers?: Map<ObjectTerm, Resource[]>;
}

export interface Subject {
  readonly term: Resource;
  properties: Property[];
}

/** One graph as plain arrays, which the writer may sort and rearrange. */
export interface Section {
  readonly name: GraphName;
  subjects: Subject[];
}

/** Groups quads that are already in runs by graph, subject and predicate, as rdfx's own values iterate them. */
export function outline(quads: Iterable<Quad>): Section[] {
  const sections: Section[] = [];
  let section: Section | undefined;
  let current: Subject | undefined;
  let property: Property | undefined;
  for (const { subject, predicate, object, graph } of quads) {
    if (section?.name !== graph) {
      sections.push((section = { name: graph, subjects: [] }));
      current = undefined;
    }
    if (current?.term !== subject) {
      section.subjects.push((current = { term: subject, properties: [] }));
      property = undefined;
    }
    if (property?.predicate === predicate) property.objects.push(object);
    else current.properties.push((property = { predicate, objects: [object] }));
  }
  return sections;
}
