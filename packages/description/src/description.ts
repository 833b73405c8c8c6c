import type { IRI, IriLike, TermLike } from '@rdfx/iri';
import {
  coerceObject,
  coercePredicate,
  coerceSubject,
  type GraphName,
  type ObjectLike,
  type ObjectTerm,
  Quad,
  quadsToString,
  type Resource,
  type SubjectLike,
  type TermMultiMap,
  TermMultiMapBuilder,
} from '@rdfx/term';
import { refuseContainer } from './containers.js';

export type Pairs = TermMultiMap<IRI, ObjectTerm>;

/** The triples about one subject, made by {@link (description:1)}. It is immutable, and iterates in insertion order. */
export class Description implements Iterable<Quad> {
  /** What the triples are about. */
  readonly subject: Resource;

  /** @internal */
  constructor(
    subject: Resource,
    /** @internal */ readonly pairs: Pairs,
  ) {
    this.subject = subject;
  }

  /** The number of triples. */
  get size(): number {
    return this.pairs.size;
  }

  /** Whether `other` has the same subject and triples, in any order. */
  equals(other: Description | null | undefined): boolean {
    return (
      other === this ||
      (isDescription(other) &&
        other.size === this.size &&
        this.subject.equals(other.subject) &&
        [...this].every(({ predicate, object }) => other.pairs.has(predicate, object)))
    );
  }

  /** Iterates the triples, grouped by predicate. */
  [Symbol.iterator](): IterableIterator<Quad> {
    return quadsIn(this);
  }

  /** The triples as Turtle-like text, for people to read. */
  toString(): string {
    return quadsToString(this);
  }

  /**
   * The triples as an array. JSON and `postMessage` make plain objects of them, which {@link fromStatements} takes back.
   */
  toJSON(): Quad[] {
    return [...this];
  }

  /** @internal Tells Vue that there is nothing to track, so that it hands out this very object and no proxy. */
  get __v_skip(): boolean {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Description(${this.size})\n${quadsToString(this, 30) || `${this.subject.value} has no triples`}`;
  }
}

/** The triples as quads of the given graph, made as they are iterated. */
export function quadsIn(description: Description, graph?: GraphName): IterableIterator<Quad> {
  checkDescription(description);
  return description.pairs.map((predicate, object) => new Quad(description.subject, predicate, object, graph));
}

/** Whether `value` is a description, from any copy of rdfx. */
export function isDescription(value: unknown): value is Description {
  return (
    typeof value === 'object' && value !== null && 'pairs' in value && 'subject' in value && Symbol.iterator in value
  );
}

/** Throws unless `value` is a description, and says what to do. */
export function checkDescription(value: unknown): asserts value is Description {
  if (!isDescription(value)) refuseContainer(value, 'description', 'Use description() or Graph.get()');
}

/** The pairs to read from. A description that a look-up did not find has none. */
export function pairsOf(description: Description | undefined): Pairs {
  if (description === undefined) return new TermMultiMapBuilder<IRI, ObjectTerm>().build();
  checkDescription(description);
  return description.pairs;
}

export function withPairs(description: Description, pairs: Pairs): Description {
  return pairs === description.pairs ? description : new Description(description.subject, pairs);
}

/** Collects the triples of one subject in place, for bulk work. */
export class DescriptionBuilder {
  readonly #subject: Resource;
  readonly #pairs = new TermMultiMapBuilder<IRI, ObjectTerm>();

  /** Starts with no triples. */
  constructor(subject: SubjectLike) {
    this.#subject = coerceSubject(subject);
  }

  /** Adds one triple. */
  add(predicate: IriLike | TermLike, object: ObjectLike | TermLike): void {
    this.#pairs.add(coercePredicate(predicate), coerceObject(object));
  }

  /** The description of all that was added. The builder is empty afterwards. */
  build(): Description {
    return new Description(this.#subject, this.#pairs.build());
  }
}
