import { get } from '@rdfx/description';
import { countObjects } from '@rdfx/description/internal';
import { type ObjectTerm, Quad, type Resource, TermMapBuilder } from '@rdfx/term';
import { REIFIES } from '../vocabulary.js';
import type { LineSyntax } from './line-syntax.js';
import { propertiesOf, type Section } from './outline.js';

/** The reifiers of each triple. */
type Claims = TermMapBuilder<ObjectTerm, { reifiers: Resource[]; isAsserted?: true }>;

function findClaims(section: Section, syntax: LineSyntax): Claims {
  const claims: Claims = new TermMapBuilder();
  for (const { description } of section.subjects) {
    if (!countObjects(description, REIFIES)) continue;
    for (const object of get(description, REIFIES, [])) {
      if (object.termType !== 'Quad') continue;
      syntax.checkTripleTerm(object);
      claims.update(object, (claim = { reifiers: [] }) => claim).reifiers.push(description.subject);
      section.hasReifiers = true;
    }
  }
  return claims;
}

function annotateAsserted(section: Section, claims: Claims): void {
  for (const subject of section.subjects) {
    subject.properties = propertiesOf(subject);
    for (const property of subject.properties) {
      const [predicate, objects] = property;
      // A reifying triple may itself be moved, and so offers no place for an annotation.
      for (const object of REIFIES.equals(predicate) ? [] : objects) {
        const claim = claims.get(new Quad(subject.description.subject, predicate, object));
        if (!claim) continue;
        claim.isAsserted = true;
        property[2] ??= new Map();
        property[2].set(object, claim.reifiers);
      }
    }
  }
}

function dropMoved(section: Section, claims: Claims): void {
  section.subjects = section.subjects.filter((subject) => {
    subject.properties = propertiesOf(subject).filter((property) => {
      if (REIFIES.equals(property[0])) property[1] = property[1].filter((object) => !claims.get(object)?.isAsserted);
      return property[1].length;
    });
    return subject.properties.length;
  });
}

/** Moves each `r rdf:reifies <<( s p o )>>` whose triple the graph asserts onto that triple, as an annotation. */
export function attachAnnotations(section: Section, syntax: LineSyntax): void {
  const claims = findClaims(section, syntax);
  if (!section.hasReifiers) return;
  annotateAsserted(section, claims);
  dropMoved(section, claims);
}
