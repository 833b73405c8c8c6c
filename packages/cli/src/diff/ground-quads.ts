import type { IRI } from '@rdfx/iri';
import { defaultGraph, Quad } from '@rdfx/term';
import { TermNumbers } from './term-numbers.js';

/** The versions that have a quad, as bits. */
export const BEFORE = 1;
export const AFTER = 2;
export type Version = typeof BEFORE | typeof AFTER;

/** A row is the numbers of subject, predicate, object and graph, and then the versions. */
const ROW = 5;
const VERSIONS = 4;
const DEFAULT_GRAPH = -1;
const FIRST_CAPACITY = 1 << 10;

/** A random seed keeps anyone from preparing a file whose quads share one slot. */
const SEED = (Math.random() * 2 ** 32) | 0;

function mix(hash: number, number: number): number {
  const product = Math.imul(hash ^ number, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/** The quads of two versions that have neither blank nodes nor triple terms, each once, in 30 to 60 bytes. */
export class GroundQuads {
  readonly #terms = new TermNumbers();
  #rows = new Int32Array(ROW * FIRST_CAPACITY);
  #end = 0;
  /** An open hash table, at most half full, of where each row ends. */
  #slots = new Int32Array(2 * FIRST_CAPACITY);
  /** Quads come in runs of one subject. */
  #lastSubject: IRI | undefined;
  #lastSubjectNumber = 0;

  /** Notes that a version has a quad. A quad of another kind is not taken, and gives `false`. */
  add({ subject, predicate, object, graph }: Quad, version: Version): boolean {
    if (subject.termType === 'BlankNode' || graph.termType === 'BlankNode') return false;
    if (object.termType === 'BlankNode' || object.termType === 'Quad') return false;
    const terms = this.#terms;
    if (subject !== this.#lastSubject) {
      this.#lastSubject = subject;
      this.#lastSubjectNumber = terms.numberOf(subject);
    }
    if (this.#end === this.#rows.length) this.#grow();
    const rows = this.#rows;
    const row = this.#end;
    rows[row] = this.#lastSubjectNumber;
    rows[row + 1] = terms.numberOf(predicate);
    rows[row + 2] = terms.numberOf(object);
    rows[row + 3] = graph.termType === 'DefaultGraph' ? DEFAULT_GRAPH : terms.numberOf(graph);
    const slot = this.#slotFor(row);
    this.#slots[slot] ||= this.#end += ROW;
    rows[this.#slots[slot] - ROW + VERSIONS] |= version;
    return true;
  }

  /** The quads that only this version has, in its order. */
  onlyIn(version: Version): Quad[] {
    const [rows, terms] = [this.#rows, this.#terms];
    const quads: Quad[] = [];
    for (let row = 0; row < this.#end; row += ROW) {
      if (rows[row + VERSIONS] !== version) continue;
      const graph = rows[row + 3] === DEFAULT_GRAPH ? defaultGraph() : terms.iri(rows[row + 3]);
      quads.push(new Quad(terms.iri(rows[row]), terms.iri(rows[row + 1]), terms.term(rows[row + 2]), graph));
    }
    return quads;
  }

  /** Gives the test for whether an IRI is the subject of a quad that both versions have. */
  keptSubjects(): (subject: IRI) => boolean {
    const isKept = new Uint8Array(this.#terms.size);
    for (let row = 0; row < this.#end; row += ROW) {
      if (this.#rows[row + VERSIONS] === (BEFORE | AFTER)) isKept[this.#rows[row]] = 1;
    }
    return (subject) => isKept[this.#terms.numberOf(subject)] === 1;
  }

  /** The slot that has a row with the same terms, or else the empty one where this row belongs. */
  #slotFor(row: number): number {
    const rows = this.#rows;
    const slots = this.#slots;
    const mask = slots.length - 1;
    const hash = mix(mix(mix(mix(SEED, rows[row]), rows[row + 1]), rows[row + 2]), rows[row + 3]);
    let slot = hash & mask;
    while (slots[slot] !== 0 && !this.#haveSameTerms(row, slots[slot] - ROW)) slot = (slot + 1) & mask;
    return slot;
  }

  #haveSameTerms(a: number, b: number): boolean {
    const rows = this.#rows;
    return (
      rows[a] === rows[b] && rows[a + 1] === rows[b + 1] && rows[a + 2] === rows[b + 2] && rows[a + 3] === rows[b + 3]
    );
  }

  #grow(): void {
    const rows = new Int32Array(2 * this.#rows.length);
    rows.set(this.#rows);
    this.#rows = rows;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let row = 0; row < this.#end; row += ROW) this.#slots[this.#slotFor(row)] = row + ROW;
  }
}
