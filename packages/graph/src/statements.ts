import { type Description, isDescription, type Objects, type Statements as Pairs } from '@rdfx/description';
import { type IriLike, RdfxError } from '@rdfx/iri';
import {
  coerceSubject,
  forEachStatement,
  type GraphNameLike,
  InvalidStatementError,
  isQuad,
  type QuadLike,
  type Resource,
  type SubjectLike,
  termToString,
} from '@rdfx/term';
import { type Graph, isGraph } from './graph.js';
import { optionalName } from './name.js';

/**
 * A triple, a description, a graph, `[s, pairs]`, an object or `Map` from subject to pairs, or an iterable of those.
 * `pairs` is anything that a description takes.
 */
export type Statements =
  | readonly [subject: SubjectLike, predicate: IriLike, objects: Objects, graph?: GraphNameLike]
  | readonly [subject: SubjectLike, pairs: Pairs]
  | QuadLike
  | Description
  | Graph
  | Readonly<Record<string, Pairs>>
  | Iterable<Statements>;

/** `name` is the named graph that a quad says it is in. A description or graph given whole makes no such claim. */
type Visitor = (subject: Resource, pairs: Pairs, name?: Resource) => void;

function isWhole(value: unknown): value is Description | Graph {
  return isDescription(value) || isGraph(value);
}

/** Only the outer shape is checked here: a description checks each term as it takes them. */
function isPairs(value: unknown): value is Pairs {
  return typeof value === 'object' && value !== null;
}

export function forEachSubject(statements: Statements, visit: Visitor): void {
  forEachStatement(statements, isWhole, (item) => {
    if (isQuad(item)) {
      visit(coerceSubject(item.subject), item, optionalName(item.graph));
    } else if (isDescription(item)) {
      visit(item.subject, item);
    } else if (isGraph(item)) {
      for (const description of item.bySubject.values()) visit(description.subject, description);
    } else {
      const pairs = item.length === 2 ? item[1] : item.length === 3 || item.length === 4 ? item : undefined;
      if (!isPairs(pairs)) throw new InvalidStatementError(item, '[s, p, objects] or [s, pairs]');
      visit(coerceSubject(item[0]), pairs, optionalName(item[3]));
    }
  });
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
