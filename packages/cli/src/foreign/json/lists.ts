import { type BlankNode, type ObjectTerm, Quad, RDF } from '@rdfx/term';
import type { JsonTermFactory } from './json-terms.js';

interface OpenList {
  readonly head: BlankNode;
  readonly members: ObjectTerm[];
}

/** Makes lists of the values that the library has read between the marks that `flatValues` put around them. */
export class ListBuilder {
  readonly #terms: JsonTermFactory;
  readonly #onQuad: (quad: Quad) => void;
  /** By the very term of the subject, since a member may describe the same resource again. The innermost list is last. */
  readonly #open = new Map<Quad['subject'], OpenList[]>();

  constructor(terms: JsonTermFactory, onQuad: (quad: Quad) => void) {
    this.#terms = terms;
    this.#onQuad = onQuad;
  }

  add(quad: Quad): void {
    const { subject, object } = quad;
    if (this.#terms.opensList(subject) || this.#terms.closesList(subject))
      return this.#terms.report('UNEXPECTED_TOKEN', 'A list cannot be the value of a reverse property');
    const lists = this.#open.get(subject) ?? [];
    const innermost = lists.at(-1);
    if (object.termType === 'BlankNode' && this.#terms.opensList(object)) {
      this.#open.set(subject, [...lists, { head: object, members: [] }]);
    } else if (!innermost) {
      this.#onQuad(quad);
    } else if (!this.#terms.closesList(object)) {
      innermost.members.push(object);
    } else {
      lists.pop();
      if (lists.length === 0) this.#open.delete(subject);
      this.#close(innermost, quad);
    }
  }

  #close({ head, members }: OpenList, { subject, predicate, graph }: Quad): void {
    const terms = this.#terms;
    const [first, rest, nil] = [RDF.first, RDF.rest, RDF.nil].map(({ value }) => terms.namedNode(value));
    const cells = [...members.map((_, index) => (index === 0 ? head : terms.blankNode())), nil];
    members.forEach((member, index) => {
      this.#onQuad(new Quad(cells[index], first, member, graph));
      this.#onQuad(new Quad(cells[index], rest, cells[index + 1], graph));
    });
    const outer = this.#open.get(subject)?.at(-1);
    if (outer) outer.members.push(cells[0]);
    else this.#onQuad(new Quad(subject, predicate, cells[0], graph));
  }
}
