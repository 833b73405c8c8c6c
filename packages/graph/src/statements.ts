import { type Description, isDescription, type Statements as Pairs } from '@rdfx/description';
import { refuseClone } from '@rdfx/description/internal';
import { type IriLike, RdfxError } from '@rdfx/iri';
import {
  coerceSubject,
  forEachStatement,
  type GraphNameLike,
  InvalidStatementError,
  isIri,
  isLiteral,
  isQuad,
  type ObjectTerm,
  type Quad,
  type QuadLike,
  type Resource,
  type SubjectLike,
  termToString,
} from '@rdfx/term';
import { type Fragment, isFragment, isPairs, type NestedObjects, type NestedPairs, withHeads } from './fragment.js';
import { type Graph, isGraph } from './graph.js';
import { optionalName } from './name.js';

/**
 * A triple, a description, a graph, `[s, pairs]`, an object or `Map` from subject to pairs, or an iterable of those.
 * `pairs` is anything that a description takes. A fragment may stand as an object, or on its own. Any term compiles
 * as a subject, so that what a look-up gave can be one; storing a statement about a literal or a triple term throws.
 */
export type Statements =
  | readonly [subject: SubjectLike | ObjectTerm, predicate: IriLike, objects: NestedObjects, graph?: GraphNameLike]
  | readonly [subject: SubjectLike | ObjectTerm, pairs: NestedPairs]
  | QuadLike
  | Description
  | Graph
  | Fragment
  | Readonly<Record<string, NestedPairs>>
  | Iterable<Statements>;

/** `name` is the named graph that a quad says it is in. A description or graph given whole makes no such claim. */
export type Visitor = (subject: Resource, pairs: Pairs, name?: Resource) => void;

/** Whether a value is a tuple whose subject is a literal or a triple term. Its predicate tells it from an array of quads. */
export function isAboutNoResource(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const tuple: readonly unknown[] = value;
  const [subject, predicate] = tuple;
  return isLiteral(subject) || (isQuad(subject) && (isIri(predicate) || typeof predicate === 'string'));
}

type Whole = Description | Graph | Fragment | readonly unknown[];

function isWhole(value: unknown): value is Whole {
  refuseClone(value);
  return isDescription(value) || isGraph(value) || isFragment(value) || isAboutNoResource(value);
}

function visitGraph(graph: Graph, visit: Visitor, name?: Resource): void {
  graph.bySubject.forEach((description) => visit(description.subject, description, name));
}

function visitTuple(tuple: readonly unknown[], visit: Visitor): void {
  const pairs = tuple.length === 2 ? tuple[1] : tuple;
  if (tuple.length < 2 || tuple.length > 4 || !isPairs(pairs)) {
    throw new InvalidStatementError(tuple, '[s, p, objects] or [s, pairs]');
  }
  const name = optionalName(tuple[3]);
  const fragments: Graph[] = [];
  visit(coerceSubject(tuple[0]), withHeads(pairs, fragments), name);
  for (const fragment of fragments) visitGraph(fragment, visit, name);
}

function visitItem(item: Whole | Quad, visit: Visitor): void {
  if (isQuad(item)) visit(coerceSubject(item.subject), item, optionalName(item.graph));
  else if (isDescription(item)) visit(item.subject, item);
  else if (isGraph(item)) visitGraph(item, visit);
  else if (isFragment(item)) visitGraph(item.graph, visit);
  else visitTuple(item, visit);
}

/** `graphs` collects those that are given whole. */
export function forEachSubject(statements: Statements, visit: Visitor, graphs?: Graph[]): void {
  forEachStatement(statements, isWhole, (item) => {
    if (graphs && isGraph(item)) graphs.push(item);
    visitItem(item, visit);
  });
}

/** As `forEachSubject`, for statements to look for. It skips those that no graph can hold, and says whether it did. */
export function forEachSoughtSubject(statements: Statements, visit: Visitor): boolean {
  let hasSkipped = false;
  forEachStatement(statements, isWhole, (item) => {
    if (isAboutNoResource(item)) hasSkipped = true;
    else visitItem(item, visit);
  });
  return hasSkipped;
}

export function graphMismatch(own: Resource | undefined, other: Resource | undefined): RdfxError {
  const [mine, theirs] = [own, other].map((name) => (name ? `the graph ${termToString(name)}` : 'the default graph'));
  return new RdfxError(
    'GRAPH_MISMATCH',
    `A quad of ${theirs} does not belong in ${mine}. Keep both in a dataset, or merge whole graphs with union()`,
  );
}

/** As `forEachSubject`, for statements that are to be stored: a quad of another named graph is an error. */
export function forEachOwnSubject(graph: Graph, statements: Statements, visit: Visitor): void {
  forEachSubject(statements, (subject, pairs, name) => {
    if (name && !name.equals(graph.name)) throw graphMismatch(graph.name, name);
    visit(subject, pairs);
  });
}
