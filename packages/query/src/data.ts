import { type Dataset, get } from '@rdfx/dataset';
import { checkGraphOrDataset } from '@rdfx/dataset/internal';
import { type Graph, isGraph } from '@rdfx/graph';
import { coerceObject, coerceSubject, isTerm, type ObjectTerm, type SubjectLike } from '@rdfx/term';

/** What a path or a pattern can start from: a subject, or any term that a look-up gave. `undefined` leads nowhere. */
export type Start = SubjectLike | ObjectTerm | undefined;

/** A term of any kind stays what it is, and a string is an IRI or `_:label`. */
export function coerceStart(value: unknown): ObjectTerm {
  return isTerm(value) ? coerceObject(value) : coerceSubject(value);
}

/** The graph itself, or a dataset's default graph. `undefined`, a named graph that was not found, has none. */
export function defaultGraphOf(data: Graph | Dataset | undefined): Graph | undefined {
  if (data === undefined) return undefined;
  checkGraphOrDataset(data);
  return isGraph(data) ? data : get(data);
}
