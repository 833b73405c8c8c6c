// Moves what is nested into a statement of its own, with its spelling and its comments.
import { blankNode } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { newFollower, type Piece } from '../draft/draft.js';
import { breaksLine, hasComment, reindent, splitComments } from '../syntax/gaps.js';
import { insertAfter, Link, replaceRun, symbol, unlink } from '../syntax/links.js';

/** Puts a run that has left its ring after `anchor`, on a line with the given indent. */
export function moveRun(first: Link, last: Link, anchor: Link, indent: string): void {
  const from = first.indent;
  insertAfter(anchor, first, last);
  if (from === indent) return;
  first.indent = indent;
  for (let link = first; link !== last; link = link.next) {
    link.next.gap = reindent(link.next.gap, from, indent);
    link.next.indent = reindent(`\n${link.next.indent}`, from, indent).slice(1);
  }
}

/** Makes a value the subject of a new statement with no rows, and leaves `standIn` in its place. */
export function hoist(value: Link, piece: Piece, standIn: Link): Piece {
  const own = newFollower(piece);
  replaceRun(value, value.last, standIn);
  value.gap = '';
  value.cell = undefined;
  moveRun(value, value.last, own.ring, piece.indent);
  insertAfter(value.last, symbol(Token.Dot, ' '));
  return own;
}

/** Whether a value may state triples of its own. */
export function holdsTriples(value: Link): boolean {
  return value.kind !== Token.OpenTripleTerm && value.last !== value && value.next !== value.last;
}

/**
 * Leaves one token in place of a value, which stands for a node that nothing wants. Any triples in the value go to a
 * statement of their own, to stay or go like all others.
 */
export function vacate(value: Link, piece: Piece): Link {
  const standIn = new Link(Token.BlankNode, '', '', blankNode());
  if (holdsTriples(value)) hoist(value, piece, standIn);
  else replaceRun(value, value.last, standIn);
  return standIn;
}

/** Removes one link, and keeps the comments on both sides of it. */
export function dissolve(link: Link, { lineEnd }: Piece): void {
  const { next, gap } = link;
  unlink(link);
  if (!hasComment(gap)) return;
  const [comments, rest] = splitComments(gap);
  const isSeparate = breaksLine(next.gap) ? !/^[ \t]*#/.test(next.gap) : next.kind === Token.End && !next.gap;
  next.gap = comments + (isSeparate ? next.gap : (rest || lineEnd) + next.gap.replace(/^[ \t]+/, ''));
}

/** Turns the rows in brackets right after a statement's subject into rows of the statement. */
export function unbracket(open: Link, piece: Piece): void {
  const close = open.last;
  const after = close.next;
  open.next.gap ||= ' ';
  if (close.previous.kind === Token.Semicolon) {
    if (after.kind !== Token.End && !breaksLine(after.gap) && !hasComment(close.gap)) after.gap = close.gap;
  } else if (after.kind === Token.Dot && !breaksLine(after.gap)) {
    unlink(after);
    insertAfter(close.previous, after);
  } else if (after.kind !== Token.Dot && after.kind !== Token.End) {
    insertAfter(close.previous, symbol(Token.Semicolon, ' '));
  }
  dissolve(open, piece);
  dissolve(close, piece);
}
