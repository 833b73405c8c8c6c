// What the writer and the formatter both hand to the printer, so that they cannot differ in style.

/** A token, or a group of them. */
export type Item = string | Block | List | Sequence;

/** Says of each member whether it starts a line, given the room of a line; `undefined` if they all do. */
export type Packing = (room: number) => readonly boolean[] | undefined;

/** A predicate and its objects. A row with no predicate stands for a spare `;`. */
export interface Row {
  readonly predicate: string;
  readonly objects: readonly Item[];
  /** Whether a comment inside it forces a line break. */
  readonly hasComment?: boolean;
  /** The author's choice: the objects start on the line below the predicate, or all but the first hang below it. */
  readonly shape?: 'open' | 'hanging' | undefined;
  readonly packing?: Packing | undefined;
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
  readonly packing: Packing | undefined;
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
  return item.includes('\n') || item.includes('\r') ? Infinity : item.length;
}

function sumOfWidths(items: readonly Item[], gap: number): number {
  let width = -gap;
  for (const item of items) width += widthOf(item) + gap;
  return width;
}

export function rowWidth({ predicate, objects, hasComment, shape }: Row): number {
  return hasComment || shape ? Infinity : predicate.length + 1 + sumOfWidths(objects, ', '.length);
}

/** A block with several predicates always gives each a line, so that changing one changes one line. */
export function block(open: string, close: string, rows: readonly Row[], isOpen = false): Block {
  let width = open.length + close.length;
  if (isOpen || rows.length > 1) width = Infinity;
  else if (rows.length) width += rowWidth(rows[0]) + 2;
  return { kind: 'block', open, close, rows, width };
}

export function list(items: readonly Item[], isOpen = false, packing?: Packing): List {
  const width = items.length ? sumOfWidths(items, 1) + '(  )'.length : '()'.length;
  return { kind: 'list', items, width: isOpen ? Infinity : width, packing };
}

export function sequence(items: readonly Item[], isSpaced = true): Item {
  return items.length === 1
    ? items[0]
    : { kind: 'sequence', items, isSpaced, width: sumOfWidths(items, Number(isSpaced)) };
}
