import { type Term, termToString } from '@rdfx/term';

/** A string that is the same for equal terms, and for no others. */
export function keyOf(...terms: Term[]): string {
  return terms.map(termToString).join(' ');
}
