import type { TermLike } from '@rdfx/iri';
import { compareValues } from '../literals/value-order.js';
import { isLiteralLike, isTripleTerm, type LiteralLike } from './structure.js';

const KINDS = ['DefaultGraph', 'BlankNode', 'NamedNode', 'Literal', 'Quad', 'Variable'];

function order<Value extends string | number>(a: Value, b: Value): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareLiterals(a: LiteralLike, b: LiteralLike): number {
  return (
    compareValues(a, b) ||
    order(a.value, b.value) ||
    order(a.language.toLowerCase(), b.language.toLowerCase()) ||
    order(a.direction ?? '', b.direction ?? '') ||
    order(a.datatype.value, b.datatype.value)
  );
}

/**
 * A total order on terms, for `sort`: the default graph, blank nodes, IRIs, literals, triple terms. Numbers, dates,
 * times, durations and booleans sort by exact value, as in XSD wherever that gives an order, and text by UTF-16 code
 * unit. The result is 0 only for equal terms.
 */
export function compare(a: TermLike, b: TermLike): number {
  let byGraph = 0;
  for (; isTripleTerm(a) && isTripleTerm(b); a = a.object, b = b.object) {
    const result = compare(a.subject, b.subject) || compare(a.predicate, b.predicate);
    if (result) return result;
    byGraph ||= compare(a.graph, b.graph);
  }
  if (a.termType !== b.termType) return order(KINDS.indexOf(a.termType), KINDS.indexOf(b.termType));
  return (isLiteralLike(a) && isLiteralLike(b) ? compareLiterals(a, b) : order(a.value, b.value)) || byGraph;
}
