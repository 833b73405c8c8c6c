// Random edits of a dataset, of the kinds that programs make and of kinds that only break syntax.
import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { type IRI, iri } from '@rdfx/iri';
import {
  blankNode,
  isBlankNode,
  isResource,
  literal,
  type ObjectTerm,
  type Quad,
  quad,
  RDF,
  type Resource,
  triple,
  XSD,
} from '@rdfx/term';
import { readDataset, write } from '@rdfx/turtle';
import { generateDataset } from './datasets.js';
import type { Random } from './random.js';

const IRIS = ['a', 'new', 'b#c', 'base/doc#me', 'base/other', 'spare/x', 'a.', 'é'].map((path) =>
  iri(`http://e.org/${path}`),
);
const LITERALS = [
  literal('new'),
  literal('two\nlines # "quoted"'),
  literal('neu', 'de'),
  literal('x', 'en'),
  literal('7', XSD.integer),
  literal('1.', XSD.decimal),
  literal('true', XSD.boolean),
  literal('x', IRIS[5]),
];
const SEED_QUAD = quad(IRIS[0], IRIS[0], IRIS[0]);

type Data = Dataset.Dataset;

export class Editor {
  readonly #random: Random;
  readonly #hasGraphs: boolean;
  readonly #data: Data;
  readonly #quads: Quad[];
  /** The quad that the edit is about. */
  readonly target: Quad;

  constructor(random: Random, data: Data, hasGraphs: boolean) {
    this.#random = random;
    this.#hasGraphs = hasGraphs;
    this.#data = data;
    this.#quads = data.size ? [...data] : [SEED_QUAD];
    this.target = random.pick(this.#quads);
  }

  iri(): IRI {
    return this.#random.pick(IRIS);
  }

  groundObject(): ObjectTerm {
    return this.#random.below(3) ? this.#random.pick(LITERALS) : this.iri();
  }

  predicate(): IRI {
    const { predicate } = this.#random.pick(this.#quads);
    return this.#random.pick([this.target.predicate, predicate, this.iri(), this.iri(), RDF.type]);
  }

  #resource(): Resource {
    const { subject, object, graph } = this.#random.pick(this.#quads);
    return this.#random.pick(
      [subject, subject, object, object, graph, this.iri(), blankNode(), RDF.nil].filter(isResource),
    );
  }

  #object(): ObjectTerm {
    const { subject, predicate, object } = this.#random.pick(this.#quads);
    return this.#random.pick([this.groundObject(), this.#resource(), object, triple(subject, predicate, object)]);
  }

  #fragment(depth: number): ObjectTerm | ReturnType<typeof Graph.list> {
    const random = this.#random;
    if (!depth || !random.below(4)) return random.below(4) ? this.groundObject() : this.#object();
    if (random.below(2)) return Graph.list(random.some(0, 3, () => this.#fragment(depth - 1)));
    return Graph.node(random.some(0, 3, () => [this.predicate(), this.#fragment(depth - 1)] as const));
  }

  #graphName(): Resource | undefined {
    const { graph } = this.#random.pick(this.#quads);
    return this.#hasGraphs
      ? this.#random.pick([undefined, this.#resource(), isResource(graph) ? graph : undefined])
      : undefined;
  }

  #inGraph(change: (graph: Graph.Graph) => Graph.Graph): Data {
    return Dataset.update(this.#data, this.target.graph, change);
  }

  #instead(replacement: Quad): Data {
    return Dataset.add(Dataset.remove(this.#data, this.target), replacement);
  }

  /** A list of the data with members added, dropped or moved, in new cells. */
  #editList(graph: Graph.Graph): Graph.Graph {
    const random = this.#random;
    const links = [...graph].filter(
      ({ predicate, object }) => !predicate.equals(RDF.rest) && Graph.first(graph, object, RDF.rest),
    );
    if (!links.length) return graph;
    const { subject, predicate, object } = random.pick(links);
    const members: ObjectTerm[] = [];
    // The cells may form a ring.
    for (
      let cell: ObjectTerm | undefined = object, left = 50;
      cell && left--;
      cell = Graph.first(graph, cell, RDF.rest)
    )
      members.push(...Graph.objects(graph, cell, RDF.first));
    const taken = members.splice(random.below(members.length), random.below(3));
    members.splice(random.below(members.length + 1), 0, ...random.pick([taken, [], [this.#object()]]));
    return Graph.replace(graph, subject, predicate, Graph.list(members));
  }

  /** The data after one edit. */
  edit(): Data {
    const random = this.#random;
    const data = this.#data;
    const { subject, predicate, object, graph } = this.target;
    const stated = triple(subject, predicate, object);
    return random.pick<() => Data>([
      () => Dataset.remove(data, this.target),
      () =>
        Dataset.remove(
          data,
          random.some(1, 6, () => random.pick(this.#quads)),
        ),
      () => this.#instead(quad(subject, predicate, this.#object(), graph)),
      () => this.#instead(quad(subject, this.predicate(), object, graph)),
      () => this.#instead(quad(this.#resource(), predicate, object, graph)),
      () => this.#instead(quad(subject, predicate, object, this.#graphName())),
      () => Dataset.add(data, quad(subject, this.predicate(), this.#object(), graph)),
      () => Dataset.add(data, quad(this.#resource(), this.predicate(), this.#object(), this.#graphName())),
      () => Dataset.add(data, quad(this.#resource(), random.pick([RDF.first, RDF.rest]), this.#resource(), graph)),
      () => Dataset.add(data, quad(this.#resource(), RDF.reifies, stated, graph)),
      () => this.#inGraph((own) => Graph.add(own, [this.#resource(), this.predicate(), this.#fragment(3)])),
      () =>
        this.#inGraph((own) =>
          Graph.add(
            own,
            Graph.node([
              [RDF.reifies, stated],
              [this.iri(), this.#fragment(1)],
            ]).graph,
          ),
        ),
      () => this.#inGraph((own) => Graph.replace(own, subject, predicate, this.#fragment(2))),
      () => this.#inGraph((own) => Graph.put(own, [subject, predicate, this.#fragment(2)])),
      () => this.#inGraph((own) => Graph.removeResource(own, this.#resource())),
      () => this.#inGraph((own) => Graph.removeSubjects(own, subject)),
      () => this.#inGraph((own) => this.#editList(own)),
      () => this.#inGraph((own) => this.#editList(own)),
      () => Dataset.rename(data, this.#resource(), this.iri()),
      () => Dataset.rename(data, isBlankNode(subject) ? subject : this.iri(), this.iri()),
      () => Dataset.removeGraphs(data, graph),
      () =>
        Dataset.withPrefixes(data, {
          spare: 'http://e.org/spare/',
          a: 'http://e.org/',
          rdf: RDF.nil.value.slice(0, -3),
        }),
      () =>
        Dataset.add(
          data,
          generateDataset(random).quads.filter((made) => this.#hasGraphs || !isResource(made.graph)),
        ),
      // Another reading, whose labels may or may not meet those of the first.
      () => readDataset(write(data), { blankNodePrefix: random.pick(['b', undefined]) }),
    ])();
  }
}
