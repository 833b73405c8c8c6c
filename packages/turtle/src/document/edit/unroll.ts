// Spells out the cells of a list that `( )` can no longer hold: `[ rdf:first a ; rdf:rest ( b c ) ]`.
import { Token } from '../../read/listen.js';
import { FIRST, REST } from '../../vocabulary.js';
import type { Draft, Piece, Review } from '../draft/draft.js';
import { Pen } from '../draft/pen.js';
import { breaksLine } from '../syntax/gaps.js';
import { type Link, replaceRun, symbol } from '../syntax/links.js';
import type { Group } from '../syntax/survey.js';
import { membersOf } from '../syntax/values.js';
import { vacate } from './hoist.js';
import { cut } from './splice.js';

/** More cells than this get labels and statements of their own, since each would nest in the one before. */
const MAX_NESTED_CELLS = 8;

/** Spells out the first `count` cells. Each member stays on its line, and so keeps its comment. */
export function unroll(draft: Draft, { open, statement }: Group<Piece>, count: number): void {
  const close = open.last;
  const members = membersOf(open);
  const brackets = [replaceRun(open, open, symbol(Token.OpenBracket, '', members[0].cell))];
  const pen = new Pen(draft, statement, brackets[0]);
  members.slice(0, count).forEach((member, index) => {
    if (index) brackets.push(pen.symbol(Token.OpenBracket, ' ', member.cell));
    if (member.cell && count > MAX_NESTED_CELLS) draft.unnested.add(member.cell.value);
    pen.predicate(FIRST, (index ? '' : member.gap) || ' ');
    member.gap = ' ';
    member.cell = undefined;
    pen.at = member.last;
    pen.symbol(Token.Semicolon, ' ');
    const isLastUnrolled = index === count - 1;
    pen.predicate(REST, isLastUnrolled || !breaksLine(members[index + 1].gap) ? ' ' : members[index + 1].gap);
  });

  pen.symbol(Token.OpenParen, ' ').last = close;
  const isSpent = count === members.length;
  const closingGap = isSpent ? close.gap : '';
  if (isSpent) close.gap = '';
  pen.at = close;
  brackets.reverse().forEach((bracket, index) => {
    bracket.last = pen.symbol(Token.CloseBracket, (index ? '' : closingGap) || ' ');
  });
}

/** Unrolls each list as far as its last cell that loses a triple or gains one. */
export function unrollBrokenLists(draft: Draft, { lists, unwanted }: Review): boolean {
  const { goal } = draft;
  // The facts of a list have its bracket for their predicate.
  const losses = new Map<string, number>();
  for (const { quad, predicate } of unwanted)
    if (predicate.kind === Token.OpenParen) losses.set(quad.subject.value, (losses.get(quad.subject.value) ?? 0) + 1);
  const lossesAt = ({ cell }: Link): number => losses.get(cell?.value ?? '') ?? 0;

  let hasUnrolled = false;
  for (const list of lists.toReversed()) {
    const { open, statement } = list;
    const members = membersOf(open);
    // Cells at the end that lose both their triples need no spelling out.
    const keptCount = Math.max(1, members.findLastIndex((member) => lossesAt(member) < 2) + 1);
    const dropped = members.splice(keptCount);
    for (const member of dropped.toReversed()) {
      const standIn = vacate(member, statement);
      cut(standIn, standIn, true);
    }
    // The head of a statement's subject can take more rows as it is.
    const gains = ({ cell }: Link, index: number): boolean =>
      !!cell && (index > 0 || open.previous.kind !== Token.End) && goal.missingRows(cell, statement.graph).length > 0;
    const count = members.findLastIndex((member, index) => lossesAt(member) > 0 || gains(member, index)) + 1;
    if (!count && !dropped.length) continue;
    unroll(draft, list, dropped.length ? members.length : count);
    hasUnrolled = true;
  }
  return hasUnrolled;
}
