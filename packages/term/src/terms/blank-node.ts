import { RdfxError } from '@rdfx/iri';
import { showValue } from '../show-value.js';
import { BlankNode } from './classes.js';

let mark = '';
let count = 0;

/**
 * A blank node label of letters and digits, unlike any other. It carries a random mark, so that those of other
 * processes and other copies of rdfx differ too.
 */
export function freshLabel(): string {
  while (mark.length < 9) mark += Math.floor(Math.random() * 36).toString(36);
  return `b${mark}${(count++).toString(36)}`;
}

/** A blank node with this label or, without one, a node unlike any other: see {@link freshLabel}. */
export function blankNode(label: string = freshLabel()): BlankNode {
  if (typeof label !== 'string') throw new RdfxError('INVALID_ARGUMENT', `Not a blank node label: ${showValue(label)}`);
  return new BlankNode(label);
}
