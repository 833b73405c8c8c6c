import { coerceBase } from '@rdfx/iri';
import { OWL, RDF, RDFS, XSD } from '@rdfx/term';
import { OWL_NAMES, RDF_NAMES, RDFS_NAMES, XSD_NAMES } from '@rdfx/term/internal';
import { nearest } from './nearest.js';

/** XML Schema has these too, though RDF advises against them or has no use for them. */
const OTHER_XSD_NAMES = `ENTITIES ENTITY ID IDREF IDREFS NMTOKENS NOTATION QName anyAtomicType anySimpleType anyType
  assertion assertions enumeration explicitTimezone whiteSpace`.split(/\s+/);
/** The facet of `rdf:PlainLiteral`, and the terms that stand for triple terms in RDF 1.1. */
const OTHER_RDF_NAMES =
  'langRange PropositionForm propositionFormSubject propositionFormPredicate propositionFormObject'.split(' ');

const VOCABULARIES = [
  { prefix: 'rdf', base: coerceBase(RDF).value, names: new Set([...RDF_NAMES, ...OTHER_RDF_NAMES]) },
  { prefix: 'rdfs', base: coerceBase(RDFS).value, names: new Set<string>(RDFS_NAMES) },
  { prefix: 'owl', base: coerceBase(OWL).value, names: new Set<string>(OWL_NAMES) },
  { prefix: 'xsd', base: coerceBase(XSD).value, names: new Set([...XSD_NAMES, ...OTHER_XSD_NAMES]) },
];

/** What is wrong with an IRI that is in the namespace of RDF, RDFS, OWL or XSD, but is none of its names. */
export function unknownName(iri: string): string | undefined {
  const vocabulary = VOCABULARIES.find(({ base }) => iri.startsWith(base));
  if (!vocabulary) return undefined;
  const { prefix, base, names } = vocabulary;
  const name = iri.slice(base.length);
  if (!name || names.has(name) || (prefix === 'rdf' && /^_[1-9]\d*$/.test(name))) return undefined;
  const home = VOCABULARIES.find((other) => other.names.has(name));
  const meant = home ? name : nearest(name, names);
  const guess = meant === undefined ? '' : `: did you mean ${home?.prefix ?? prefix}:${meant}?`;
  return `The ${prefix.toUpperCase()} namespace has no name '${name}'${guess}`;
}
