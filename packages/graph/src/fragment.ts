import { type Description, isDescription, type Statements as Pairs } from '@rdfx/description';
import { isWhole } from '@rdfx/description/internal';
import type { IriLike } from '@rdfx/iri';
import {
  forEachStatement,
  type GraphNameLike,
  isQuad,
  type ObjectLike,
  type QuadLike,
  type Resource,
  type SubjectLike,
} from '@rdfx/term';
import { type Graph, isGraph } from './graph.js';

/** A node and what is said of it, as {@link node} and {@link list} give. As an object, it brings its triples along. */
export interface Fragment {
  /** The term that stands for it. */
  readonly head: Resource;
  /** Its triples. */
  readonly graph: Graph;
}

/** One object or fragment, or an array of them. */
export type NestedObjects = ObjectLike | Fragment | readonly (ObjectLike | Fragment)[];

/** Anything that a description takes, with fragments among the objects. */
export type NestedPairs =
  | readonly [predicate: IriLike, objects: NestedObjects]
  | readonly [subject: SubjectLike, predicate: IriLike, objects: NestedObjects, graph?: GraphNameLike]
  | QuadLike
  | Description
  | Readonly<Record<string, NestedObjects>>
  | Iterable<NestedPairs>;

/** Only the outer shape is checked here: a description checks each term as it takes them. */
export function isPairs(value: unknown): value is Pairs {
  return typeof value === 'object' && value !== null;
}

export function isFragment(value: unknown): value is Fragment {
  return typeof value === 'object' && value !== null && 'head' in value && 'graph' in value && isGraph(value.graph);
}

/** The head of a fragment, whose graph is added to `graphs`. Anything else stays as it is. */
export function headOf(object: unknown, graphs: Graph[]): unknown {
  if (!isFragment(object)) return object;
  graphs.push(object.graph);
  return object.head;
}

function tupleWithHeads(tuple: readonly unknown[], graphs: Graph[]): readonly unknown[] {
  const at = tuple.length === 2 ? 1 : 2;
  const objects = tuple[at];
  if (Array.isArray(objects) ? !objects.some(isFragment) : !isFragment(objects)) return tuple;
  const copy = [...tuple];
  copy[at] = Array.from(Array.isArray(objects) ? objects : [objects], (object) => headOf(object, graphs));
  return copy;
}

/** The pairs as a description takes them, with each fragment's head in its place and its graph added to `graphs`. */
export function withHeads(pairs: unknown, graphs: Graph[]): Pairs {
  if (isDescription(pairs)) return pairs;
  const items: Pairs[] = [];
  forEachStatement(pairs, isWhole, (item) => {
    const plain = isDescription(item) || isQuad(item) ? item : tupleWithHeads(item, graphs);
    if (isPairs(plain)) items.push(plain);
  });
  return items;
}
