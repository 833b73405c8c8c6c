// Adds what is missing: an object to its predicate, a predicate to its subject, and a subject at the end of its graph.
import type { GraphName, Quad, Resource } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { type Draft, newFollower, type Piece, type Review } from '../draft/draft.js';
import { Homes } from '../draft/homes.js';
import { Pen } from '../draft/pen.js';
import { hasLeadingSemicolons, INLINE, lastOfRow, type Layout, layoutOf } from '../draft/style.js';
import { breaksLine, hasComment, spacingOf } from '../syntax/gaps.js';
import { groupBy, keyOf } from '../syntax/keys.js';
import { type Link, unlink } from '../syntax/links.js';
import { type Block, type Entry, type Fact, lastOfEntry, quadOf, type Row } from '../syntax/survey.js';
import { iriOf, resourceOf } from '../syntax/values.js';
import { Composer } from './compose.js';
import { gapsAfter } from './splice.js';

function subjectKeyOf({ subject, statement }: Block<Piece>): string {
  return keyOf(resourceOf(subject), statement.graph);
}

/** The block that takes a subject's new predicates: the first that has rows, or else brackets that stand for it. */
function mainBlock(blocks: readonly Block<Piece>[]): Block<Piece> {
  const own = blocks.find(({ open, rows }) => !open && rows.length) ?? blocks.find(({ rows }) => rows.length);
  return own ?? blocks.find(({ open }) => !open) ?? blocks[0];
}

/** Whether a triple's object is a blank node that was put in the place of an old object, with nothing nested in it yet. */
function isBare({ quad, object }: Fact): boolean {
  return object.kind === Token.BlankNode && !object.text && quad.object.equals(object.term);
}

/** Whether the text gives each of the row's objects a row of its own, by saying the predicate again. */
function isRepeated(row: Row): boolean {
  const { rows } = row.block;
  const before = rows.at(row.index - 1);
  return row.index > 0 && before?.verb.text === row.verb.text && before.entries.length + row.entries.length === 2;
}

class Addition {
  readonly #draft: Draft;
  readonly #review: Review;
  readonly #composer: Composer;
  readonly #brackets: Map<Link | undefined, Block<Piece>>;
  #homes: Homes | undefined;

  constructor(draft: Draft, review: Review, missing: readonly Quad[][][]) {
    this.#draft = draft;
    this.#review = review;
    this.#composer = new Composer(draft, missing.flat(2));
    this.#brackets = new Map(review.blocks.map((block) => [block.open, block]));
  }

  run(): void {
    const { goal } = this.#draft;
    const { blocks, entries, facts } = this.#review;
    // The quads are taken first, since the steps replace links.
    const stated = entries.map(quadOf);
    for (const own of groupBy(blocks, subjectKeyOf).values()) this.#extend(own);
    entries.forEach((entry, index) => this.#annotate(entry, stated[index]));
    for (const { quad, object, statement } of facts.filter(isBare))
      if (goal.wants(quad)) this.#nestAt(object, quad, statement);
    // Those that are left after the first round are nested in each other, or annotate what is in a list.
    for (const isLastRound of [false, true])
      for (const rows of goal.missing()) if (isLastRound || !this.#composer.mayNest(rows)) this.#addSubject(rows[0][0]);
  }

  #pen({ statement }: Block<Piece>, at: Link): Pen {
    return new Pen(this.#draft, statement, at);
  }

  #extend(blocks: readonly Block<Piece>[]): void {
    const main = mainBlock(blocks);
    const missing = this.#composer.takeRows(resourceOf(main.subject), main.statement.graph);
    if (!missing.length) return;
    const rows = new Map(blocks.flatMap(({ rows }) => rows).map((row) => [iriOf(row.verb).value, row]));
    const newRows = missing.filter(([{ predicate }]) => !rows.has(predicate.value));
    // Rows go in first: objects that join the last old row then come between.
    if (newRows.length) this.#addRows(main, newRows);
    for (const quads of missing) {
      const row = rows.get(quads[0].predicate.value);
      if (row && isRepeated(row))
        this.#addRowsAfter(
          row,
          quads.map((quad) => [quad]),
        );
      else if (row) this.#addObjects(row, quads);
    }
  }

