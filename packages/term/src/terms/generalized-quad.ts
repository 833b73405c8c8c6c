import type { TermLike } from '@rdfx/iri';
import { BaseTerm } from './classes.js';
import { sameQuad } from './identity.js';
import type { QuadLike } from './structure.js';

/**
 * An RDF/JS quad that is no RDF 1.2 statement, such as a query engine's pattern. It is not a `Quad`, so that code which
 * trusts that class never takes it for one.
 */
export class GeneralizedQuad extends BaseTerm implements QuadLike {
  readonly termType = 'Quad';
  readonly value = '';

  constructor(
    readonly subject: TermLike,
    readonly predicate: TermLike,
    readonly object: TermLike,
    readonly graph: TermLike,
  ) {
    super();
  }

  override equals(other: TermLike | QuadLike | null | undefined): boolean {
    return sameQuad(this, other);
  }
}
