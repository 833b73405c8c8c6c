import { type Graph, listValues } from '@rdfx/graph';
import { objectsOf, subjectsOf } from '@rdfx/graph/internal';
import type { ObjectTerm, Resource } from '@rdfx/term';
import type { Field } from './model.js';
import { attempt } from './problems.js';

export function idOf({ termType, value }: Resource): string {
  return termType === 'BlankNode' ? `_:${value}` : value;
}

/** A field's triples, less the resource that has the field. */
export type Link = Pick<Field, 'predicate' | 'inverse'>;

/** The terms at the other end of a link. */
export function linked(graph: Graph, resource: Resource, { predicate, inverse }: Link): ObjectTerm[] {
  return [...(inverse ? subjectsOf(graph, predicate, resource) : objectsOf(graph, resource, predicate))];
}

/** The terms that hold a field's values: what it links to, or the members of its list. A broken list has none. */
export function heldTerms(graph: Graph, resource: Resource, field: Field): ObjectTerm[] {
  const terms = linked(graph, resource, field);
  return field.cardinality === 'ordered'
    ? terms.flatMap((head) => attempt(() => listValues(graph, head)) ?? [])
    : terms;
}
