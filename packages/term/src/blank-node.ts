import { RdfxError } from '@rdfx/iri';
import { BlankNode } from './terms.js';

let mark = '';
let count = 0;

/**
 * A blank node with this label or, without one, a node unlike any other. Fresh labels carry a random mark, so that
 * those of other processes and other copies of rdfx differ too.
 */
export function blankNode(label?: string): BlankNode {
  if (label === undefined) {
    while (mark.length < 9) mark += Math.floor(Math.random() * 36).toString(36);
    return new BlankNode(`b${mark}${(count++).toString(36)}`);
  }
  if (typeof label !== 'string') throw new RdfxError('INVALID_ARGUMENT', `Not a blank node label: ${String(label)}`);
  return new BlankNode(label);
}
