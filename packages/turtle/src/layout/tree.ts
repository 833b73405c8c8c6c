// What the writer and the formatter both hand to the printer, so that they cannot differ in style.

/** A token, or a group of them. */
export type Item = string | Block | List | Sequence;

/** A predicate and its objects. A row with no predicate stands for a spare `;`. */
export interface Row {
  readonly predicate: string;
  readonly objects: Item[];
  /** Whether a comment inside it forces a line break. */
  hasComment?: boolean;
}

/** `[ … ]` or `{| … |}`. */
export interface Block {
  readonly kind: 'block';
  readonly open: string;
  readonly close: string;
  readonly rows: readonly Row[];
  /** Its length on one line, or `Infinity` if it never goes on one. */
  readonly width: number;
}

/** `( … )`. */
export interface List {
  readonly kind: 'list';
  readonly items: readonly Item[];
  readonly width: number;
}

/** Items that follow each other on a line: a literal and its suffix, an object and its annotations, `<< … >>`. */
export interface Sequence {
  readonly kind: 'sequence';
  readonly items: readonly Item[];
  readonly isSpaced: boolean;
  readonly width: number;
}

export function widthOf(item: Item): number {
  if (typeof item !== 'string') return item.width;
  return /[\n\r]/.test(item) ? Infinity : item.length;
}

function sumOfWidths(items: readonly Item[], gap: number): number {
  let width = -gap;
  for (const item of items) width += widthOf(item) + gap;
  return width;
}

export function rowWidth({ predicate, objects, hasComment }: Row): number {
  return hasComment ? Infinity : predicate.length + 1 + sumOfWidths(objects, 2);
}

/** A block with several predicates always gives each a line, so that changing one changes one line. */
export function block(open: string, close: string, rows: readonly Row[], hasComment = false): Block {
  const inside = hasComment || rows.length > 1 ? Infinity : rows.length && rowWidth(rows[0]) + 2;
  return { kind: 'block', open, close, rows, width: open.length + inside + close.length };
}

export function list(items: readonly Item[], hasComment = false): List {
  return { kind: 'list', items, width: hasComment ? Infinity : items.length ? sumOfWidths(items, 1) + 4 : 2 };
}

export function sequence(items: readonly Item[], isSpaced = true): Item {
  return items.length === 1
    ? items[0]
    : { kind: 'sequence', items, isSpaced, width: sumOfWidths(items, Number(isSpaced)) };
}
