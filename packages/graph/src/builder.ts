import { type Description, DescriptionBuilder } from '@rdfx/description';
import { checkDescription, forEachTriple } from '@rdfx/description/internal';
import { type BaseLike, coerceBase } from '@rdfx/iri';
import { prefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import { coerceSubject, type GraphNameLike, type QuadLike, type Resource } from '@rdfx/term';
import { KeyList, vectorOf } from '@rdfx/term/internal';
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

/**
 * Most subjects never come back once this many others have started. Finishing them then lets their builders die young,
 * which is when that costs the garbage collector nothing. One that does come back stays open until the end.
 */
const MAX_RECENT = 256;

function finished(draft: Description | DescriptionBuilder): Description {
  return draft instanceof DescriptionBuilder ? draft.build() : draft;
}

function reopened(description: Description): DescriptionBuilder {
  const builder = new DescriptionBuilder(description.subject);
  forEachTriple(description, (predicate, object) => builder.add(predicate, object));
  return builder;
}

/** Collects triples in place, which is the fastest way to a graph from a stream of quads. */
export class GraphBuilder {
  #subjects = new KeyList<Resource>();
  /** What is known of each subject so far, at its position. */
  #drafts: (Description | DescriptionBuilder)[] = [];
  // Triples come in runs of one subject, which then need no look-up.
  #runSubject: unknown;
  #run: DescriptionBuilder | undefined;

  /** Adds the triple of a quad, whatever graph the quad names. */
  add(quad: QuadLike): void {
    if (quad.subject === this.#runSubject && this.#run) return this.#run.add(quad.predicate, quad.object);
    const subject = coerceSubject(quad.subject);
    const found = this.#subjects.find(subject);
    const run = found < 0 ? new DescriptionBuilder(subject) : this.#open(found);
    // This can throw, so it comes first: a refused quad leaves no empty description.
    run.add(quad.predicate, quad.object);
    if (found < 0) this.#start(subject, found, run);
    this.#run = run;
    this.#runSubject = quad.subject;
  }

  #open(position: number): DescriptionBuilder {
    const draft = this.#drafts[position];
    const builder = draft instanceof DescriptionBuilder ? draft : reopened(draft);
    this.#drafts[position] = builder;
    return builder;
  }

  #start(subject: Resource, missed: number, draft: Description | DescriptionBuilder): void {
    const oldest = this.#subjects.add(subject, missed) - MAX_RECENT;
    this.#drafts.push(draft);
    if (oldest >= 0) this.#drafts[oldest] = finished(this.#drafts[oldest]);
  }

  /** Adds the triples of a description. If nothing else is said of its subject, the graph holds that very object. */
  addDescription(added: Description): void {
    checkDescription(added);
    const found = this.#subjects.find(added.subject);
    if (found >= 0) {
      for (const triple of added) this.add(triple);
    } else if (added.size) {
      this.#run = undefined;
      this.#start(added.subject, found, added);
    }
  }

  /** The graph of all that was added. The builder is empty afterwards. */
  build({ name, prefixes, base }: GraphOptions = {}): Graph {
    const parts = {
      name: optionalName(name),
      prefixes: prefixMap(prefixes),
      base: base === undefined ? base : coerceBase(base),
    };
    const descriptions = this.#drafts.map(finished);
    const size = descriptions.reduce((sum, description) => sum + description.size, 0);
    const bySubject = this.#subjects.toMap(vectorOf(descriptions));
    this.#subjects = new KeyList();
    this.#drafts = [];
    this.#run = undefined;
    return new Graph({ ...parts, size, bySubject, lineage: {} });
  }
}
