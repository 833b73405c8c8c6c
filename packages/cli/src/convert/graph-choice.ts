import type { IRI } from '@rdfx/iri';
import { defaultGraph, type GraphName, Quad, termToString } from '@rdfx/term';
import { EXIT_INVALID, Failure } from '../failure.js';
import type { ConvertFlags } from './flags.js';

/** No IRI can be mistaken for it, since it has no colon. */
export const DEFAULT_GRAPH = 'default';
const MAX_NAMED = 5;

/** Moves the statements of one graph, or of all, to the default graph, and leaves out the others. */
export class GraphChoice {
  /** As the user typed it, or `undefined` for all graphs. */
  readonly #name: string | undefined;
  /** The IRIs that the name may stand for. */
  readonly #meanings = new Set<string>();
  readonly #others = new Set<string>();
  #isFound = false;

  constructor({ graph, prefix = [] }: ConvertFlags) {
    this.#name = graph;
    if (graph !== undefined) this.#meanings.add(graph === DEFAULT_GRAPH ? defaultGraph().value : graph);
    for (const [given, namespace] of prefix) this.addPrefix(given, namespace);
  }

  addPrefix(prefix: string, namespace: IRI | string): void {
    if (!this.#name?.startsWith(`${prefix}:`)) return;
    this.#meanings.add(
      (typeof namespace === 'string' ? namespace : namespace.value) + this.#name.slice(prefix.length + 1),
    );
  }

  pick({ subject, predicate, object, graph }: Quad): Quad | undefined {
    if (this.#name !== undefined && !this.#isChosen(graph)) return undefined;
    return new Quad(subject, predicate, object, defaultGraph());
  }

  /** A misspelt name must not pass for an empty graph. */
  checkFound(): void {
    if (this.#name === undefined || this.#isFound) return;
    const names = [...this.#others].map((name, index) => (index < MAX_NAMED ? name : '…'));
    const hint = names.length ? `; it has ${names.join(', ')}` : '';
    throw new Failure(EXIT_INVALID, `the input has no statement in the graph ${this.#name}${hint}`);
  }

  #isChosen(graph: GraphName): boolean {
    if (graph.termType !== 'BlankNode' && this.#meanings.has(graph.value)) return (this.#isFound = true);
    if (!this.#isFound && this.#others.size <= MAX_NAMED)
      this.#others.add(graph.termType === 'DefaultGraph' ? DEFAULT_GRAPH : termToString(graph));
    return false;
  }
}
