import type { ObjectTerm, Quad } from '@rdfx/term';
import { freshLabels, LineSyntax } from '@rdfx/turtle/internal';
import { nodesOf } from './facts.js';

/** Spells terms so that SPARQL and N3 both read them: as N-Triples does, with variables for the pinned blank nodes. */
export class PatchSyntax extends LineSyntax {
  readonly #variables = new Map<string, string>();

  constructor(where: readonly Quad[]) {
    super(freshLabels());
    for (const node of new Set(where.flatMap(nodesOf))) this.#variables.set(node, `?v${this.#variables.size}`);
  }

  override term(term: ObjectTerm): string {
    return (term.termType === 'BlankNode' ? this.#variables.get(term.value) : undefined) ?? super.term(term);
  }

  triple({ subject, predicate, object }: Quad): string {
    return `${this.term(subject)} ${this.predicate(predicate)} ${this.term(object)} .`;
  }

  /** SPARQL 1.1 replaces `\u` escapes before it reads strings, so a `u` that follows a backslash is itself escaped. */
  protected override spellString(value: string): string {
    return super
      .spellString(value)
      .replace(/\\\\[uU]?/g, (found) => found.replace('u', '\\u0075').replace('U', '\\u0055'));
  }
}
