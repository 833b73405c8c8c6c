// Removes the objects that are not wanted. By now nothing that is wanted is nested in them.
import { isOpening, Token } from '../../read/listen.js';
import type { Draft, Piece, Review } from '../draft/draft.js';
import { lastOfRow } from '../draft/style.js';
import { breaksLine, hasComment, spacingOf } from '../syntax/gaps.js';
import { insertAfter, type Link, replaceRun, symbol, unlink } from '../syntax/links.js';
import { type Block, lastOfEntry } from '../syntax/survey.js';
import { cut } from './splice.js';

function cutSeparator(separator: Link): void {
  // Punctuation after it is another separator, which `cut` would move.
  if (breaksLine(separator.gap) && !breaksLine(separator.next.gap) && separator.next.kind !== Token.End) {
    separator.next.gap = separator.gap;
    unlink(separator);
  } else {
    cut(separator, separator, true);
  }
}

/** The room that a separator takes at the start of the line of `next`, or 0 if it stands elsewhere. */
function leadingWidth(separator: Link, next: Link): number {
  return breaksLine(separator.gap) && !breaksLine(next.gap) ? 1 + next.gap.length : 0;
}

/** Lets the second row or object stand where the first did. `width` is the room that a leading separator took. */
function takeFirstPlace(next: Link, gap: string, width: number): void {
  if (!breaksLine(next.gap)) return;
  if (!breaksLine(gap)) next.gap = hasComment(next.gap) ? next.gap + ' '.repeat(width) : gap;
  else if (width) next.gap = next.gap.slice(0, -spacingOf(next.gap).length) + spacingOf(gap);
}

/** Removes a row or an object with the separators on one side: those after it, unless it is last or they lead lines. */
function removeItem(first: Link, last: Link, separator: Token.Comma | Token.Semicolon): void {
  const hasPrevious = first.previous.kind === separator;
  let after = last.next;
  while (after.kind === separator) after = after.next;
  const hasNext = after !== last.next && (separator === Token.Comma || after.term?.termType === 'NamedNode');

  const width = leadingWidth(last.next, after);
  // A subject may well have its line to itself, but a predicate or a bracket would dangle.
  const movesUp = width > 0 || separator === Token.Comma || isOpening(first.previous.kind);

  if (hasPrevious && (!hasNext || breaksLine(first.previous.gap))) {
    while (first.previous.kind === separator) cutSeparator(first.previous);
  } else {
    while (last.next.kind === separator) cutSeparator(last.next);
  }
  cut(first, last, hasPrevious);
  if (hasNext && !hasPrevious && movesUp) takeFirstPlace(after, first.gap, width);
}

/** Tidies the brackets of a block that has lost its last row. */
function closeUp(open: Link): void {
  const close = open.last;
  if (open.kind === Token.OpenBracket) {
    if (!hasComment(close.gap)) close.gap = '';
  } else if (open.term) {
    replaceRun(open, close, symbol(Token.Tilde, '', open.term));
  } else {
    cut(open, close, true);
  }
}

function removeFrom({ rows, open, subject }: Block<Piece>, unwanted: ReadonlySet<Link>): void {
  for (const row of rows) {
    const going = row.entries.filter(({ object }) => unwanted.has(object));
    if (going.length === row.entries.length) removeItem(row.verb, lastOfRow(row), Token.Semicolon);
    else for (const entry of going) removeItem(entry.object, lastOfEntry(entry), Token.Comma);
  }
  if (rows.length && open && open.next === open.last) closeUp(open);
  // N3.js does not read a bare `<< >>` that ends a graph without a dot.
  if (rows.length && !open && subject.last.next.kind === Token.End) insertAfter(subject.last, symbol(Token.Dot, ' '));
}

/** Whether a statement is only a subject that states nothing by itself. */
function isEmpty({ ring }: Piece): boolean {
  const subject = ring.next;
  const { kind } = subject.last.next;
  return (kind === Token.Dot || kind === Token.End) && (subject.last === subject || subject.next === subject.last);
}

export function removeUnwanted(draft: Draft, { blocks, unwanted }: Review): void {
  if (draft.isLineBased) {
    for (const { statement } of unwanted) statement.isDropped = true;
    return;
  }
  const objects = new Set(unwanted.map(({ object }) => object));
  // Inner blocks go last, since closing one up changes where the row around it ends.
  for (const block of blocks) removeFrom(block, objects);
  for (const statement of draft.statements()) statement.isDropped = isEmpty(statement);
}
