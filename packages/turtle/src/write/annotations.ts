import { get } from '@rdfx/description';
import { type ObjectTerm, Quad, type Resource, TermMapBuilder } from '@rdfx/term';
import { REIFIES } from '../vocabulary.js';
import { propertiesOf, type Section } from './outline.js';

/** Moves each `r rdf:reifies <<( s p o )>>` whose triple the graph asserts onto that triple, as an annotation. */
export function attachAnnotations(section: Section): void {
  const claims = new TermMapBuilder<ObjectTerm, { reifiers: Resource[]; isAsserted?: true }>();
  let count = 0;
  for (const { description } of section.subjects) {
    for (const object of get(description, REIFIES, [])) {
      if (object.termType === 'Quad')
        count += claims.update(object, (claim = { reifiers: [] }) => claim).reifiers.push(description.subject);
    }
  }
  if (!count) return;

  for (const subject of section.subjects) {
    for (const property of (subject.properties = propertiesOf(subject))) {
      const [predicate, objects] = property;
      // A reifying triple may itself be moved, and so offers no place for an annotation.
      for (const object of REIFIES.equals(predicate) ? [] : objects) {
        const claim = claims.get(new Quad(subject.description.subject, predicate, object));
        if (!claim) continue;
        claim.isAsserted = true;
        (property[2] ??= new Map()).set(object, claim.reifiers);
      }
    }
  }
  section.subjects = section.subjects.filter((subject) => {
    subject.properties = propertiesOf(subject).filter((property) => {
      if (REIFIES.equals(property[0])) property[1] = property[1].filter((object) => !claims.get(object)?.isAsserted);
      return property[1].length;
    });
    return subject.properties.length;
  });
}
