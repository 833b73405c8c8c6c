import type { Dataset } from '@rdfx/dataset';
import { RdfxError } from '@rdfx/iri';
import type { Budget } from '@rdfx/query/internal';
import { isBlankNode, type Quad } from '@rdfx/term';
import { showValue, type TermSet } from '@rdfx/term/internal';
import { type Fact, factsAround, type FactsByNode } from './facts.js';
import { Matcher } from './matcher.js';

/** A node is tied to a named resource if that takes no more links than this, even where its own values would do. */
const NEAR = 8;
/** The problem is NP-hard, so the search for one node's pin gives up after this many steps. */
const SEARCH_STEPS = 1_000_000;
/** Leaving out what a pin does not need is worth only this many. */
const TRIM_STEPS = 20_000;

function pointsAt({ quad: { subject, object } }: Fact, node: string): boolean {
  return isBlankNode(object) && object.value === node && !object.equals(subject);
}

function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/**
 * Collects quads that tell blank nodes apart from all others, without their labels. If two sets of patterns each match
 * only the quads that they were made from, so does their union; hence each pin can stand on the earlier ones.
 */
export class Pins {
  /** With their blank nodes as variables, these match the data exactly once. Parents come before their children. */
  readonly quads: Quad[] = [];
  readonly #pinned = new Set<string>();
  /** The nodes that nothing can pin, or whose search was given up. */
  readonly #loose = new Set<string>();
  readonly #facts: FactsByNode;
  readonly #free: TermSet<Quad>;
  readonly #matcher: Matcher;

  /** The `free` quads will be in the `WHERE` anyway, so they are preferred. */
  constructor(data: Dataset, facts: FactsByNode, free: TermSet<Quad>) {
    this.#facts = facts;
    this.#free = free;
    this.#matcher = new Matcher(data, this.#pinned);
  }

  /** Throws `AMBIGUOUS_PATCH` if it cannot. */
  pin(node: string): void {
    const budget = { steps: SEARCH_STEPS };
    for (const link of this.#openAncestry(node).reverse()) {
      if (this.#isOpen(link) && !this.#pinByOwnFacts(link)) this.#pinBySearch(link, budget);
    }
    if (this.#pinned.has(node)) return;
    const [{ quad }] = this.#factsOf(node);
    const shown = [quad.subject, quad.predicate, quad.object].map(showValue).join(' ');
    const why =
      budget.steps < 0
        ? 'the search for triple patterns that match it alone was given up'
        : 'no triple patterns match it alone';
    throw new RdfxError(
      'AMBIGUOUS_PATCH',
      `Cannot patch the blank node _:${node} of ${shown}: ${why}. Send the whole document instead`,
    );
  }

  #isOpen(node: string): boolean {
    return !this.#pinned.has(node) && !this.#loose.has(node);
  }

  /** The facts of a node, those that make the best pin first. Many servers cannot read triple terms. */
  #factsOf(node: string): Fact[] {
    const rank = (fact: Fact): number => {
      if (pointsAt(fact, node)) return 0;
      if (this.#free.has(fact.quad)) return 1;
      return fact.quad.object.termType === 'Quad' ? 3 : 2;
    };
    return (this.#facts.get(node) ?? []).toSorted((a, b) => rank(a) - rank(b));
  }

  /** The node, its parent and so on, as far as they are still to be pinned. Far up, one that pins itself ends it. */
  #openAncestry(node: string): string[] {
    const chain = new Set(this.#isOpen(node) ? [node] : []);
    for (const link of chain) {
      if (chain.size > NEAR && this.#pinByOwnFacts(link)) break;
      const parent = this.#facts.get(link)?.find((fact) => pointsAt(fact, link))?.quad.subject;
      if (isBlankNode(parent) && this.#isOpen(parent.value)) chain.add(parent.value);
    }
    return [...chain];
  }

  /** With a single variable this is quick, and it is all that most nodes need. */
  #pinByOwnFacts(node: string): boolean {
    const own = this.#factsOf(node).filter(({ nodes }) =>
      nodes.every((other) => other === node || this.#pinned.has(other)),
    );
    return this.#keep(node, this.#matcher.uniquePart(node, own, { steps: Infinity }).facts);
  }

  /** Tries ever more of what is around the node, until it has tried all that is connected to it. */
  #pinBySearch(node: string, budget: Budget): void {
    const usable = (next: string): Fact[] =>
      this.#factsOf(next).filter(({ nodes }) => !nodes.some((other) => this.#loose.has(other)));
    for (let size = 8; budget.steps >= 0; size *= 2) {
      const around = take(
        factsAround([node], usable, (next) => this.#isOpen(next)),
        size,
      );
      const { facts, loose } = this.#matcher.uniquePart(node, around, budget);
      if (this.#keep(node, facts)) return;
      if (around.length < size) {
        for (const other of loose) this.#loose.add(other);
        break;
      }
    }
    this.#loose.add(node);
  }

  /** Adds what is needed of `facts`, which pin `node` if there are any, and tells whether there are. */
  #keep(node: string, facts: readonly Fact[]): boolean {
    for (const { quad, nodes } of this.#matcher.trimmed(node, facts, { steps: TRIM_STEPS })) {
      this.quads.push(quad);
      for (const other of nodes) this.#pinned.add(other);
    }
    return facts.length > 0;
  }
}
