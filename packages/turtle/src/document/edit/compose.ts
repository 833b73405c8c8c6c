// Writes missing triples as new text, nesting the blank nodes that stand nowhere else.
import { type BlankNode, type GraphName, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { REIFIES, TYPE } from '../../vocabulary.js';
import type { Draft, Piece } from '../draft/draft.js';
import type { Cell, Goal } from '../draft/goal.js';
import type { Pen } from '../draft/pen.js';
import { gapAfterPredicate, INLINE, type Layout } from '../draft/style.js';
import { indentIn } from '../syntax/gaps.js';
import { groupBy, keyOfQuad } from '../syntax/keys.js';
import { isNew, Link, linksOf, replaceRun } from '../syntax/links.js';
import type { Row } from '../syntax/survey.js';
import { termOf } from '../syntax/values.js';
import { holdsTriples, moveRun } from './hoist.js';

/** Past this depth a node gets a label and a statement of its own, which bounds both the stack and the indent. */
const MAX_NESTING = 12;
/** Objects or members that take more room than this get a line each. */
const MAX_INLINE_WIDTH = 80;

/** The quad that a reifier is about, in the reifier's graph. */
function reifiedBy({ predicate, object, graph }: Quad): Quad | undefined {
  const isReifying = object.termType === 'Quad' && REIFIES.equals(predicate);
  return isReifying ? new Quad(object.subject, object.predicate, object.object, graph) : undefined;
}

/** Whether a piece is a value that was hoisted, and nothing else. */
function isLoose({ ring }: Piece): boolean {
  const { next } = ring.next.last;
  return holdsTriples(ring.next) && next.kind === Token.Dot && isNew(next);
}

export class Composer {
  /** The nodes that were too deep to nest. */
  readonly postponed: BlankNode[] = [];
  readonly #draft: Draft;
  readonly #goal: Goal;
  /** The blank nodes that have a place in the text. */
  readonly #placed: Set<string>;
  /** By their nodes, values that can move to where they are now referred to. */
  readonly #loose = new Map<string, Piece>();
  readonly #movedInto = new Map<Piece, Piece>();
  /** The missing `rdf:reifies` that can be annotations, by the quad to annotate. */
  readonly #annotations: Map<string, Quad[]>;
  readonly #triedAsCells = new Set<string>();
  #depth = 0;

  constructor(draft: Draft, missing: readonly Quad[]) {
    const { goal } = draft;
    this.#draft = draft;
    this.#goal = goal;
    this.#placed = new Set(draft.labels.keys());
    for (const piece of draft.pieces()) {
      for (const { term, cell, text } of linksOf(piece.ring)) {
        if (text && term?.termType === 'BlankNode') this.#placed.add(term.value);
        if (cell) this.#placed.add(cell.value);
      }
    }
    for (const piece of draft.statements()) if (isLoose(piece)) this.#loose.set(termOf(piece.ring.next).value, piece);
    const annotating = missing.filter(
      (quad) => this.#isFree(quad.subject, 0) && goal.wants(reifiedBy(quad) ?? quad) && reifiedBy(quad),
    );
    this.#annotations = groupBy(annotating, (quad) => keyOfQuad(reifiedBy(quad) ?? quad));
  }

  /** Whether a term is a blank node with no place yet, and with so many references. */
  #isFree(term: ObjectTerm, references: number): term is BlankNode {
    return term.termType === 'BlankNode' && !this.#placed.has(term.value) && this.#goal.references(term) === references;
  }

  /** Whether a subject may yet be written inside another, so that it should not start a statement first. */
  mayNest(rows: readonly Quad[][]): boolean {
    const { subject } = rows[0][0];
    const annotates = (quad: Quad): boolean => this.#annotations.has(keyOfQuad(reifiedBy(quad) ?? quad));
    return this.#isFree(subject, 1) || (this.#isFree(subject, 0) && rows.some(([quad]) => annotates(quad)));
  }

  /** Writes all that is missing of a subject into an empty piece. */
  statement(pen: Pen, subject: Resource): void {
    const { graph } = pen.piece;
    const isAnonymous = this.#isFree(subject, 0);
    const reifying = this.#goal.missingRow(subject, REIFIES, graph);
    if (reifying.length === 1 && reifying[0].object.termType === 'Quad') {
      this.#goal.state(reifying[0]);
      pen.reified(reifying[0].object, subject, '');
    } else if (isAnonymous) {
      pen.empty(Token.OpenBracket, '', subject);
    } else {
      pen.term(subject, '');
    }
    if (subject.termType === 'BlankNode') this.#placed.add(subject.value);
    const rows = this.takeRows(subject, graph);
    const layout = this.#draft.style.statement(pen.piece, pen.at.text.length || 4, rows.length);
    this.rows(pen, rows, layout);
    pen.symbol(Token.Dot, rows.length ? layout.close : ' ');
  }

  /** The missing rows of a subject, its types first. They count as stated from now on. */
  takeRows(subject: Resource, graph: GraphName): Quad[][] {
    const rows = this.#goal.missingRows(subject, graph);
    for (const quad of rows.flat()) this.#goal.state(quad);
    const isType = ([{ predicate }]: Quad[]): number => Number(TYPE.equals(predicate));
    return rows.sort((a, b) => isType(b) - isType(a));
  }

  /** Writes the rows of a block that has none. */
  rows(pen: Pen, rows: readonly Quad[][], layout: Layout): void {
    rows.forEach((row, index) => {
      if (index) pen.symbol(Token.Semicolon, layout.beforeSemicolon);
      this.row(pen, row, index ? layout.next : layout.first, []);
    });
    if (rows.length && layout.hasTrailingSemicolon) pen.symbol(Token.Semicolon, layout.beforeSemicolon);
  }

  row(pen: Pen, quads: readonly Quad[], gap: string, neighbours: readonly Row[]): void {
    const { style } = this.#draft;
    const verb = pen.predicate(quads[0].predicate, gap);
    const objects = quads.map(({ object }) => object);
    const wraps = quads.length > 1 && this.#widthOf(pen, objects) > MAX_INLINE_WIDTH;
    const between = wraps ? pen.piece.lineEnd + verb.indent + style.step : ' ';
    quads.forEach((quad, index) => {
      if (index) pen.symbol(Token.Comma, style.beforeComma);
      this.entry(pen, quad, index || wraps ? between : gapAfterPredicate(verb.text, neighbours));
    });
  }

  entry(pen: Pen, quad: Quad, gap: string, model?: Layout): void {
    this.object(pen, quad.object, gap, model);
    this.annotate(pen, quad);
  }

  /** Writes the missing annotations of a quad whose object the pen has just passed. */
  annotate(pen: Pen, quad: Quad): void {
    if (!this.#annotations.size || this.#depth >= MAX_NESTING) return;
    for (const reifying of this.#annotations.get(keyOfQuad(quad)) ?? []) {
      const { subject } = reifying;
      if (!this.#isFree(subject, 0)) continue;
      this.#placed.add(subject.value);
      this.#goal.state(reifying);
      const rows = this.takeRows(subject, quad.graph);
      if (rows.length) this.brackets(pen, pen.symbol(Token.OpenAnnotation, ' ', subject), rows);
      else pen.symbol(Token.Tilde, ' ', subject);
    }
  }

  /** Writes an object or a member, with what can be nested in it. `model` is the layout of brackets beside it. */
  object(pen: Pen, term: ObjectTerm, gap: string, model?: Layout, isMember = false): void {
    const { graph } = pen.piece;
    // In a named graph, N3.js puts the link to `<< … >>` in a list into the default graph.
    const mayQuote = !isMember || graph.termType === 'DefaultGraph';
    if (this.#move(pen, term, gap, mayQuote)) return;
    if (!this.#isFree(term, 1) || this.#depth >= MAX_NESTING) {
      if (this.#isFree(term, 1)) this.postponed.push(term);
      pen.object(term, gap);
      return;
    }
    const cells = this.#goal.listAt(term, graph, (node) => this.#isPlainCell(node, graph));
    if (cells) return this.#list(pen, cells, gap);

    this.#placed.add(term.value);
    const rows = this.takeRows(term, graph);
    const [only, ...others] = rows.flat();
    const reified = rows.length && !others.length && mayQuote ? reifiedBy(only) : undefined;
    if (reified) pen.reified(reified, term, gap);
    else if (rows.length) this.brackets(pen, pen.symbol(Token.OpenBracket, gap, term), rows, model);
    else pen.empty(Token.OpenBracket, gap, term);
  }

  /** Writes rows after an opening bracket, and the closing one. */
  brackets(pen: Pen, open: Link, rows: readonly Quad[][], model?: Layout): void {
    const layout = model ?? this.layoutInBrackets(pen, rows);
    this.#depth++;
    this.rows(pen, rows, layout);
    this.#depth--;
    open.last = pen.symbol(open.kind === Token.OpenBracket ? Token.CloseBracket : Token.CloseAnnotation, layout.close);
  }

  /** As the writer has it: one short row stays on the line, and several get a line each. */
  layoutInBrackets(pen: Pen, rows: readonly Quad[][]): Layout {
    const objects = rows[0].map(({ object }) => object);
    const isShort = rows.length === 1 && this.#widthOf(pen, objects) <= MAX_INLINE_WIDTH;
    return isShort ? INLINE : this.#draft.style.brackets(pen.piece, pen.at.indent);
  }

  /** Each node is tried once, or a long list that ends badly would be walked again from every cell. */
  #isPlainCell(node: BlankNode, graph: GraphName): boolean {
    if (this.#triedAsCells.has(node.value)) return false;
    this.#triedAsCells.add(node.value);
    return this.#isFree(node, 1) && this.#goal.missingRows(node, graph).length === 2;
  }

  #list(pen: Pen, cells: readonly Cell[], gap: string): void {
    const { graph, lineEnd } = pen.piece;
    this.#goal.stateList(cells, graph);
    for (const { node } of cells) this.#placed.add(node.value);
    const open = pen.symbol(Token.OpenParen, gap);
    const members = cells.map(({ member }) => member);
    const wraps = this.#widthOf(pen, members) > MAX_INLINE_WIDTH;
    this.#depth++;
    for (const { node, member } of cells) {
      const { at } = pen;
      this.object(pen, member, wraps ? lineEnd + open.indent + this.#draft.style.step : ' ', undefined, true);
      at.next.cell = node;
    }
    this.#depth--;
    open.last = pen.symbol(Token.CloseParen, wraps ? lineEnd + open.indent : ' ');
  }

  /** Roughly how wide terms are on one line. A node that has several rows to nest takes more than any line. */
  #widthOf({ piece }: Pen, terms: readonly ObjectTerm[]): number {
    const widthOf = (term: ObjectTerm): number => {
      if (term.termType === 'Quad') return MAX_INLINE_WIDTH / 2;
      if (term.termType !== 'BlankNode') return this.#draft.spelling.term(term, piece, '').text.length + 1;
      return this.#isFree(term, 1) && this.#goal.missingRows(term, piece.graph).length > 1 ? Infinity : 8;
    };
    return terms.reduce((width, term) => width + widthOf(term), 0);
  }

  /** Brings a hoisted value to its new reference, if its text means the same there and does not hold that reference. */
  #move(pen: Pen, term: ObjectTerm, gap: string, mayQuote: boolean): boolean {
    // The triple term of an annotation inside it needs no label. Any other use gets one at the end.
    if (term.termType !== 'BlankNode' || !this.#goal.isObjectOnce(term)) return false;
    const source = this.#loose.get(term.value);
    let target = pen.piece;
    for (let outer; (outer = this.#movedInto.get(target));) target = outer;
    if (!source || source === target || source.scope !== target.scope || !isLoose(source)) return false;
    if (!source.graph.equals(target.graph)) return false;

    const value = source.ring.next;
    if (value.kind === Token.OpenReified && !mayQuote) return false;
    // Rows may still be added to the statement that it leaves.
    replaceRun(value, value.last, new Link(Token.BlankNode, '', '', term));
    const indent = indentIn(gap) ?? pen.at.indent;
    value.gap = gap;
    moveRun(value, value.last, pen.at, indent);
    pen.at = value.last;
    this.#movedInto.set(source, target);
    return true;
  }
}
