import type { Dataset } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import type { ObjectTerm } from '@rdfx/term';
import { Plan } from './plan.js';
import { type Budget, search } from './search.js';
import type { QueryPattern, Row } from './types.js';

type UntypedRow = Record<string, ObjectTerm | undefined>;

function rowsOf({ conditions, variables }: Plan, budget: Budget): Generator<UntypedRow> {
  const named = [...variables];
  // A copy of this has every name as an own key, so even `__proto__` can be assigned.
  const blank: UntypedRow = Object.fromEntries(named.map(([name]) => [name, undefined]));
  return search(conditions, budget, () => {
    const row = { ...blank };
    for (const [name, { term }] of named) row[name] = term;
    return row;
  });
}

/** As {@link query}, for one pass that ends early when it has used up `budget`. */
export function queryWithin(
  budget: Budget,
  data: Graph | Dataset,
  patterns: readonly QueryPattern[],
): Iterable<UntypedRow> {
  return rowsOf(new Plan(data, patterns), budget);
}

/**
 * The distinct solutions of all patterns together, as plain objects from variable name to term. Rows are found as they
 * are iterated, which can be done many times. The order of the patterns changes only the order of the rows.
 *
 * @example
 * ```ts
 * const { who, name } = variables('who', 'name');
 * for (const row of query(graph, [[who, RDF.type, FOAF.Person], [who, FOAF.name, name]])) console.log(row.name);
 * ```
 */
export function query<const Patterns extends readonly QueryPattern[]>(
  data: Graph | Dataset | undefined,
  patterns: Patterns,
): Iterable<Row<Patterns[number]>>;
export function query(data: Graph | Dataset | undefined, patterns: readonly QueryPattern[]): Iterable<UntypedRow> {
  // The first plan is made here, so that a bad pattern throws here and not at the first step of iteration.
  const unused = [new Plan(data, patterns)];
  return { [Symbol.iterator]: () => rowsOf(unused.pop() ?? new Plan(data, patterns), { steps: Infinity }) };
}
