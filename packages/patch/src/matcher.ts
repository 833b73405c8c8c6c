import type { Dataset } from '@rdfx/dataset';
import type { ObjectPattern, QueryPattern } from '@rdfx/query';
import { type Budget, queryWithin } from '@rdfx/query/internal';
import type { ObjectTerm, Quad, Term } from '@rdfx/term';
import { Variable } from '@rdfx/term/internal';
import { byNode, type Fact, factsAround } from './facts.js';

/** What is left of some facts once all that matches elsewhere too has been taken away. */
export interface Verdict {
  /** They mention the node in question and match exactly once. There are none if no such part was found. */
  readonly facts: readonly Fact[];
  /** The nodes that no part of the given facts can pin. */
  readonly loose: ReadonlySet<string>;
}

/** Tries facts as a `WHERE` on the old data, as a server would. */
export class Matcher {
  readonly #data: Dataset;
  readonly #pinned: ReadonlySet<string>;

  /** A `pinned` node can match only itself, so it needs no variable here. */
  constructor(data: Dataset, pinned: ReadonlySet<string>) {
    this.#data = data;
    this.#pinned = pinned;
  }

  /**
   * The largest part of `facts` around `node` that matches exactly once. A node that a second match moves is moved in
   * every part that has it, so such nodes are taken away until no second match is left.
   */
  uniquePart(node: string, facts: readonly Fact[], budget: Budget): Verdict {
    const index = byNode(facts);
    const loose = new Set<string>();
    const factsOf = (next: string): Fact[] =>
      index.get(next)?.filter(({ nodes }) => !nodes.some((n) => loose.has(n))) ?? [];
    for (;;) {
      const part = [...factsAround([node], factsOf, (next) => !this.#pinned.has(next))];
      const moved = this.#movedBySecondMatch(part, budget);
      if (!moved.length) return { facts: budget.steps < 0 ? [] : part, loose };
      for (const label of moved) loose.add(label);
    }
  }

  /** A part of `facts`, which pin `node`, that still does. The nearest are kept the longest, and the first for good. */
  trimmed(node: string, facts: readonly Fact[], budget: Budget): readonly Fact[] {
    for (let size = facts.length >> 1; size > 0 && budget.steps > 0; size >>= 1) {
      for (let end = facts.length; end > 1 && budget.steps > 0; end = Math.min(end - size, facts.length)) {
        const start = Math.max(end - size, 1);
        const part = this.uniquePart(node, facts.toSpliced(start, end - start), budget).facts;
        if (part.length) facts = part;
      }
    }
    return facts;
  }

  #movedBySecondMatch(facts: readonly Fact[], budget: Budget): string[] {
    budget.steps -= facts.length;
    const patterns = facts.map(({ quad }) => this.#pattern(quad));
    for (const row of queryWithin(budget, this.#data, patterns)) {
      const moved = Object.entries(row).filter(
        ([label, term]) => term?.termType !== 'BlankNode' || term.value !== label,
      );
      if (moved.length) return moved.map(([label]) => label);
    }
    return [];
  }

  #pattern(quad: Quad): QueryPattern {
    const nested: Quad[] = [];
    let inner: ObjectTerm = quad.object;
    for (; inner.termType === 'Quad'; inner = inner.object) nested.push(inner);
    const object = nested.reduceRight<ObjectPattern>(
      (below, { subject, predicate }) => [this.#place(subject), predicate, below],
      this.#place(inner),
    );
    return [this.#place(quad.subject), quad.predicate, object, this.#place(quad.graph)];
  }

  #place<Kind extends Term>(term: Kind): Kind | Variable {
    return term.termType === 'BlankNode' && !this.#pinned.has(term.value) ? new Variable(term.value) : term;
  }
}
