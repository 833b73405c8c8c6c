import type { TermLike } from '@rdfx/iri';
import { KeyList } from './key-list.js';

/** A mutable set of terms that only grows, in insertion order. As with a `Set`, a loop over it sees what it adds. */
export class TermSet<Member extends TermLike> implements Iterable<Member> {
  readonly #list = new KeyList<Member>();

  /** Starts with these terms. */
  constructor(terms: Iterable<Member> = []) {
    for (const term of terms) this.add(term);
  }

  /** The number of terms. */
  get size(): number {
    return this.#list.keys.length;
  }

  /** Adds a term, and tells whether it was new. */
  add(term: Member): boolean {
    const found = this.#list.find(term);
    if (found < 0) this.#list.add(term, found);
    return found < 0;
  }

  /** Whether the term is there. */
  has(term: TermLike): boolean {
    return this.#list.find(term) >= 0;
  }

  /** Iterates the terms. */
  [Symbol.iterator](): IterableIterator<Member> {
    return this.#list.keys.values();
  }
}
