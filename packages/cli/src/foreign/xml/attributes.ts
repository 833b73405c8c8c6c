import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { type Attribute, type Tag, XMLNS } from './sax.js';

const { RDF, XML, ITS } = RdfXmlParser;

/** Old documents may write these without `rdf:`. */
const BARE_NAMES = new Set(['ID', 'about', 'resource', 'parseType', 'type']);
/** The library acts on attributes as they come, so those that bear on others have to come first. */
const ORDER = [
  'version',
  'ID',
  'annotation',
  'annotationNodeID',
  'about',
  'nodeID',
  'resource',
  'datatype',
  'parseType',
];

const ALLOWED = {
  root: new Set(['version']),
  node: new Set(['version', 'ID', 'about', 'nodeID']),
  property: new Set(ORDER.filter((name) => name !== 'about')),
};

/** What an element stands for. The root is `rdf:RDF`. */
export type Role = keyof typeof ALLOWED;

function isSetting({ uri, local }: Attribute): boolean {
  return uri === XML || (uri === ITS && (local === 'dir' || local === 'version'));
}

function isSyntax({ uri, local }: Attribute): boolean {
  return uri === RDF && ORDER.includes(local);
}

/** Whether an attribute states a triple. */
export function isProperty(attribute: Attribute): boolean {
  return !isSetting(attribute) && !isSyntax(attribute);
}

function rank(attribute: Attribute): number {
  if (isSetting(attribute)) return -1;
  return isSyntax(attribute) ? ORDER.indexOf(attribute.local) : ORDER.length;
}

function faultOf(attribute: Attribute, role: Role): string | undefined {
  if (!attribute.uri) return 'has no namespace';
  if (isSyntax(attribute)) return ALLOWED[role].has(attribute.local) ? undefined : 'has no meaning on this element';
  return role === 'root' && !isSetting(attribute) && attribute.local !== 'schemaLocation'
    ? 'has no subject'
    : undefined;
}

/** The attributes that bear on the graph, in the order that the library needs. It would pass over the faulty ones. */
export function attributesOf(tag: Tag, role: Role, onFault: (reason: string) => void): Attribute[] {
  const attributes: Attribute[] = [];
  for (const given of Object.values(tag.attributes)) {
    const isReserved = given.uri === XMLNS || (given.uri !== XML && /^xml/i.test(given.name));
    if (isReserved) continue;
    const attribute = !given.uri && BARE_NAMES.has(given.local) ? { ...given, uri: RDF } : given;
    const fault = faultOf(attribute, role);
    if (fault) onFault(`The attribute ${attribute.name} ${fault}`);
    else if (attribute.uri !== ITS || attribute.local !== 'version') attributes.push(attribute);
  }
  return attributes.sort((a, b) => rank(a) - rank(b));
}

/** Finds an attribute of the `rdf:` namespace. */
export function rdfAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find(({ uri, local }) => uri === RDF && local === name);
}

export function withAttributes(tag: Tag, attributes: readonly Attribute[]): Tag {
  return { ...tag, attributes: Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute])) };
}
