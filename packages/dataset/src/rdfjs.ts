import type { Description } from '@rdfx/description';
import type { Graph } from '@rdfx/graph';
import type { TermLike } from '@rdfx/iri';
import { isValidStatement, type Quad, type QuadLike } from '@rdfx/term';
import { type Dataset, isDataset } from './dataset.js';
import { add, dataset, remove } from './edit.js';
import { match } from './match.js';
import { includes } from './read.js';

/** A mutable {@link https://rdf.js.org/dataset-spec/#datasetcore-interface | RDF/JS DatasetCore} over immutable data. */
export interface DatasetCore extends Iterable<Quad> {
  /** The number of quads. */
  readonly size: number;
  /** Adds a quad to this view alone. */
  add(quad: QuadLike): this;
  /** Removes a quad from this view alone. */
  delete(quad: QuadLike): this;
  /** Whether the quad is there. */
  has(quad: QuadLike): boolean;
  /** A new view of the quads that fit the pattern now. */
  match(
    subject?: TermLike | null,
    predicate?: TermLike | null,
    object?: TermLike | null,
    graph?: TermLike | null,
  ): DatasetCore;
}

// No field is `#private`, since those cannot be reached through a proxy, such as Vue's. None may be called
// `dataset`, by which libraries tell a clownface pointer from a dataset.
class View implements DatasetCore {
  /** A match is most often only walked or counted, so it becomes a dataset only when it has to. */
  private quads: Iterable<Quad>;
  private counted: number | undefined;

  constructor(quads: Iterable<Quad>) {
    this.quads = quads;
  }

  private get state(): Dataset {
    const made = isDataset(this.quads) ? this.quads : dataset(this.quads);
    return (this.quads = made);
  }

  get size(): number {
    return isDataset(this.quads) ? this.quads.size : (this.counted ??= [...this.quads].length);
  }

  add(quad: QuadLike): this {
    this.quads = add(this.state, quad);
    return this;
  }

  delete(quad: QuadLike): this {
    if (this.has(quad)) this.quads = remove(this.state, quad);
    return this;
  }

  has(quad: QuadLike): boolean {
    return isValidStatement(quad) && includes(this.state, quad);
  }

  match(
    subject?: TermLike | null,
    predicate?: TermLike | null,
    object?: TermLike | null,
    graph?: TermLike | null,
  ): DatasetCore {
    return new View(match(this.state, subject, predicate, object, graph));
  }

  [Symbol.iterator](): Iterator<Quad> {
    return this.quads[Symbol.iterator]();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Dataset {
    return this.state;
  }
}

/**
 * An RDF/JS `DatasetCore` over a description, graph or dataset, made without copying. Its `add` and `delete` never touch
 * the value that it came from; `dataset(view)` gives its present state as a value.
 */
export function toRdfJs(data: Description | Graph | Dataset): DatasetCore {
  return new View(isDataset(data) ? data : dataset(data));
}
