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
import { cut, gapsAfter, takeRemark } from './splice.js';

/**
 * For each new member, the index of the old one whose place it takes: an equal one, or one that goes from there. If
 * the members only change their order none is replaced, since the comment at a place is about the one that leaves it.
 */
function placesFor(before: readonly string[], after: readonly string[]): Map<number, number> {
  const matches = align(before, after);
  const places = new Map(matches.map(([old, index]) => [index, old]));
  const isReordered = before.length === after.length && before.toSorted().join() === after.toSorted().join();
  let [old, index] = [0, 0];
  for (const [nextOld, nextIndex] of isReordered ? [] : [...matches, [before.length, after.length]]) {
    while (old < nextOld && index < nextIndex) places.set(index++, old++);
    [old, index] = [nextOld + 1, nextIndex + 1];
  }
  return places;
}

function insertMember(pen: Pen, { node, member }: Cell, model: Link | undefined): Link {
  const { at } = pen;
  const { next } = at;
  const separator = spacingOf(model?.gap ?? '') || ' ';
  const takesFirstPlace = at.kind === Token.OpenParen && model && !breaksLine(next.gap);
  const [gap] = takesFirstPlace ? [next.gap] : gapsAfter(at, separator);
  if (takesFirstPlace) next.gap = separator;
  if (!model) next.gap ||= ' ';
  const link = pen.object(member, gap);
  link.cell = node;
  return link;
}

/** Gives a member at its new place the spelling that it had, and the comment that ended its line. */
function carryOver(old: Link, moved: Link): void {
  if (old.last === old && moved.last === moved && old.text) moved.text = old.text;
  const { next } = moved.last;
  if (/^[\r\n]/.test(next.gap) && breaksLine(old.last.next.gap)) next.gap = takeRemark(old.last) + next.gap;
}

/** Gives a list these cells. Returns the members that stay in their places, each with the term that it is to become. */
export function setMembers(
  draft: Draft,
  { open, statement }: Group<Piece>,
  cells: readonly Cell[],
): [Link, ObjectTerm][] {
  const members = membersOf(open);
  const [oldKeys, newKeys] = [members.map(termOf), cells.map(({ member }) => member)].map((terms) =>
    terms.map((term) => keyOf(term)),
  );
  const places = placesFor(oldKeys, newKeys);
  // In a named graph, N3.js reads `<< … >>` right only as the first member, so it cannot stay behind a new one.
  if (members.at(0)?.kind === Token.OpenReified && statement.graph.termType !== 'DefaultGraph')
    for (const [index, place] of places) if (place === 0 && index > 0) places.delete(index);
  const inserted = new Map<string, Link>();
  const staying: [Link, ObjectTerm][] = [];
  const pen = new Pen(draft, statement, open);
  let following = 0;
  cells.forEach((cell, index) => {
    const place = places.get(index);
    if (place === undefined) {
      // The first member's gap is often unlike the others.
      inserted.set(newKeys[index], insertMember(pen, cell, members.at(Math.max(1, following - 1)) ?? members.at(0)));
      return;
    }
    members[place].cell = cell.node;
    staying.push([members[place], cell.member]);
    pen.at = members[place].last;
    following = place + 1;
  });

  const kept = new Set(places.values());
  for (const [index, member] of members.entries()) {
    if (kept.has(index)) continue;
    const moved = inserted.get(oldKeys[index]);
    if (moved) carryOver(member, moved);
    const standIn = vacate(member, statement);
    cut(standIn, standIn, standIn.previous !== open);
  }
  if (members.length && !cells.length && !hasComment(open.last.gap)) open.last.gap = '';
  return staying;
}
