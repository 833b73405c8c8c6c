import type { TermLike } from '@rdfx/iri';
import { xsdName } from './datatypes.js';
import { isLiteralLike, isTripleTerm, type LiteralLike } from './guards.js';
import { isNumericType } from '../literals/xsd/number-types.js';

const KINDS = ['DefaultGraph', 'BlankNode', 'NamedNode', 'Literal', 'Quad', 'Variable'];

function order<Value extends string | number>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The value by which a literal sorts before its text is looked at: numbers, then instants, then all the rest. */
function magnitude({ datatype, value }: LiteralLike): [group: number, value: number] {
  const name = xsdName(datatype);
  if (isNumericType(name)) {
    const number = /^[+-]?(?:[\d.]+(?:e[+-]?\d+)?|INF)$/i.test(value) ? Number(value.replace('INF', 'Infinity')) : NaN;
    if (!Number.isNaN(number)) return [0, number];
  }
  // Only this shape is parsed alike by every engine, in every time zone.
  if (name === 'dateTime' && /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/.test(value)) {
    const time = Date.parse(value);
    if (!Number.isNaN(time)) return [1, time];
  }
  return [2, 0];
}

function compareLiterals(a: LiteralLike, b: LiteralLike): number {
  const [groupA, valueA] = magnitude(a);
  const [groupB, valueB] = magnitude(b);
  return (
    order(groupA, groupB) ||
    order(valueA, valueB) ||
    order(a.value, b.value) ||
    order(a.language.toLowerCase(), b.language.toLowerCase()) ||
    order(a.direction ?? '', b.direction ?? '') ||
    order(a.datatype.value, b.datatype.value)
  );
}

/**
 * A total order on terms, for `sort`: the default graph, blank nodes, IRIs, literals, triple terms. Numbers and
 * date-times with a zone sort by value, and text by UTF-16 code unit. The result is 0 only for equal terms.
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
