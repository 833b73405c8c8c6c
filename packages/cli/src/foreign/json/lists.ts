import { Quad, RDF } from '@rdfx/term';
import type { TermFactory } from '../term-factory.js';

/** The library puts every list in the default graph. This holds its cells back, for the graph of the quad that has it. */
export class ListMover {
  readonly #terms: TermFactory;
  readonly #onQuad: (quad: Quad) => void;
  readonly #cells = new Map<string, Quad[]>();

  constructor(terms: TermFactory, onQuad: (quad: Quad) => void) {
    this.#terms = terms;
    this.#onQuad = onQuad;
  }

  add(quad: Quad): void {
    const { subject, predicate, graph } = quad;
    const isLink = predicate.equals(RDF.first) || predicate.equals(RDF.rest);
    if (isLink && graph.termType === 'DefaultGraph' && this.#terms.isAnonymous(subject)) {
      this.#cells.set(subject.value, [...(this.#cells.get(subject.value) ?? []), quad]);
      return;
    }
    const moved = [quad];
    // The loop also visits what it adds.
    for (const { subject, predicate, object } of moved) {
      this.#onQuad(new Quad(subject, predicate, object, graph));
      if (object.termType !== 'BlankNode') continue;
      moved.push(...(this.#cells.get(object.value) ?? []));
      this.#cells.delete(object.value);
    }
  }

  /** Passes on the cells that nothing turned out to have. */
  end(): void {
    for (const cell of this.#cells.values()) cell.forEach((quad) => this.#onQuad(quad));
  }
}
