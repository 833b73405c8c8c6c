import { add, type Graph, listValues, put, remove } from '@rdfx/graph';
import { countTriples } from '@rdfx/graph/internal';
import { blankNode, coerceSubject, type ObjectTerm, Quad, RDF, type Resource, termToString } from '@rdfx/term';
import { type Link, linked } from '../links.js';
import { attempt } from '../problems.js';
import type { Assignment } from './plan.js';
import { successors } from './reuse.js';

/** Its `rdf:first`, its `rdf:rest` and the field's own. */
const TRIPLES_OF_SUBJECT_CELL = 3;

export function without(terms: readonly ObjectTerm[], others: readonly ObjectTerm[]): ObjectTerm[] {
  const keys = new Set(others.map(termToString));
  return terms.filter((term) => !keys.has(termToString(term)));
}

/** Carries out assignments with the fewest changes, and remembers the triples that went. */
export class Editor {
  graph: Graph;
  readonly removed: Quad[] = [];
  /** The values of inverse fields, which are in use although nothing refers to them. */
  readonly subjects: ObjectTerm[] = [];

  constructor(graph: Graph) {
    this.graph = graph;
  }

  /** Gives the terms that the field did not hold before. */
  assign({ resource, field, terms }: Assignment): ObjectTerm[] {
    const old = linked(this.graph, resource, field);
    if (field.cardinality !== 'ordered') {
      return this.#link(
        resource,
        field,
        successors(field, old, terms).map(({ term }) => term),
      );
    }
    if (!old.length && !terms.length) return [];
    const members = attempt(() => listValues(this.graph, old[0]));
    const oldMembers = members ?? [];
    const next = successors(field, oldMembers, terms);
    const isSame = members?.length === next.length && next.every(({ term }, index) => term.equals(members[index]));
    if (isSame) {
      this.#link(resource, field, [old[0]]);
      return [];
    }

    const oldCells = this.#ownCells(old[0], oldMembers.length, field.inverse);
    const cells: Resource[] = next.map(({ oldIndex = Infinity }) => oldCells.at(oldIndex) ?? blankNode());
    cells.push(RDF.nil);
    // A list that is a subject is nested in nothing, and is to go as if it had been the object.
    if (field.inverse && oldCells.length) this.removed.push(new Quad(resource, field.predicate, oldCells[0]));
    this.#link(resource, field, [cells[0]]);
    next.forEach(({ term }, index) => {
      this.#link(cells[index], { predicate: RDF.first, inverse: false }, [term]);
      this.#link(cells[index], { predicate: RDF.rest, inverse: false }, [cells[index + 1]]);
    });
    return without(terms, oldMembers);
  }

  /** The cells of a list up to the first that something else uses, whose list an edit in place would change too. */
  #ownCells(head: ObjectTerm, length: number, isSubject: boolean): Resource[] {
    const cells: Resource[] = [];
    for (let cell = head; cells.length < length && cell.termType === 'BlankNode';) {
      const references = countTriples(this.graph, undefined, undefined, cell);
      const isShared =
        isSubject && !cells.length
          ? references > 0 || countTriples(this.graph, cell) > TRIPLES_OF_SUBJECT_CELL
          : references > 1;
      if (isShared) break;
      cells.push(cell);
      [cell] = linked(this.graph, cell, { predicate: RDF.rest, inverse: false });
    }
    return cells;
  }

  /** Makes `terms` all that is at the other end of a link, and gives those that are new. */
  #link(resource: Resource, link: Link, terms: readonly ObjectTerm[]): ObjectTerm[] {
    const { predicate, inverse } = link;
    const tripleOf = (term: ObjectTerm): Quad =>
      inverse ? new Quad(coerceSubject(term), predicate, resource) : new Quad(resource, predicate, term);
    if (inverse) for (const term of terms) this.subjects.push(term);
    const old = linked(this.graph, resource, link);
    const added = without(terms, old);
    const removed = without(old, terms).map(tripleOf);
    if (!added.length && !removed.length) return added;
    // `put` keeps the predicate's place in the description.
    this.graph = inverse
      ? add(remove(this.graph, removed), added.map(tripleOf))
      : put(this.graph, [resource, predicate, terms]);
    for (const triple of removed) this.removed.push(triple);
    return added;
  }
}
