import { GraphBuilder } from '@rdfx/graph';
import type { BaseLike } from '@rdfx/iri';
import type { PrefixMapInit } from '@rdfx/prefixmap';
import { coerceGraphName, type GraphName, type QuadLike, TermMapBuilder } from '@rdfx/term';
import { Dataset } from './dataset.js';

/** What a dataset has besides its quads. */
export interface DatasetOptions {
  /** The prefixes to write it with. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** The base to write it with. */
  readonly base?: BaseLike | undefined;
}

/** Collects quads in place, which is the fastest way to a dataset from a stream. */
export class DatasetBuilder {
  readonly #drafts = new TermMapBuilder<GraphName, GraphBuilder>();
  // Quads come in runs of one graph, which then need no look-up.
  #runName: unknown;
  #run: GraphBuilder | undefined;

  /** Adds a quad. */
  add(quad: QuadLike): void {
    if (quad.graph === this.#runName && this.#run) return this.#run.add(quad);
    const name = coerceGraphName(quad.graph);
    const known = this.#drafts.get(name);
    const run = known ?? new GraphBuilder();
    // This can throw, so it comes first: a refused quad leaves no empty graph.
    run.add(quad);
    if (!known) this.#drafts.update(name, () => run);
    this.#run = run;
    this.#runName = quad.graph;
  }

  /** The dataset of all that was added, whose graphs share its prefixes and base. The builder is empty afterwards. */
  build(options: DatasetOptions = {}): Dataset {
    const emptyGraph = new GraphBuilder().build({ prefixes: options.prefixes, base: options.base });
    const { prefixes, base } = emptyGraph;
    let size = 0;
    const byName = this.#drafts.build((builder, name) => {
      const graph = builder.build({ name, prefixes, base });
      size += graph.size;
      return graph;
    });
    this.#run = undefined;
    return new Dataset(byName, size, emptyGraph);
  }
}
