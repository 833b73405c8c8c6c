import { type Description, DescriptionBuilder } from '@rdfx/description';
import { type BaseLike, coerceBase } from '@rdfx/iri';
import { prefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import { coerceSubject, type GraphNameLike, type QuadLike, type Resource, TermMapBuilder } from '@rdfx/term';
import { Graph } from './graph.js';
import { optionalName } from './name.js';

/** What a graph has besides its triples. */
export interface GraphOptions {
  /** The graph's name. */
  readonly name?: GraphNameLike;
  /** The prefixes to write it with. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** The base to write it with. */
  readonly base?: BaseLike | undefined;
}

/** Collects triples in place, which is the fastest way to a graph from a stream of quads. */
export class GraphBuilder {
  readonly #drafts = new TermMapBuilder<Resource, Description | DescriptionBuilder>();
  // Triples come in runs of one subject, which then need no look-up.
  #runSubject: unknown;
  #run: DescriptionBuilder | undefined;

  /** Adds the triple of a quad, whatever graph the quad names. */
  add({ subject, predicate, object }: QuadLike): void {
    if (subject !== this.#runSubject || !this.#run) {
      const term = coerceSubject(subject);
      this.#run = this.#drafts.update(term, (draft) =>
        draft instanceof DescriptionBuilder ? draft : reopen(term, draft),
      );
      this.#runSubject = subject;
    }
    this.#run.add(predicate, object);
  }

  /** Adds the triples of a description. If nothing else is said of its subject, the graph holds that very object. */
  addDescription(added: Description): void {
    if (this.#drafts.get(added.subject)) for (const triple of added) this.add(triple);
    else if (added.size) this.#drafts.set(added.subject, added);
  }

  /** The graph of all that was added. The builder is empty afterwards. */
  build({ name, prefixes, base }: GraphOptions = {}): Graph {
    const parts = {
      name: optionalName(name),
      prefixes: prefixMap(prefixes),
      base: base === undefined ? base : coerceBase(base),
    };
    let size = 0;
    const empty: Resource[] = [];
    const all = this.#drafts.build((draft) => {
      const finished = draft instanceof DescriptionBuilder ? draft.build() : draft;
      size += finished.size;
      // Left by a triple that was refused after its subject was entered.
      if (!finished.size) empty.push(finished.subject);
      return finished;
    });
    this.#run = undefined;
    return new Graph({
      ...parts,
      size,
      bySubject: empty.reduce((rest, subject) => rest.delete(subject), all),
      lineage: {},
    });
  }
}

function reopen(subject: Resource, finished: Iterable<QuadLike> = []): DescriptionBuilder {
  const builder = new DescriptionBuilder(subject);
  for (const { predicate, object } of finished) builder.add(predicate, object);
  return builder;
}
