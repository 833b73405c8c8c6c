import { get as objectsOf } from '@rdfx/description';
import { RdfxError, type TermLike } from '@rdfx/iri';
import {
  blankNode,
  coerceObject,
  coerceSubject,
  isResource,
  isTerm,
  type ObjectLike,
  type ObjectTerm,
  Quad,
  RDF,
  type Resource,
  termToString,
} from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { GraphBuilder } from './builder.js';
import { type Fragment, headOf } from './fragment.js';
import { checkGraph, type Graph } from './graph.js';
import { assemble } from './make-fragment.js';
import { type Found, get } from './read.js';

/** `Array.from` would make letters of a string, and nothing of any other single value. */
function checkMembers(values: unknown): void {
  if (typeof values === 'object' && values !== null && (Symbol.iterator in values || 'length' in values)) return;
  throw new RdfxError(
    'INVALID_ARGUMENT',
    `Expected the members of a list, but got ${showValue(values)}. Give them as one array: list([a, b])`,
  );
}

/** Makes an RDF list with fresh blank nodes. `head` is `rdf:nil` for no values. A member may be a fragment. */
export function list(values: Iterable<ObjectLike | Fragment>): { head: Resource; graph: Graph } {
  checkMembers(values);
  const { first, rest, nil } = RDF;
  const inner: Graph[] = [];
  const members = Array.from(values, (value) => coerceObject(headOf(value, inner)));
  const cells: Resource[] = [...members.map(() => blankNode()), nil];
  const builder = new GraphBuilder();
  members.forEach((member, index) => {
    builder.add(new Quad(cells[index], first, member));
    builder.add(new Quad(cells[index], rest, cells[index + 1]));
  });
  const own = builder.build();
  return { head: cells[0], graph: inner.length ? assemble(own, inner) : own };
}

/** The members of the RDF list at `head`: none if that is `undefined`. A malformed or cyclic list throws with the code `MALFORMED_LIST`. */
export function listValues(graph: Graph, head: Found): ObjectTerm[] {
  checkGraph(graph);
  if (head === undefined) return [];
  const { first, rest, nil } = RDF;
  const members: ObjectTerm[] = [];
  const seen = new Set<unknown>();
  for (let cell: TermLike = isTerm(head) ? head : coerceSubject(head); !nil.equals(cell);) {
    const description = isResource(cell) ? get(graph, cell) : undefined;
    const [values, next] = [first, rest].map((predicate) => (description ? objectsOf(description, predicate, []) : []));
    const fault = seen.has(description)
      ? 'is reached twice'
      : (values.length !== 1 || next.length !== 1) &&
        `has ${values.length} rdf:first and ${next.length} rdf:rest, not one of each`;
    if (fault) throw new RdfxError('MALFORMED_LIST', `Malformed list: the cell ${termToString(cell)} ${fault}`);
    seen.add(description);
    members.push(values[0]);
    cell = next[0];
  }
  return members;
}
