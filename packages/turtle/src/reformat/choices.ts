// Which of the author's line breaks are kept. They are those that decide how many lines a later change touches.
import { type Item, type Packing, type Row, widthOf } from '../layout/tree.js';

/** What stood before a member. A comment or a blank line is a break that has to stay. */
export type Spacing = 'space' | 'line' | 'blankLine' | 'comment';

/** An object of a row, or a member of a `( … )`. */
export interface Member {
  readonly item: Item;
  readonly gap: Spacing;
}

/** From this many members on, a list that was typed on one line is long. */
const LONG_LIST = 8;
/** Members are short if a line holds this many. */
const SHORT_MEMBERS_PER_LINE = 3;

function isBlock(item: Item): boolean {
  return typeof item !== 'string' && item.kind === 'block';
}

/** Whether it is a name or a literal. */
function isTerm(item: Item): boolean {
  return typeof item === 'string' || (item.kind === 'sequence' && !item.isSpaced);
}

function startsLine({ gap }: Member): boolean {
  return gap !== 'space';
}

/** Whether all lines, the last aside, hold `perLine` members on average. */
function isPacked(starts: readonly boolean[], perLine: number): boolean {
  const lines = starts.filter(Boolean).length;
  return lines === 1 ? starts.length >= LONG_LIST : starts.length > perLine * (lines - 1) && starts.length > lines;
}

/** Breaks lines where `starts` says, and where they would grow past `room`. */
function fill(widths: readonly number[], starts: readonly boolean[], separator: string, room: number): boolean[] {
  let column = 0;
  return widths.map((width, index) => {
    const breaks = starts[index] || column + separator.length + width > room;
    column = breaks ? width : column + separator.length + width;
    return breaks;
  });
}

/** Keeps the lines of a packed list, so that a new member changes one. If one of them is too long, all are filled anew. */
export function packingOf(members: readonly Member[], separator: string): Packing | undefined {
  const typed = members.map((member, index) => index === 0 || startsLine(member));
  if (!isPacked(typed, 2) || members.some(({ item }) => isBlock(item))) return undefined;
  const widths = members.map(({ item }) => widthOf(item));
  return (room) => {
    if (widths.some((width) => width > room)) return undefined;
    if (fill(widths, typed, separator, room).every((breaks, index) => breaks === typed[index])) return typed;
    const needed = members.map(({ gap }, index) => index === 0 || gap === 'blankLine' || gap === 'comment');
    const filled = fill(widths, needed, separator, room);
    return isPacked(filled, SHORT_MEMBERS_PER_LINE) ? filled : undefined;
  };
}

/** An only object stays on its own line unless it is short. After a comment it needs no help to stay there. */
function shapeOfOne({ item, gap }: Member, lineWidth: number): Row['shape'] {
  const isLong = widthOf(item) > lineWidth / 4;
  return isLong && (gap === 'line' || gap === 'blankLine') ? 'open' : undefined;
}

/** The shape that the author gave to the objects of a row, if any. */
export function shapeOf(objects: readonly Member[], lineWidth: number): Row['shape'] {
  const [first, ...others] = objects;
  if (!others.length) return shapeOfOne(first, lineWidth);
  if (startsLine(first)) return 'open';
  if (others.every(startsLine)) {
    if (objects.every(({ item }) => isTerm(item))) return 'hanging';
    if (objects.every(({ item }) => widthOf(item) < Infinity)) return 'open';
  }
  return others.some(({ gap }) => gap === 'comment') ? 'open' : undefined;
}
