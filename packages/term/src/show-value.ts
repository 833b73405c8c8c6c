import { showValue as show } from '@rdfx/iri/internal';
import { termToString } from './terms/notation.js';

/** Any value as a short text for a message, a term in N-Triples notation. It shows no insides, and never throws. */
export function showValue(value: unknown): string {
  return show(value, termToString);
}
