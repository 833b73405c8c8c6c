import { RdfxError } from '@rdfx/iri';
import type { Variable } from '@rdfx/term';
import { showValue, Variable as VariableClass } from '@rdfx/term/internal';

function variable(name: unknown): Variable {
  if (typeof name === 'string' && /^[^?$]/.test(name)) return new VariableClass(name);
  throw new RdfxError('INVALID_PATTERN', `Invalid variable: ${showValue(name)} is not a name such as "who"`);
}

/**
 * RDF/JS variables for {@link query}, by their names. No string is ever a variable, so users' text cannot become one.
 *
 * @example
 * ```ts
 * const { who, name } = variables('who', 'name');
 * ```
 */
export function variables<const Names extends readonly string[]>(
  ...names: Names
): { readonly [Name in Names[number]]: Variable<Name> };
export function variables(...names: readonly string[]): Record<string, Variable> {
  return Object.fromEntries(names.map((name) => [name, variable(name)]));
}
