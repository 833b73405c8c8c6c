import { type Graph, match, objects, subjects } from '@rdfx/graph';
import { follow, inverse, zeroOrMore } from '@rdfx/query';
import { type ObjectTerm, RDF, RDFS, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { sh, shaclName } from './vocabulary.js';

const INSTANCES = [zeroOrMore(inverse(RDFS.subClassOf)), inverse(RDF.type)];
const TARGETS = ['targetNode', 'targetClass', 'targetSubjectsOf', 'targetObjectsOf'].map(sh);

/** The engine's own search never ends where a class is its own subclass. */
export function instancesOf(graph: Graph, type: ObjectTerm): TermSet<ObjectTerm> {
  return new TermSet(follow(graph, type, INSTANCES));
}

/** Each shape that has a target, with the nodes of the data that it is for. */
export function* targets(shapes: Graph, data: Graph): Generator<[shape: Resource, nodes: Iterable<ObjectTerm>]> {
  const classes = instancesOf(shapes, RDFS.Class);
  for (const shape of subjects(shapes)) {
    const [nodes, types, subjectsOf, objectsOf] = TARGETS.map((target) => objects(shapes, shape, target));
    const isClass = classes.has(shape) && isShape(shapes, shape);
    if (!isClass && [nodes, types, subjectsOf, objectsOf].every(({ length }) => length === 0)) continue;
    const found = [
      nodes,
      ...(isClass ? [shape, ...types] : types).map((type) => [...instancesOf(data, type)]),
      ...subjectsOf.map((predicate) => Array.from(match(data, null, predicate), ({ subject }) => subject)),
      ...objectsOf.map((predicate) => Array.from(match(data, null, predicate), ({ object }) => object)),
    ];
    yield [shape, new TermSet(found.flat())];
  }
}

function isShape(shapes: Graph, subject: Resource): boolean {
  return [...match(shapes, subject)].some(({ predicate }) => shaclName(predicate) !== undefined);
}
