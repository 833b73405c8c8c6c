import { RdfxError } from '@rdfx/iri';

/** Prefixes that would stand for two namespaces at once. */
export class PrefixConflictError extends RdfxError<'PREFIX_CONFLICT'> {
  /** The name of the class. */
  override name = 'PrefixConflictError';
  /** Every prefix in conflict. */
  readonly prefixes: string[];

  /** Makes the error from the prefixes in conflict. */
  constructor(prefixes: readonly string[]) {
    const names = prefixes.map((prefix) => JSON.stringify(prefix)).join(', ');
    super('PREFIX_CONFLICT', `Already mapped to another namespace: ${names}`);
    this.prefixes = [...prefixes];
  }
}
