import type { IRI } from '@rdfx/iri';
import { type BlankNode, type GraphName, type ObjectTerm, Quad, type Term } from '@rdfx/term';
import { FIRST, NIL, REST } from '../../vocabulary.js';
import { forEachBlankNode, keyOf } from '../syntax/keys.js';

interface Wish {
  readonly quad: Quad;
  /** The last tally in which the text stated it. */
  statedIn: number;
}

/** By predicate, then by object. */
type Wishes = Map<string, Map<string, Wish>>;

/** How the wanted quads use a blank node. */
interface Use {
  readonly graph: GraphName;
  /** How often it is an object. */
  references: number;
  /** Whether it is in a triple term, names a graph, or is in several. */
  isPinned: boolean;
}

/** A cell of a list, and its member. */
export interface Cell {
  readonly node: BlankNode;
  readonly member: ObjectTerm;
}

/** The quads that the opened part of a document is to state, and which of them it does not state yet. */
export class Goal {
  readonly #bySubject = new Map<string, Wishes>();
  readonly #uses = new Map<string, Use>();
  #tally = 1;

  add(quad: Quad): void {
    const { subject, predicate, object, graph } = quad;
    const [subjectKey, objectKey] = [keyOf(subject, graph), keyOf(object)];
    const wishes = this.#bySubject.get(subjectKey) ?? new Map<string, Map<string, Wish>>();
    const objects = wishes.get(predicate.value) ?? new Map<string, Wish>();
    if (objects.has(objectKey)) return;
    this.#bySubject.set(subjectKey, wishes.set(predicate.value, objects.set(objectKey, { quad, statedIn: 0 })));

    const pin = (node: BlankNode): unknown => (this.#use(node, graph).isPinned = true);
    if (subject.termType === 'BlankNode') this.#use(subject, graph);
    if (object.termType === 'BlankNode') this.#use(object, graph).references++;
    else forEachBlankNode(object, pin);
    forEachBlankNode(graph, pin);
  }

  #use({ value }: BlankNode, graph: GraphName): Use {
    const use = this.#uses.get(value) ?? { graph, references: 0, isPinned: false };
    this.#uses.set(value, use);
    use.isPinned ||= !use.graph.equals(graph);
    return use;
  }

  /** How often a blank node is an object, or `Infinity` if it needs a label anyway. */
  references({ value }: BlankNode): number {
    const use = this.#uses.get(value);
    return use?.isPinned ? Infinity : (use?.references ?? 0);
  }

  /** Whether a blank node is the object of one triple, wherever else it may stand. */
  isObjectOnce({ value }: BlankNode): boolean {
    return this.#uses.get(value)?.references === 1;
  }

  #find({ subject, predicate, object, graph }: Quad): Wish | undefined {
    return this.#bySubject.get(keyOf(subject, graph))?.get(predicate.value)?.get(keyOf(object));
  }

  wants(quad: Quad): boolean {
    return this.#find(quad) !== undefined;
  }

  lacks(quad: Quad): boolean {
    return (this.#find(quad)?.statedIn ?? this.#tally) < this.#tally;
  }

  /** Whether anything is wanted of the subject. */
  describes(subject: Term, graph: GraphName): boolean {
    return this.#bySubject.has(keyOf(subject, graph));
  }

  /** Makes every quad missing, until it is stated again. */
  startTally(): void {
    this.#tally++;
  }

  /** Notes that the text states the quad, and says whether it is wanted. */
  state(quad: Quad): boolean {
    const wish = this.#find(quad);
    if (wish) wish.statedIn = this.#tally;
    return wish !== undefined;
  }

  #missingIn(objects: Map<string, Wish> | undefined): Quad[] {
    const quads: Quad[] = [];
    for (const { quad, statedIn } of objects?.values() ?? []) if (statedIn < this.#tally) quads.push(quad);
    return quads;
  }

  #missingRows(wishes: Wishes | undefined): Quad[][] {
    return Array.from(wishes?.values() ?? [], (objects) => this.#missingIn(objects)).filter((row) => row.length);
  }

  /** The missing quads of one subject and predicate. */
  missingRow(subject: Term, predicate: IRI, graph: GraphName): Quad[] {
    return this.#missingIn(this.#bySubject.get(keyOf(subject, graph))?.get(predicate.value));
  }

  /** The missing quads of one subject, by predicate. */
  missingRows(subject: Term, graph: GraphName): Quad[][] {
    return this.#missingRows(this.#bySubject.get(keyOf(subject, graph)));
  }

  /** All missing quads, by subject and predicate. */
  missing(): Quad[][][] {
    return Array.from(this.#bySubject.values(), (wishes) => this.#missingRows(wishes)).filter((rows) => rows.length);
  }

  #soleObject(node: Term, predicate: IRI, graph: GraphName): ObjectTerm | undefined {
    const objects = this.#bySubject.get(keyOf(node, graph))?.get(predicate.value);
    return objects?.size === 1 ? [...objects.values()][0].quad.object : undefined;
  }

  /** The cells of the wanted list at `head`, if it is well-formed and `accepts` takes each. It must refuse a repeat. */
  listAt(head: ObjectTerm, graph: GraphName, accepts: (node: BlankNode) => boolean): Cell[] | undefined {
    const cells: Cell[] = [];
    for (let node: ObjectTerm | undefined = head; !NIL.equals(node); node = this.#soleObject(node, REST, graph)) {
      if (node?.termType !== 'BlankNode' || !accepts(node)) return undefined;
      const member = this.#soleObject(node, FIRST, graph);
      if (!member) return undefined;
      // In a named graph, N3.js puts the link to a triple term in `( )` into the default graph, so no new one is made.
      if (member.termType === 'Quad' && graph.termType !== 'DefaultGraph') {
        const before = cells.at(-1);
        if (this.lacks(new Quad(node, FIRST, member, graph))) return undefined;
        if (before && this.lacks(new Quad(before.node, REST, node, graph))) return undefined;
      }
      cells.push({ node, member });
    }
    return cells;
  }

  stateList(cells: readonly Cell[], graph: GraphName): void {
    cells.forEach(({ node, member }, index) => {
      this.state(new Quad(node, FIRST, member, graph));
      this.state(new Quad(node, REST, cells.at(index + 1)?.node ?? NIL, graph));
    });
  }
}
