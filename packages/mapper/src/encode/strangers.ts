// A stranger is a blank node that a value names and the graph does not have, as when the value comes from another
// reading of the text. Stored as a new node, it would push out its counterpart with all that the shape does not map.
import type { Graph } from '@rdfx/graph';
import { countTriples, hasTriple } from '@rdfx/graph/internal';
import { type BlankNode, type ObjectTerm, RDF, type Resource, termToString } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { isShape, targetOf } from '../arguments.js';
import { groupBy } from '../group.js';
import { heldTerms, idOf, linked } from '../links.js';
import type { Field } from '../model.js';
import type { Assignment } from './plan.js';
import { keyIn } from './reuse.js';

/** A blank node in a field: a stranger in the value, or a node of the graph that the value leaves out. */
interface Member {
  readonly node: BlankNode;
  readonly assignment: Assignment;
  readonly isStranger: boolean;
}

type Read = (node: Resource, field: Field) => readonly ObjectTerm[];

/** Comparing no more nodes than this keeps a deep value from taking quadratic time. */
const MAX_COMPARED = 64;

function isBlank(term: ObjectTerm): term is BlankNode {
  return term.termType === 'BlankNode';
}

/** A member and the blank nodes that its shape reaches, each with the field that holds it and the way there. */
function* nestedIn({ node, assignment }: Member, read: Read): Generator<[BlankNode, Field, string]> {
  const seen = new TermSet([assignment.resource, node]);
  const found: [BlankNode, Field, string][] = [[node, assignment.field, '']];
  for (const [parent, holder, path] of found) {
    yield [parent, holder, path];
    for (const [name, field] of fieldsIn(holder)) {
      for (const child of read(parent, field).filter(isBlank)) {
        if (!seen.has(child)) found.push([child, field, `${path}.${name}`]);
        seen.add(child);
      }
    }
  }
}

function fieldsIn(holder: Field): [string, Field][] {
  const target = targetOf(holder);
  return isShape(target) ? [...target.fields] : [];
}

/** The same for members that decode to the same, but for labels. */
function contentOf(member: Member, read: Read): string {
  const lines: string[] = [];
  for (const [node, holder, path] of nestedIn(member, read)) {
    const values = fieldsIn(holder).map(([, field]) => {
      const keys = read(node, field).map((term) => (isBlank(term) ? '_' : keyIn(field, term)));
      return field.cardinality === 'ordered' ? keys : keys.sort();
    });
    if (lines.push(path + JSON.stringify(values)) === MAX_COMPARED) break;
  }
  return lines.sort().join();
}

function hasUnmappedTriples(graph: Graph, member: Member): boolean {
  return [...nestedIn(member, (node, field) => heldTerms(graph, node, field))].some(([node, holder]) => {
    const target = targetOf(holder);
    const links = new Map(
      fieldsIn(holder).flatMap(([, field]) => (field.inverse ? [] : [[field.predicate.value, field]])),
    );
    const mapped = [...links.values()].flatMap((field) => linked(graph, node, field));
    const hasType = isShape(target) && target.type && hasTriple(graph, node, RDF.type, target.type);
    return countTriples(graph, node) > mapped.length + (hasType && !links.has(RDF.type.value) ? 1 : 0);
  });
}

class Pairing {
  readonly #graph: Graph;
  readonly #strangers: TermSet<ObjectTerm>;
  readonly #byResource: Map<string, Assignment[]>;
  /** The nodes of the graph that the value names, or that a stranger stands for. */
  readonly #taken: TermSet<ObjectTerm>;
  readonly #counterparts = new Map<string, BlankNode>();
  readonly #members = new Map<Assignment, Member[]>();
  /** Each holds the fields of one resource that have the same kind or shape, between which a member can move. */
  readonly #pending: Assignment[][] = [];

  constructor(graph: Graph, assignments: readonly Assignment[], named: TermSet<ObjectTerm>, strangers: ObjectTerm[]) {
    this.#graph = graph;
    this.#strangers = new TermSet(strangers);
    this.#byResource = groupBy(assignments, ({ resource }) => idOf(resource));
    this.#taken = named;
  }

  resolve<Term extends ObjectTerm>(term: Term): Term | BlankNode {
    return this.#counterparts.get(termToString(term)) ?? term;
  }

  /** Outer resources come first, and nested values before references, which have no content to go by. */
  run(): void {
    this.#schedule([...this.#byResource.values()]);
    for (const fields of this.#pending) {
      for (const assignment of fields) this.#members.set(assignment, this.#membersOf(assignment));
      this.#pair(fields.flatMap((assignment) => this.#members.get(assignment) ?? []));
    }
    this.#reportLosses();
  }

