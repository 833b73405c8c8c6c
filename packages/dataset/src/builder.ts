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
  readonly #drafts = new TermMapBuilder<GraphName, [GraphName, GraphBuilder]>();
  // Quads come in runs of one graph, which then need no look-up.
  #runName: unknown;
  #run: GraphBuilder | undefined;

  /** Adds a quad. */
  add(quad: QuadLike): void {
    if (quad.graph !== this.#runName || !this.#run) {
      const name = coerceGraphName(quad.graph);
      [, this.#run] = this.#drafts.update(name, (draft = [name, new GraphBuilder()]) => draft);
      this.#runName = quad.graph;
    }
    this.#run.add(quad);
  }

  /** The dataset of all that was added, whose graphs share its prefixes and base. The builder is empty afterwards. */
  build(options: DatasetOptions = {}): Dataset {
    const emptyGraph = new GraphBuilder().build({ prefixes: options.prefixes, base: options.base });
    const { prefixes, base } = emptyGraph;
    let byName = this.#drafts.build(([name, builder]) => builder.build({ name, prefixes, base }));
    this.#run = undefined;
    let size = 0;
    for (const graph of byName.values()) {
      size += graph.size;
      // Left by a quad that was refused after its graph was entered.
      if (!graph.size) byName = byName.delete(coerceGraphName(graph.name));
    }
    return new Dataset(byName, size, emptyGraph);
  }
}
