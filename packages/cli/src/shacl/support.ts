// The engine passes over what it does not know, and over many ill-formed shapes. Here they are found beforehand.
import { describes, first, type Graph, objects, subjectsWith } from '@rdfx/graph';
import { asBigInt, type ObjectTerm, OWL, type Quad, RDF, XSD } from '@rdfx/term';
import { messageOf } from '../failure.js';
import { membersOf } from './lists.js';
import { compilePattern } from './patterns.js';
import { SH, sh, shaclName } from './vocabulary.js';

interface ValueKind {
  readonly name: string;
  readonly fits: (value: ObjectTerm, shapes: Graph) => boolean;
}

function words(text: string): string[] {
  return text.split(/\s+/);
}

const NODE_KINDS = words('IRI BlankNode Literal BlankNodeOrIRI BlankNodeOrLiteral IRIOrLiteral');
const ANY: ValueKind = { name: 'a term', fits: () => true };
const AN_IRI: ValueKind = { name: 'an IRI', fits: ({ termType }) => termType === 'NamedNode' };
const LITERAL: ValueKind = { name: 'a literal', fits: ({ termType }) => termType === 'Literal' };
const COUNT: ValueKind = { name: 'an integer', fits: (value) => asBigInt(value) !== undefined };
const LIST: ValueKind = { name: 'a list', fits: (value, shapes) => membersOf(shapes, value) !== undefined };
const NODE_KIND: ValueKind = { name: 'a kind such as sh:IRI', fits: (it) => NODE_KINDS.includes(shaclName(it) ?? '') };
const BOOLEAN: ValueKind = {
  name: 'true or false',
  fits: (it) => it.termType === 'Literal' && it.datatype.equals(XSD.boolean) && ['true', 'false'].includes(it.value),
};
/** By the standard all conforms to a shape of which nothing is said, but that is a slip or a missing file. */
const SHAPE: ValueKind = {
  name: 'a shape that the shapes files describe',
  fits: (value, shapes) =>
    value.termType === 'BlankNode' || (value.termType === 'NamedNode' && describes(shapes, value)),
};
const SHAPES: ValueKind = {
  name: 'a list of shapes that the shapes files describe',
  fits: (value, shapes) => membersOf(shapes, value)?.every((member) => SHAPE.fits(member, shapes)) ?? false,
};
const PROPERTY_SHAPE: ValueKind = {
  name: 'a shape with sh:path',
  fits: (value, shapes) => first(shapes, value, sh('path')) !== undefined || isDeactivated(shapes, value),
};
const PATH: ValueKind = {
  name: 'a path',
  fits: ({ termType }) => termType === 'NamedNode' || termType === 'BlankNode',
};

const KINDS: readonly (readonly [ValueKind, string])[] = [
  [AN_IRI, 'class datatype disjoint equals lessThan lessThanOrEquals severity'],
  [AN_IRI, 'targetClass targetObjectsOf targetSubjectsOf'],
  [LITERAL, 'flags maxExclusive maxInclusive minExclusive minInclusive pattern'],
  [COUNT, 'maxCount maxLength minCount minLength qualifiedMaxCount qualifiedMinCount'],
  [LIST, 'alternativePath ignoredProperties in languageIn'],
  [NODE_KIND, 'nodeKind'],
  [BOOLEAN, 'closed deactivated qualifiedValueShapesDisjoint uniqueLang'],
  [SHAPE, 'node not qualifiedValueShape'],
  [SHAPES, 'and or xone'],
  [PROPERTY_SHAPE, 'property'],
  [PATH, 'inversePath oneOrMorePath path zeroOrMorePath zeroOrOnePath'],
  [ANY, 'hasValue targetNode'],
  // These do not bear on the outcome.
  [ANY, 'declare defaultValue description group labelTemplate message name namespace order prefix prefixes'],
  [ANY, 'shapesGraph suggestedShapesGraph'],
];
const KIND_OF = new Map(KINDS.flatMap(([kind, names]) => words(names).map((name) => [name, kind])));

/** What a property means nothing without. */
const NEEDS = new Map([
  ...words('lessThan lessThanOrEquals maxCount minCount qualifiedValueShape uniqueLang').map(
    (name) => [name, 'path'] as const,
  ),
  ['qualifiedMinCount', 'qualifiedValueShape'],
  ['qualifiedMaxCount', 'qualifiedValueShape'],
]);
const SINGLE = words('deactivated flags in path severity');

const DASH = 'http://datashapes.org/dash#';
const DASH_CONSTRAINTS = new Set(
  words(`closedByTypes coExistsWith hasValueIn hasValueWithClass nonRecursive reifiableBy rootClass singleLine stem
  subSetOf symmetric uniqueValueForClass`).map((name) => DASH + name),
);

export function isDeactivated(shapes: Graph, shape: ObjectTerm): boolean {
  return objects(shapes, shape, sh('deactivated')).some((flag) => BOOLEAN.fits(flag, shapes) && flag.value === 'true');
}

function patternFault({ subject, object }: Quad, shapes: Graph): string | undefined {
  try {
    compilePattern(object.value, first(shapes, subject, sh('flags'))?.value);
    return undefined;
  } catch (error) {
    return `this sh:pattern is not supported, as ${messageOf(error)}`;
  }
}

function shaclFault(name: string, triple: Quad, shapes: Graph): string | undefined {
  const { subject, predicate, object } = triple;
  const kind = KIND_OF.get(name);
  if (!kind) return `sh:${name} is not supported, as it is not part of SHACL Core`;
  if (!kind.fits(object, shapes)) return `the value of sh:${name} has to be ${kind.name}`;
  const needed = NEEDS.get(name);
  if (needed && !first(shapes, subject, sh(needed))) return `sh:${name} needs sh:${needed} beside it`;
  if (SINGLE.includes(name) && !objects(shapes, subject, predicate)[0].equals(object))
    return `a shape can have only one sh:${name}`;
  if (name === 'inversePath' && object.termType !== 'NamedNode') return 'sh:inversePath is supported only for an IRI';
  return name === 'pattern' ? patternFault(triple, shapes) : undefined;
}

function isGiven(ontology: ObjectTerm, shapes: Graph): boolean {
  const isShacl = ontology.value === SH || `${ontology.value}#` === SH;
  const isOntology = objects(shapes, ontology, RDF.type).some((type) => type.equals(OWL.Ontology));
  return isShacl || isOntology || subjectsWith(shapes, OWL.versionIRI, ontology).length > 0;
}

/** Why the engine cannot be trusted with a triple of the shapes, if it cannot. */
export function faultOf(triple: Quad, shapes: Graph): string | undefined {
  const { subject, predicate, object } = triple;
  if (shaclName(subject) !== undefined) return undefined;
  const name = shaclName(predicate);
  if (name !== undefined) return shaclFault(name, triple, shapes);
  if (DASH_CONSTRAINTS.has(predicate.value)) return `dash:${predicate.value.slice(DASH.length)} is not supported`;
  if (predicate.equals(RDF.type) && shaclName(object) === 'ShapeClass') return 'sh:ShapeClass is not supported';
  if (predicate.equals(OWL.imports) && !isGiven(object, shapes))
    return `<${object.value}> is not fetched: give its file with another --shapes`;
  return undefined;
}
