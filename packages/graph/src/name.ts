import { coerceGraphName, type Resource } from '@rdfx/term';

/** A graph's name, or `undefined` for any way of saying the default graph. */
export function optionalName(name: unknown): Resource | undefined {
  const term = coerceGraphName(name);
  return term.termType === 'DefaultGraph' ? undefined : term;
}
