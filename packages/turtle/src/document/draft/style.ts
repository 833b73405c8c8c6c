// Learns from the text how new text should be laid out.
import { isClosing, isOpening, Token } from '../../read/listen.js';
import { breaksLine, indentIn, reindent, spacingOf } from '../syntax/gaps.js';
import { type Link, openPart } from '../syntax/links.js';
import { type Part, PartKind } from '../syntax/parts.js';
import { type Block, lastOfEntry, type Row, Survey } from '../syntax/survey.js';
import type { Spot } from './spots.js';

/** The gaps of a block. */
export interface Layout {
  /** Before its first predicate. */
  readonly first: string;
  readonly beforeSemicolon: string;
  /** Before each later predicate. */
  readonly next: string;
  readonly hasTrailingSemicolon: boolean;
  /** Before its dot or closing bracket. */
  readonly close: string;
}

export const INLINE: Layout = { first: ' ', beforeSemicolon: ' ', next: ' ', hasTrailingSemicolon: false, close: ' ' };

const USUAL_INDENTS = ['    ', '  '];

export function hasLeadingSemicolons({ beforeSemicolon, next }: Layout): boolean {
  return breaksLine(beforeSemicolon) && !breaksLine(next);
}

export function lastOfRow({ entries }: Row): Link {
  return lastOfEntry(entries[entries.length - 1]);
}

/** The layout of a block that has rows. With only one, `next` is a guess. */
export function layoutOf({ rows }: Block): Layout {
  const last = rows[rows.length - 1];
  const semicolon = lastOfRow(rows.at(-2) ?? last).next;
  let end = lastOfRow(last).next;
  const hasTrailingSemicolon = end.kind === Token.Semicolon;
  while (end.kind === Token.Semicolon) end = end.next;
  return {
    first: spacingOf(rows[0].verb.gap),
    beforeSemicolon: semicolon.kind === Token.Semicolon ? spacingOf(semicolon.gap) : ' ',
    next: spacingOf(last.verb.gap),
    hasTrailingSemicolon,
    close: end.kind === Token.End ? ' ' : spacingOf(end.gap),
  };
}

/** The gap after a new predicate: its block's, widened or narrowed where the objects stand in a column. */
export function gapAfterPredicate(predicate: string, rows: readonly Row[]): string {
  const neighbours = rows.slice(-3).map(({ verb }) => ({ text: verb.text, gap: verb.next.gap }));
  const last = neighbours.at(-1);
  if (!last || !last.gap || breaksLine(last.gap)) return ' ';
  const column = last.text.length + last.gap.length;
  const isColumn = neighbours.every(({ text, gap }) => text.length + gap.length === column);
  if (isColumn && neighbours.some(({ gap }) => gap.startsWith('  ')))
    return ' '.repeat(Math.max(1, column - predicate.length));
  return neighbours.every(({ gap }) => gap === last.gap) ? last.gap : ' ';
}

function hasSeveralRows({ marks }: Part): boolean {
  let depth = 0;
  return marks.some(({ kind }, index) => {
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    return depth === 0 && kind === Token.Semicolon && marks.at(index + 1)?.term !== undefined;
  });
}

/** A statement to copy. */
interface Model {
  readonly layout: Layout;
  readonly indent: string;
  readonly hasOneRow: boolean;
  /** Whether its later predicates stand under the first, which follows the subject. */
  readonly isAligned: boolean;
}

function modelOf(part: Part | undefined, spot: Spot | undefined): Model | undefined {
  if (!part || !spot) return undefined;
  const { indent, graph } = spot;
  const block = new Survey([{ ring: openPart(part), graph, indent }]).blocks.find(({ open }) => !open);
  if (!block?.rows.length) return undefined;
  const layout = layoutOf(block);
  const step = indentIn(layout.next)?.slice(indent.length) ?? '';
  const isUnderFirst = !breaksLine(layout.first) && step === ' '.repeat(block.rows[0].verb.start ?? 0);
  return {
    layout,
    indent,
    hasOneRow: block.rows.length === 1,
    isAligned: isUnderFirst && !USUAL_INDENTS.includes(step),
  };
}

/** The document's habits, for where the block at hand shows none. They are those of its last statements. */
export class Style {
  /** One level of indent. */
  readonly step: string;
  readonly beforeComma: string;
  readonly #last: Model | undefined;
  readonly #lastWithRows: Model | undefined;

  constructor(parts: readonly Part[], spots: readonly Spot[]) {
    const modelAt = (index: number): Model | undefined => modelOf(parts[index], spots[index]);
    const model = (this.#lastWithRows = modelAt(parts.findLastIndex(hasSeveralRows)));
    this.#last = modelAt(parts.findLastIndex(({ kind }) => kind === PartKind.Triples));

    const ownStep = model && !model.isAligned && indentIn(model.layout.next)?.slice(model.indent.length);
    this.step = ownStep || (model?.isAligned ? undefined : firstIndentIn(parts, spots)) || USUAL_INDENTS[0];

    const listing = parts.findLast(({ marks }) => marks.some(({ kind }) => kind === Token.Comma));
    const comma = listing?.marks.find(({ kind }) => kind === Token.Comma);
    this.beforeComma = comma && listing?.text[comma.start - 1] === ' ' ? ' ' : '';
  }

  /** The layout of a new statement, whose subject is `width` wide. */
  statement({ indent, lineEnd, startsLine }: Spot, width: number, rowCount: number): Layout {
    if (!startsLine) return INLINE;
    const isLikeLast = rowCount === 1 && this.#last?.hasOneRow;
    const model = isLikeLast ? this.#last : (this.#lastWithRows ?? this.#last);
    const stepped = lineEnd + indent + this.step;
    if (!model) return { ...INLINE, next: stepped };
    const moved = (gap: string): string => reindent(gap, model.indent, indent).replace(/^[\r\n]+/, lineEnd);
    const { first, beforeSemicolon, next, hasTrailingSemicolon, close } = model.layout;
    const ownNext = model.hasOneRow && !breaksLine(next) ? stepped : moved(next);
    return {
      first: moved(first),
      beforeSemicolon: moved(beforeSemicolon),
      next: model.isAligned ? lineEnd + indent + ' '.repeat(width + first.length) : ownNext,
      hasTrailingSemicolon,
      close: moved(close),
    };
  }

  /** The layout of new brackets that take several lines, from a line with this indent. */
  brackets({ lineEnd }: Spot, indent: string): Layout {
    const model = this.#lastWithRows?.layout ?? INLINE;
    const { beforeSemicolon, hasTrailingSemicolon } = model;
    const next = lineEnd + indent + this.step;
    const close = lineEnd + indent;
    if (hasLeadingSemicolons(model)) return { ...model, first: `${next} ${model.next}`, beforeSemicolon: next, close };
    const semicolon = breaksLine(beforeSemicolon) ? ' ' : beforeSemicolon;
    return { first: next, beforeSemicolon: semicolon, next, hasTrailingSemicolon, close };
  }
}

/** The first step by which a line is indented past its statement, or a statement past the margin. */
function firstIndentIn(parts: readonly Part[], spots: readonly Spot[]): string | undefined {
  for (const [index, { kind, text, marks }] of parts.entries()) {
    if (kind !== PartKind.Triples) continue;
    const { indent, isInBraces } = spots[index];
    if (isInBraces && indent) return indent;
    for (let at = 1; at < marks.length; at++) {
      const step = indentIn(text.slice(marks[at - 1].end, marks[at].start))?.slice(indent.length);
      if (step) return step;
    }
  }
  return undefined;
}
