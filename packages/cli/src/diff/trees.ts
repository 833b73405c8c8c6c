import { type GraphName, type ObjectTerm, type Quad, RDF, type Resource, termToString } from '@rdfx/term';
import type { IRI } from '@rdfx/iri';

/** A node any deeper gets a label and a block of its own, which also bounds the recursion over trees. */
const MAX_DEPTH = 24;

/** An object with what is nested in it. Values that read alike have the same `key`. */
export type Value =
  | { readonly kind: 'term'; readonly key: string; readonly term: ObjectTerm }
  | { readonly kind: 'node'; readonly key: string; readonly label: string; readonly properties: readonly Property[] }
  | { readonly kind: 'list'; readonly key: string; readonly members: readonly Value[] };

export interface Property {
  readonly key: string;
  readonly predicate: IRI;
  readonly value: Value;
}

/** A subject that is nested in no other. */
export interface Tree {
  readonly graph: GraphName;
  readonly subject: Resource;
  /** Whether it is a blank node that nothing refers to. */
  readonly isAnonymous: boolean;
  readonly properties: readonly Property[];
}

function placeOf(graph: GraphName, subject: Resource): string {
  return `${termToString(graph)} ${termToString(subject)}`;
}

/** The blank nodes that only a label can show: those used twice, in two graphs, as a graph's name or in a triple term. */
export function labelledIn(quads: readonly Quad[]): Set<string> {
  const labelled = new Set<string>();
  const referred = new Set<string>();
  const homes = new Map<string, GraphName>();
  const meet = ({ termType, value }: ObjectTerm | GraphName, graph?: GraphName): void => {
    if (termType !== 'BlankNode') return;
    if (graph && (homes.get(value) ?? graph).equals(graph)) homes.set(value, graph);
    else labelled.add(value);
  };
  for (const { subject, object, graph } of quads) {
    meet(graph);
    meet(subject, graph);
    meet(object, graph);
    if (object.termType === 'BlankNode') (referred.has(object.value) ? labelled : referred).add(object.value);
    for (let inner = object; inner.termType === 'Quad'; inner = inner.object) {
      meet(inner.subject);
      meet(inner.object);
    }
  }
  return labelled;
}

class Nesting {
  readonly #labelled: ReadonlySet<string>;
  readonly #referred = new Set<string>();
  /** The quads of each subject that is in no tree yet. */
  readonly #waiting = new Map<string, Quad[]>();
  readonly #roots: string[] = [];
  /** The blank nodes that turned out to need a label. */
  readonly #loose = new Set<string>();

  constructor(quads: readonly Quad[], labelled: ReadonlySet<string>) {
    this.#labelled = labelled;
    for (const quad of quads) {
      const place = placeOf(quad.graph, quad.subject);
      if (this.#waiting.get(place)?.push(quad) === undefined) this.#waiting.set(place, [quad]);
      if (quad.object.termType === 'BlankNode') this.#referred.add(quad.object.value);
    }
  }

  trees(): Map<string, Tree> {
    const trees = new Map<string, Tree>();
    const plantRoots = (): void => {
      for (let place = this.#roots.pop(); place !== undefined; place = this.#roots.pop()) {
        const quads = this.#take(place);
        if (quads.length === 0) continue;
        const [{ graph, subject }] = quads;
        const isAnonymous = this.#isUnlabelled(subject) && !this.#referred.has(subject.value);
        trees.set(place, { graph, subject, isAnonymous, properties: this.#properties(quads, 0) });
      }
    };
    for (const [place, [{ subject }]] of this.#waiting) {
      if (!this.#isUnlabelled(subject) || !this.#referred.has(subject.value)) this.#roots.push(place);
    }
    plantRoots();
    // What is left is on a cycle, or below one. Sorted, both versions open a cycle at the same node.
    for (const place of [...this.#waiting.keys()].sort()) {
      const quads = this.#waiting.get(place);
      if (quads) this.#loosen(place, quads[0].subject);
      plantRoots();
    }
    return trees;
  }

  #isUnlabelled({ termType, value }: ObjectTerm): boolean {
    return termType === 'BlankNode' && !this.#labelled.has(value) && !this.#loose.has(value);
  }

  #loosen(place: string, node: Resource): void {
    this.#loose.add(node.value);
    this.#roots.push(place);
  }

  #take(place: string): Quad[] {
    const quads = this.#waiting.get(place) ?? [];
    this.#waiting.delete(place);
    return quads;
  }

  #properties(quads: readonly Quad[], depth: number): Property[] {
    return quads.map(({ predicate, object, graph }) => {
      const value = this.#value(object, graph, depth);
      return { key: `<${predicate.value}> ${value.key}`, predicate, value };
    });
  }

  #value(term: ObjectTerm, graph: GraphName, depth: number): Value {
    if (term.termType === 'BlankNode' && depth === MAX_DEPTH) this.#loosen(placeOf(graph, term), term);
    if (term.termType !== 'BlankNode' || !this.#isUnlabelled(term))
      return { kind: 'term', key: termToString(term), term };
    const members = this.#takeList(term, graph)?.map((member) => this.#value(member, graph, depth + 1));
    if (members) return { kind: 'list', key: `(${members.map(({ key }) => key).join(' ')})`, members };
    const properties = this.#properties(this.#take(placeOf(graph, term)), depth + 1);
    const keys = properties.map(({ key }) => key).sort();
    return { kind: 'node', key: `[${keys.join(';')}]`, label: term.value, properties };
  }

  /** The members of a list whose cells have nothing else to show. */
  #takeList(head: ObjectTerm, graph: GraphName): ObjectTerm[] | undefined {
    const cells = new Map<string, ObjectTerm>();
    for (let cell = head; !RDF.nil.equals(cell);) {
      if (cell.termType !== 'BlankNode' || !this.#isUnlabelled(cell)) return undefined;
      const place = placeOf(graph, cell);
      const quads = this.#waiting.get(place) ?? [];
      const [first, rest] = [RDF.first, RDF.rest].map((link) => quads.find(({ predicate }) => link.equals(predicate)));
      if (quads.length !== 2 || !first || !rest) return undefined;
      cells.set(place, first.object);
      cell = rest.object;
    }
    for (const place of cells.keys()) this.#waiting.delete(place);
    return [...cells.values()];
  }
}

/** Nests quads, which hold no repeat, as Turtle would. Each tree is under a key for its graph and subject. */
export function treesOf(quads: readonly Quad[], labelled: ReadonlySet<string>): Map<string, Tree> {
  return new Nesting(quads, labelled).trees();
}
