// Takes links out and makes room for new ones, so that lines and comments come out as a person would leave them.
import { isClosing, isOpening, Token } from '../../read/listen.js';
import { breaksLine, hasComment, splitRemark, withoutLines } from '../syntax/gaps.js';
import { insertAfter, isNew, type Link, unlink } from '../syntax/links.js';

export function isSeparator({ kind }: Link): boolean {
  return kind === Token.Comma || kind === Token.Semicolon;
}

function isPunctuation(link: Link): boolean {
  return isSeparator(link) || link.kind === Token.Dot || isClosing(link.kind);
}

/** Whether the link before this one is the last on its line. */
function followsLineEnd({ kind, gap }: Link): boolean {
  return kind === Token.End || breaksLine(gap);
}

/** The last of the punctuation that follows a link on its line, or the link itself. */
function throughPunctuation(link: Link): Link {
  while (isPunctuation(link.next) && !breaksLine(link.next.gap)) link = link.next;
  return link;
}

/** Takes away the comment that ends a link's line, if only punctuation is between them. */
export function takeRemark(link: Link): string {
  const { next } = throughPunctuation(link);
  const [remark, rest] = splitRemark(next.gap);
  if (!hasComment(remark)) return '';
  next.gap = rest;
  return remark;
}

/** The gaps for what is put after `link`. If they start a new line, the old line keeps its comment. */
export function gapsAfter(link: Link, ...gaps: string[]): string[] {
  const broken = gaps.findIndex(breaksLine);
  return gaps.map((gap, index) => (index === broken ? takeRemark(link) + gap : gap));
}

/** Moves punctuation that would be left alone on a line up to the line before. */
function liftPunctuation(first: Link, last: Link): void {
  const end = throughPunctuation(last);
  if (end === last || !followsLineEnd(end.next)) return;
  const { next } = last;
  unlink(next, end);
  insertAfter(first.previous, next, end);
}

/**
 * Removes a run, and any line that it leaves empty. The comment at the end of its line goes too, unless the run
 * `sharesLine` with something before it that the comment may be about.
 */
export function cut(first: Link, last: Link, sharesLine: boolean): void {
  const before = first.gap;
  const startsLine = breaksLine(before);
  if (startsLine) liftPunctuation(first, last);
  const { next } = last;
  unlink(first, last);

  if (!followsLineEnd(next)) {
    const keepsGap = isPunctuation(next) ? !hasComment(before) : !before && !isOpening(first.previous.kind);
    if (!keepsGap) next.gap = before;
  } else if (startsLine) {
    const isLast = next.kind === Token.End || isPunctuation(next);
    next.gap = withoutLines(before, next.gap, { isFirst: isOpening(first.previous.kind), isLast });
  } else if (!sharesLine) {
    next.gap = isNew(next) && !isPunctuation(next) ? before : splitRemark(next.gap)[1];
  }
}
