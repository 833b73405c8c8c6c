import { type Description, DescriptionBuilder, entries } from '@rdfx/description';
import { type BaseLike, coerceBase } from '@rdfx/iri';
import { prefixMap, type PrefixMapInit } from '@rdfx/prefixmap';
import {
  coerceObject,
  coercePredicate,
  coerceSubject,
  type GraphNameLike,
  type QuadLike,
  type Resource,
  TermMapBuilder,
} from '@rdfx/term';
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

/** What is known of a subject so far. */
interface Draft {
  content: Description | DescriptionBuilder;
}

/**
 * Most subjects never come back once this many others have started. Finishing them then lets their builders die young,
 * which is when that costs the garbage collector nothing. One that does come back stays open until the end.
 */
const MAX_RECENT = 256;

function finish(draft: Draft): Description {
  return (draft.content = draft.content instanceof DescriptionBuilder ? draft.content.build() : draft.content);
}

function open(draft: Draft): DescriptionBuilder {
  if (draft.content instanceof DescriptionBuilder) return draft.content;
  const builder = new DescriptionBuilder(draft.content.subject);
  for (const [predicate, objects] of entries(draft.content))
    for (const object of objects) builder.add(predicate, object);
  return (draft.content = builder);
}

/** Collects triples in place, which is the fastest way to a graph from a stream of quads. */
export class GraphBuilder {
  readonly #drafts = new TermMapBuilder<Resource, Draft>();
  #recent: Draft[] = [];
  // Triples come in runs of one subject, which then need no look-up.
  #runSubject: unknown;
  #run: DescriptionBuilder | undefined;

  /** Adds the triple of a quad, whatever graph the quad names. */
  add(quad: QuadLike): void {
    if (quad.subject === this.#runSubject && this.#run) return this.#run.add(quad.predicate, quad.object);
    // All that can throw comes first, so that a refused quad leaves no empty description.
    const subject = coerceSubject(quad.subject);
    const predicate = coercePredicate(quad.predicate);
    const object = coerceObject(quad.object);
    this.#run = open(this.#drafts.update(subject, (draft) => draft ?? this.#start(subject)));
    this.#runSubject = quad.subject;
    this.#run.add(predicate, object);
  }

  #start(subject: Resource): Draft {
    if (this.#recent.length === MAX_RECENT) this.#recent.splice(0).forEach(finish);
    const draft = { content: new DescriptionBuilder(subject) };
    this.#recent.push(draft);
    return draft;
  }

  /** Adds the triples of a description. If nothing else is said of its subject, the graph holds that very object. */
  addDescription(added: Description): void {
    if (this.#drafts.get(added.subject)) for (const triple of added) this.add(triple);
    else if (added.size) this.#drafts.update(added.subject, () => ({ content: added }));
  }

  /** The graph of all that was added. The builder is empty afterwards. */
  build({ name, prefixes, base }: GraphOptions = {}): Graph {
    const parts = {
      name: optionalName(name),
      prefixes: prefixMap(prefixes),
      base: base === undefined ? base : coerceBase(base),
    };
    let size = 0;
    const bySubject = this.#drafts.build((draft) => {
      const description = finish(draft);
      size += description.size;
      return description;
    });
    this.#recent = [];
    this.#run = undefined;
    return new Graph({ ...parts, size, bySubject, lineage: {} });
  }
}
