import { type ObjectTerm, Quad, type Resource, TermMapBuilder } from '@rdfx/term';
import { REIFIES } from '../vocabulary.js';
import type { Property, Section } from './outline.js';

function isReifies({ predicate }: Property): boolean {
  return predicate.value === REIFIES.value;
}

/** Moves each `r rdf:reifies <<( s p o )>>` whose triple the graph asserts onto that triple, as an annotation. */
export function attachAnnotations(section: Section): void {
  const claims = new TermMapBuilder<ObjectTerm, { reifiers: Resource[]; isAsserted: boolean }>();
  const reifying: Property[] = [];
  for (const { term, properties } of section.subjects) {
    const property = properties.find(isReifies);
    if (!property) continue;
    reifying.push(property);
    for (const object of property.objects) {
      if (object.termType === 'Quad')
        claims.update(object, (claim = { reifiers: [], isAsserted: false }) => claim).reifiers.push(term);
    }
  }
  if (!claims.size) return;

  for (const { term, properties } of section.subjects) {
    // A reifying triple may itself be moved, and so offers no place for an annotation.
    for (const property of properties.filter((candidate) => !isReifies(candidate))) {
      for (const object of property.objects) {
        const claim = claims.get(new Quad(term, property.predicate, object));
        if (!claim) continue;
        claim.isAsserted = true;
        (property.reifiers ??= new Map()).set(object, [...claim.reifiers]);
      }
    }
  }
  for (const property of reifying)
    property.objects = property.objects.filter((object) => !claims.get(object)?.isAsserted);
  for (const subject of section.subjects)
    subject.properties = subject.properties.filter(({ objects }) => objects.length);
  section.subjects = section.subjects.filter(({ properties }) => properties.length);
}