  #schedule(resources: readonly Assignment[][]): void {
    const groups = resources.flatMap((own) => [...groupBy(own, ({ field }) => targetOf(field))]);
    for (const isNested of [true, false])
      for (const [target, fields] of groups) if (isShape(target) === isNested) this.#pending.push(fields);
  }

  #isFree({ node, isStranger }: Member): boolean {
    return isStranger ? this.#strangers.has(node) && this.resolve(node) === node : !this.#taken.has(node);
  }

  #membersOf(assignment: Assignment): Member[] {
    const { resource, field, terms } = assignment;
    return [terms, heldTerms(this.#graph, this.resolve(resource), field)].flatMap((side) =>
      [...new TermSet(side.filter(isBlank))].map((node) => ({ node, assignment, isStranger: side === terms })),
    );
  }

  #contentOf(member: Member): string {
    const { node, assignment, isStranger } = member;
    if (isStranger) {
      const read: Read = (parent, field) =>
        this.#byResource.get(idOf(parent))?.find((own) => own.field === field)?.terms ?? [];
      return contentOf(member, read);
    }
    const inGraph = { node, isStranger, assignment: { ...assignment, resource: this.resolve(assignment.resource) } };
    return contentOf(inGraph, (parent, field) => heldTerms(this.#graph, parent, field));
  }

  /** Pairs what is alike in its own field, then what has moved to another, and then a field's only edited member. */
  #pair(all: readonly Member[]): void {
    const members = all.filter((member) => this.#isFree(member));
    const byField = [...groupBy(members, ({ assignment }) => assignment.field).values()];
    const pairAlike = (group: Member[]): void => {
      const free = group.filter((member) => this.#isFree(member));
      if (free.length < 2 || !isShape(targetOf(free[0].assignment.field))) return;
      for (const alike of groupBy(free, (member) => this.#contentOf(member)).values()) this.#pairInOrder(alike, true);
    };
    if (members.length > 2 || byField.length > 1) [...byField, members].forEach(pairAlike);
    for (const group of byField) {
      const { field } = group[0].assignment;
      // A set of references is the same whichever is which.
      this.#pairInOrder(group, field.cardinality === 'many' && !isShape(targetOf(field)));
    }
  }

  #pairInOrder(members: readonly Member[], areInterchangeable: boolean): void {
    const [strangers, nodes] = [true, false].map((side) => [
      ...new TermSet(members.filter((one) => one.isStranger === side && this.#isFree(one)).map(({ node }) => node)),
    ]);
    if (strangers.length !== nodes.length || (nodes.length > 1 && !areInterchangeable)) return;
    nodes.forEach((node, index) => {
      this.#counterparts.set(termToString(strangers[index]), node);
      this.#taken.add(node);
      // Its own fields may have had their turn before there was anything to compare them with.
      this.#schedule([this.#byResource.get(idOf(strangers[index])) ?? []]);
    });
  }

  #reportLosses(): void {
    const left = [...this.#members.values()].flat().filter((member) => this.#isFree(member));
    for (const alike of groupBy(left, ({ assignment }) => targetOf(assignment.field)).values()) {
      const strangers = alike.filter(({ isStranger }) => isStranger);
      if (!strangers.length || !alike.some((one) => !one.isStranger && hasUnmappedTriples(this.#graph, one))) continue;
      for (const { node, assignment } of strangers) {
        assignment.report(
          `Cannot tell which node of this graph ${idOf(node)} is. Decode from this graph, or leave out the id for a new node`,
          node,
        );
      }
    }
  }
}

/** The assignments with the graph's own nodes in place of the strangers that stand for them. */
export function withOwnNodes(graph: Graph, assignments: Assignment[], fresh: TermSet<Resource>): Assignment[] {
  const named = new TermSet<ObjectTerm>(
    assignments.flatMap(({ resource, terms }) => [resource, ...terms].filter(isBlank)),
  );
  const strangers = [...named].filter(
    (node) => !fresh.has(node) && !countTriples(graph, node) && !countTriples(graph, undefined, undefined, node),
  );
  if (!strangers.length) return assignments;
  const pairing = new Pairing(graph, assignments, named, strangers);
  pairing.run();
  return assignments.map((assignment) => ({
    ...assignment,
    resource: pairing.resolve(assignment.resource),
    terms: assignment.terms.map((term) => pairing.resolve(term)),
  }));
}
