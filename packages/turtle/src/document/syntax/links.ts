// An opened part: its tokens in a ring, where an edit is a splice that leaves every other token as it is.
import type { BlankNode, ObjectTerm } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import type { Part } from './parts.js';

/** A token in a ring. A value is known by its first link. */
export class Link {
  previous: Link = this;
  next: Link = this;
  /** As in `Mark`. */
  cell: BlankNode | undefined;
  /** Where it stood in its part's text. A new token has no such place. */
  start: number | undefined;
  /** The link that it followed in that text. */
  followed: Link | undefined;
  /** For an opening bracket, the closing one; otherwise itself. This and the next two are as of the last survey. */
  last: Link = this;
  /** The opening bracket around it. */
  holder: Link | undefined;
  /** The indent of its line. */
  indent = '';

  constructor(
    readonly kind: Token,
    public text: string,
    /** The white space and comments before it. */
    public gap: string,
    /** As in `Mark`. */
    public term?: ObjectTerm | undefined,
  ) {}
}

export function isNew(link: Link): boolean {
  return link.start === undefined && link.kind !== Token.End;
}

/** A new symbol, whose kind is numbered by its bytes. */
export function symbol(kind: Token, gap: string, term?: ObjectTerm): Link {
  const bytes = [kind >> 16, (kind >> 8) & 0xff, kind & 0xff].filter(Boolean);
  return new Link(kind, String.fromCharCode(...bytes), gap, term);
}

/** The link that closes a ring. Its gap is the rest of the last line. */
export function newRing(): Link {
  return new Link(Token.End, '', '');
}

/** Puts the run from `first` to `last` after `anchor`, and returns `last`. */
export function insertAfter(anchor: Link, first: Link, last = first): Link {
  last.next = anchor.next;
  last.next.previous = last;
  anchor.next = first;
  first.previous = anchor;
  return last;
}

/** Takes a run out of its ring, with the gap before it. */
export function unlink(first: Link, last = first): void {
  first.previous.next = last.next;
  last.next.previous = first.previous;
}

/** Puts `link` in the place of the run from `first` to `last`, and returns it. */
export function replaceRun(first: Link, last: Link, link: Link): Link {
  link.gap = first.gap;
  link.cell = first.cell;
  link.indent = first.indent;
  unlink(first, last);
  return insertAfter(first.previous, link);
}

export function linksOf(ring: Link): Link[] {
  const links: Link[] = [];
  for (let link = ring.next; link !== ring; link = link.next) links.push(link);
  return links;
}

export function openPart({ text, marks }: Part): Link {
  const ring = newRing();
  let taken = 0;
  for (const { kind, start, end, term, cell } of marks) {
    const link = new Link(kind, text.slice(start, end), text.slice(taken, start), term);
    link.cell = cell;
    link.start = start;
    link.followed = ring.previous;
    insertAfter(ring.previous, link);
    taken = end;
  }
  ring.gap = text.slice(taken);
  return ring;
}

/** Whether a token cannot run into its neighbours. N3.js does not read a name that touches `|}`. */
function isDelimiter({ kind, text }: Link): boolean {
  return kind === Token.End || /^(?:[<>()[\]{},;]|\.$)/.test(text);
}

/** The text and marks of a ring, without its last gap. Tokens that an edit has brought together are kept apart. */
export function closeRing(ring: Link): Pick<Part, 'text' | 'marks'> {
  let text = '';
  const marks = linksOf(ring).map((link) => {
    const { kind, term, cell, previous } = link;
    const mayTouch = link.followed === previous || isDelimiter(previous) || isDelimiter(link);
    text += link.gap || (mayTouch ? '' : ' ');
    const start = text.length;
    text += link.text;
    return { kind, start, end: text.length, term, cell };
  });
  return { text, marks };
}
