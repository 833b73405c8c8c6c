// Changes the members of a list where it stands.
import type { ObjectTerm } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import type { Draft, Piece } from '../draft/draft.js';
import type { Cell } from '../draft/goal.js';
import { Pen } from '../draft/pen.js';
import { breaksLine, hasComment, spacingOf } from '../syntax/gaps.js';
import { keyOf } from '../syntax/keys.js';
import type { Link } from '../syntax/links.js';
import type { Group } from '../syntax/survey.js';
import { membersOf, termOf } from '../syntax/values.js';
import { align } from './align.js';
import { vacate } from './hoist.js';
import { cut, gapsAfter } from './splice.js';

/** For each new member, the index of the old one whose place it takes: an equal one, or one that goes from there. */
function placesFor(members: readonly Link[], cells: readonly Cell[]): Map<number, number> {
  const matches = align(
    members.map((member) => keyOf(termOf(member))),
    cells.map(({ member }) => keyOf(member)),
  );
  const places = new Map<number, number>();
  let [before, after] = [0, 0];
  for (const [nextBefore, nextAfter] of [...matches, [members.length, cells.length]]) {
    while (before < nextBefore && after < nextAfter) places.set(after++, before++);
    if (nextAfter < cells.length) places.set(nextAfter, nextBefore);
    [before, after] = [nextBefore + 1, nextAfter + 1];
  }
  return places;
}

function insertMember(pen: Pen, { node, member }: Cell, model: Link | undefined): void {
  const { at } = pen;
  const { next } = at;
  const separator = spacingOf(model?.gap ?? '') || ' ';
  const takesFirstPlace = at.kind === Token.OpenParen && model && !breaksLine(next.gap);
  const [gap] = takesFirstPlace ? [next.gap] : gapsAfter(at, separator);
  if (takesFirstPlace) next.gap = separator;
  if (!model) next.gap ||= ' ';
  pen.object(member, gap).cell = node;
}

/** Gives a list these cells. Returns the members that stay in their places, each with the term that it is to become. */
export function setMembers(
  draft: Draft,
  { open, statement }: Group<Piece>,
  cells: readonly Cell[],
): [Link, ObjectTerm][] {
  const members = membersOf(open);
  const places = placesFor(members, cells);
  const staying: [Link, ObjectTerm][] = [];
  const pen = new Pen(draft, statement, open);
  let following = 0;
  cells.forEach((cell, index) => {
    const place = places.get(index);
    // The first member's gap is often unlike the others.
    if (place === undefined) return insertMember(pen, cell, members.at(Math.max(1, following - 1)) ?? members.at(0));
    members[place].cell = cell.node;
    staying.push([members[place], cell.member]);
    pen.at = members[place].last;
    following = place + 1;
  });

  const kept = new Set(places.values());
  for (const member of members.filter((_, index) => !kept.has(index))) {
    const standIn = vacate(member, statement);
    cut(standIn, standIn, standIn.previous !== open);
  }
  if (members.length && !cells.length && !hasComment(open.last.gap)) open.last.gap = '';
  return staying;
}
