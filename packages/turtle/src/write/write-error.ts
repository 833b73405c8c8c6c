import { RdfxError } from '@rdfx/iri';
import { type GraphName, termToString } from '@rdfx/term';
import type { Format } from '../format.js';

/** The kinds of data that a writer refuses. */
export type WriteErrorCode =
  'INVALID_IRI' | 'RELATIVE_IRI' | 'INVALID_LANGUAGE_TAG' | 'INVALID_LITERAL' | 'NAMED_GRAPH' | 'WRONG_VERSION';

/** Data that cannot be written so that it reads back the same. */
export class WriteError extends RdfxError<WriteErrorCode> {
  /** The name of the class. */
  override name = 'WriteError';
}

export function unwritable(code: WriteErrorCode, what: string, text: string, why: string): WriteError {
  return new WriteError(
    code,
    `Cannot write the ${what} ${JSON.stringify(text.length > 300 ? `${text.slice(0, 300)}…` : text)}: ${why}`,
  );
}

export function namedGraphError(name: GraphName, format: Format): WriteError {
  const cure = format === 'turtle' ? 'trig' : 'nquads';
  return new WriteError(
    'NAMED_GRAPH',
    `Cannot write the named graph ${termToString(name)}: ${format} has none, so use ${cure}`,
  );
}
