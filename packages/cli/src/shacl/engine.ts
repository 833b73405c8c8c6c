import type * as RdfJs from '@rdfjs/types';
import { toRdfJs } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import { coerceObject, type ObjectTerm, termToString } from '@rdfx/term';
import SHACLValidator from 'rdf-validate-shacl';
import ShapesGraph, { type Constraint } from 'rdf-validate-shacl/src/shapes-graph.js';
import ValidationEngine from 'rdf-validate-shacl/src/validation-engine.js';
import { corrections } from './corrections.js';
import { sh } from './vocabulary.js';

export interface Violation {
  readonly constraint: Constraint;
  readonly focus: ObjectTerm;
  /** There is none where something is missing, or where values are wrong only together. */
  readonly value: ObjectTerm | undefined;
  /** The predicate that a closed shape does not allow, or else the shape's path. */
  readonly path: ObjectTerm | undefined;
}

/** The engine's factory has its types in packages that it does not install. */
function makesPointers(factory: unknown): factory is { clownface(init: { dataset: unknown }): Engine['$data'] } {
  return typeof factory === 'object' && factory !== null && 'clownface' in factory;
}

/** Keeps violations as they are found. The engine's report, a graph, would not say which constraint of a shape failed. */
class Collector extends ValidationEngine {
  found: Violation[] = [];

  override validateValueNodeAgainstConstraint(
    focus: RdfJs.Term,
    value: RdfJs.Term | null,
    constraint: Constraint,
  ): boolean {
    const outcomes = [constraint.validate(focus, value ?? focus)].flat();
    const results = outcomes.flatMap((outcome) => this.normalizeValidationResult(outcome, value) ?? []);
    for (const result of results) {
      const [offender, path] = [result.value ?? value, result.path ?? constraint.shape.path?.term];
      this.found.push({
        constraint,
        focus: coerceObject(focus),
        value: offender ? coerceObject(offender) : undefined,
        path: path && coerceObject(path),
      });
    }
    return results.length > 0;
  }
}

/** The engine of rdf-validate-shacl, for one graph of data. */
export class Engine extends SHACLValidator {
  readonly #collector: Collector;
  /** The violations of each node and shape that another shape has asked about. */
  readonly #known = new Map<string, readonly Violation[]>();
  /** The checks under way, and whether a cycle has led back to each, which is then taken to succeed. */
  readonly #underWay = new Map<string, boolean>();
  /** The keys of `#known` that conform, in order, for as long as that may rest on a check under way. */
  readonly #provisional: string[] = [];

  constructor(shapes: Graph, data: Graph) {
    super(toRdfJs(shapes));
    for (const [name, validator] of corrections(shapes, data)) this.validators.set(sh(name), validator);
    this.shapesGraph = new ShapesGraph(this);
    const factory: unknown = this.factory;
    if (!makesPointers(factory)) throw new Error('this version of rdf-validate-shacl is not supported');
    this.$data = factory.clownface({ dataset: toRdfJs(data) });
    // By default the engine ends cycles by passing a node that it has been asked about 50 times.
    this.#collector = new Collector(this, { maxNodeChecks: 0 });
  }

  override nodeConformsToShape(node: RdfJs.Term, shape: RdfJs.Term): boolean {
    return this.causes(node, shape).length === 0;
  }

  /** As `violations`, for a shape that another refers to. */
  causes(node: RdfJs.Term, shape: RdfJs.Term): readonly Violation[] {
    const key = keyOf(node, shape);
    if (this.#underWay.has(key)) {
      this.#underWay.set(key, true);
      return [];
    }
    const known = this.#known.get(key);
    if (known) return known;
    const found = this.violations(node, shape);
    this.#known.set(key, found);
    if (found.length === 0 && this.#underWay.size > 0) this.#provisional.push(key);
    return found;
  }

  violations(node: RdfJs.Term, shape: RdfJs.Term): readonly Violation[] {
    const key = keyOf(node, shape);
    const [outer, firstProvisional] = [this.#collector.found, this.#provisional.length];
    const found: Violation[] = (this.#collector.found = []);
    this.#underWay.set(key, false);
    let isSound = false;
    try {
      this.#collector.validateNodeAgainstShape(node, this.shapesGraph.getShape(shape), this.$data);
      isSound = found.length === 0 || this.#underWay.get(key) === false;
      return found;
    } finally {
      if (!isSound) for (const doubtful of this.#provisional.splice(firstProvisional)) this.#known.delete(doubtful);
      this.#underWay.delete(key);
      if (this.#underWay.size === 0) this.#provisional.length = 0;
      this.#collector.found = outer;
    }
  }

  /** The shape's own messages, with the constraint's parameters filled in. */
  messagesOf(constraint: Constraint): RdfJs.Literal[] {
    return this.#collector.createResultMessages({}, constraint);
  }
}

function keyOf(node: RdfJs.Term, shape: RdfJs.Term): string {
  return `${termToString(shape)} ${termToString(node)}`;
}