  #addObjects(row: Row<Piece>, quads: readonly Quad[]): void {
    const { object } = row.entries[row.entries.length - 1];
    const hasComma = row.entries.length > 1;
    const beforeComma = hasComma ? spacingOf(object.previous.gap) : this.#draft.style.beforeComma;
    const between = hasComma || breaksLine(object.gap) ? spacingOf(object.gap) : ' ';
    const neighbour = this.#brackets.get(object);
    const model = neighbour?.rows.length ? this.#layoutIn(neighbour) : undefined;
    const pen = this.#pen(row.block, lastOfRow(row));
    for (const quad of quads) {
      const [commaGap, gap] = gapsAfter(pen.at, beforeComma, between);
      pen.symbol(Token.Comma, commaGap);
      this.#composer.entry(pen, quad, gap, model);
    }
  }

  /** The layout for more rows in a block that has some. */
  #layoutIn(block: Block<Piece>): Layout {
    const { rows, open, subject, statement } = block;
    const layout = layoutOf(block);
    if (rows.length > 1 || breaksLine(layout.first)) return layout;
    const { style } = this.#draft;
    if (open) {
      const usual = breaksLine(layout.close) ? style.brackets(statement, open.indent) : INLINE;
      const { beforeSemicolon } = hasLeadingSemicolons(usual) ? usual : layout;
      return { ...layout, beforeSemicolon, next: usual.next };
    }
    const { beforeSemicolon, next } = style.statement(statement, subject.text.length, 2);
    return { ...layout, beforeSemicolon: layout.hasTrailingSemicolon ? layout.beforeSemicolon : beforeSemicolon, next };
  }

  #addRows(block: Block<Piece>, rows: readonly Quad[][]): void {
    const last = block.rows.at(-1);
    if (last) this.#addRowsAfter(last, rows);
    else this.#addFirstRows(block, rows);
  }

  #addRowsAfter(last: Row<Piece>, rows: readonly Quad[][]): void {
    const { block } = last;
    const layout = this.#layoutIn(block);
    const pen = this.#pen(block, lastOfRow(last));
    for (const quads of rows) {
      const [semicolonGap, gap] = gapsAfter(pen.at, layout.beforeSemicolon, layout.next);
      pen.symbol(Token.Semicolon, semicolonGap);
      this.#composer.row(pen, quads, gap, block.rows);
    }
  }

  #addFirstRows(block: Block<Piece>, rows: readonly Quad[][]): void {
    const { open, subject, statement } = block;
    const pen = this.#pen(block, open ?? subject.last);
    const end = pen.at.next;
    const layout = open
      ? this.#composer.layoutInBrackets(pen, rows)
      : this.#draft.style.statement(statement, subject.text.length, rows.length);
    this.#composer.rows(pen, rows, layout);
    if (end.kind !== Token.End && !hasComment(end.gap)) end.gap = layout.close;
  }

  /** Gives a bare `~` the block that its reifier has come to need, and the triple its new annotations. */
  #annotate(entry: Entry<Piece>, quad: Quad): void {
    if (!this.#draft.goal.wants(quad)) return;
    const { block } = entry.row;
    this.#composer.annotate(this.#pen(block, lastOfEntry(entry)), quad);
    for (const { reifier, open } of entry.annotations) {
      const rows = open ? [] : this.#composer.takeRows(resourceOf(reifier), quad.graph);
      if (!rows.length) continue;
      const pen = this.#pen(block, reifier.last);
      this.#composer.brackets(pen, pen.symbol(Token.OpenAnnotation, ' '), rows);
    }
  }

  #nestAt(link: Link, { object }: Quad, statement: Piece): void {
    // A cell that is its own member is the object of two triples.
    if (link.previous.next !== link) return;
    this.#composer.object(new Pen(this.#draft, statement, link), object, link.gap, undefined, !!link.cell);
    link.next.cell = link.cell;
    unlink(link);
  }

  #addSubject(first: { subject: Resource; graph: GraphName }): void {
    const { goal } = this.#draft;
    const { postponed } = this.#composer;
    const { graph } = first;
    for (let subject: Resource | undefined = first.subject; subject; subject = postponed.pop()) {
      if (!goal.missingRows(subject, graph).length) continue;
      const piece = (this.#homes ??= new Homes(this.#draft)).newStatement(graph);
      this.#composer.statement(new Pen(this.#draft, piece), subject);
    }
  }
}

/** In N-Triples and N-Quads, a line goes after the last of its subject and predicate, or else of its subject. */
function addLines(draft: Draft, { facts }: Review, missing: readonly Quad[]): void {
  const lastLines = new Map<string, Piece>();
  const keysOf = ({ subject, predicate, graph }: Quad): string[] => [
    keyOf(subject, graph, predicate),
    keyOf(subject, graph),
  ];
  for (const { quad, statement } of facts) for (const key of keysOf(quad)) lastLines.set(key, statement);

  let homes: Homes | undefined;
  for (const quad of missing) {
    const [rowKey, subjectKey] = keysOf(quad);
    const neighbour = lastLines.get(rowKey) ?? lastLines.get(subjectKey);
    const piece = neighbour ? newFollower(neighbour) : (homes ??= new Homes(draft)).newStatement(quad.graph);
    lastLines.set(rowKey, piece);
    if (neighbour === lastLines.get(subjectKey)) lastLines.set(subjectKey, piece);

    const pen = new Pen(draft, piece);
    pen.term(quad.subject, '');
    for (const term of [quad.predicate, quad.object, quad.graph])
      if (term.termType !== 'DefaultGraph') pen.term(term, ' ');
    pen.symbol(Token.Dot, neighbour?.ring.previous.gap ?? ' ');
  }
}

export function addMissing(draft: Draft, review: Review): boolean {
  const missing = draft.goal.missing();
  if (!missing.length && !review.facts.some(isBare)) return false;
  if (draft.isLineBased) addLines(draft, review, missing.flat(2));
  else new Addition(draft, review, missing).run();
  return true;
}
