import * as Graph from '@rdfx/graph';
import { isBlankNode, isQuad, type ObjectTerm, type Quad, RDF, type Resource, triple } from '@rdfx/term';

/** Knows which blank nodes of a graph belong inside another resource, as `[ ]`, `( )` and `{| |}` do in Turtle. */
export class Nesting {
  readonly #graph: Graph.Graph;
  /** How often each blank node is an object, by label. */
  readonly #uses = new Map<string, number>();
  /** The outermost resource around each nested node, by label. */
  readonly #owners = new Map<string, Resource>();
  readonly #hasReifiers: boolean;

  constructor(graph: Graph.Graph) {
    this.#graph = graph;
    let hasReifiers = false;
    for (const { predicate, object } of graph) {
      if (isBlankNode(object)) this.#uses.set(object.value, this.#usesOf(object) + 1);
      hasReifiers ||= predicate.equals(RDF.reifies);
    }
    this.#hasReifiers = hasReifiers;
    // Nodes that only point at each other are reached from nowhere, and so stay resources of their own.
    for (const subject of Graph.subjects(graph)) {
      if (!this.#isUsedOnce(subject) && !this.#isAnnotation(subject)) this.#claimFor(subject);
    }
  }

  isNested(term: ObjectTerm): boolean {
    return isBlankNode(term) && this.#owners.has(term.value);
  }

  /** The resource in which `resource` is shown: itself, unless it is nested. */
  ownerOf(resource: Resource): Resource {
    return (isBlankNode(resource) ? this.#owners.get(resource.value) : undefined) ?? resource;
  }

  /** The blank nodes that say something of this triple, and of nothing else. */
  annotationsOf({ subject, predicate, object }: Quad): Resource[] {
    if (!this.#hasReifiers) return [];
    const reifiers = Graph.subjectsWith(this.#graph, RDF.reifies, triple(subject, predicate, object));
    return reifiers.filter((reifier) => this.#isAnnotation(reifier));
  }

  /** The `rdf:first` triples of the list at `head`; `undefined` unless it is nested, and nothing but a list. */
  membersOf(head: ObjectTerm): Quad[] | undefined {
    const members: Quad[] = [];
    let cell = head;
    while (isBlankNode(cell) && this.isNested(cell) && Graph.get(this.#graph, cell)?.size === 2) {
      const member = Graph.first(this.#graph, cell, RDF.first);
      const rest = Graph.first(this.#graph, cell, RDF.rest);
      if (!member || !rest) return undefined;
      members.push(triple(cell, RDF.first, member));
      cell = rest;
    }
    return RDF.nil.equals(cell) ? members : undefined;
  }

  #usesOf(node: Resource): number {
    return this.#uses.get(node.value) ?? 0;
  }

  #isUsedOnce(term: ObjectTerm): boolean {
    return isBlankNode(term) && this.#usesOf(term) === 1;
  }

  #isAnnotation(node: Resource): boolean {
    if (!isBlankNode(node) || this.#usesOf(node) > 0) return false;
    const reified = Graph.objects(this.#graph, node, RDF.reifies);
    return reified.length === 1 && isQuad(reified[0]) && Graph.includes(this.#graph, reified[0]);
  }

  #claimFor(owner: Resource): void {
    const pending = [owner];
    for (const node of pending) {
      for (const statement of Graph.get(this.#graph, node) ?? []) {
        const inside = this.annotationsOf(statement);
        if (isBlankNode(statement.object) && this.#isUsedOnce(statement.object)) inside.push(statement.object);
        for (const nested of inside) this.#owners.set(nested.value, owner);
        pending.push(...inside);
      }
    }
  }
}
