// What the links of a surveyed ring stand for.
import type { IRI } from '@rdfx/iri';
import { isResource, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import { isClosing, isOpening, Token } from '../../read/listen.js';
import { NIL } from '../../vocabulary.js';
import { indentIn } from './gaps.js';
import type { Link } from './links.js';

/** Sets `last`, `holder` and `indent` throughout a ring whose first line has the given indent. */
export function matchBrackets(ring: Link, indent: string): void {
  let holder: Link | undefined;
  for (let link = ring.next; link !== ring; link = link.next) {
    link.indent = indent = indentIn(link.gap) ?? indent;
    link.holder = holder;
    if (isOpening(link.kind)) {
      holder = link;
    } else if (holder && isClosing(link.kind)) {
      holder.last = link;
      if (link.kind === Token.CloseTripleTerm) link.term = quotedTriple(holder);
      holder = holder.holder;
    }
  }
}

/** The subject, predicate and object between `<<` and `>>`, or `<<(` and `)>>`. */
export function quotedLinks(open: Link): [Link, Link, Link] {
  const predicate = open.next.last.next;
  return [open.next, predicate, predicate.next];
}

export function quotedTriple(open: Link): Quad {
  const [subject, predicate, object] = quotedLinks(open);
  return new Quad(resourceOf(subject), iriOf(predicate), termOf(object));
}

/** The link whose `term` is the value's. */
export function bearerOf(value: Link): Link {
  if (value.kind === Token.OpenTripleTerm) return value.last;
  if (value.kind !== Token.OpenReified) return value;
  const { last } = value;
  if (last.term) return last;
  return last.previous.kind === Token.CloseBracket ? last.previous.previous : last.previous;
}

export function termOf(value: Link): ObjectTerm {
  return (value.kind === Token.OpenParen ? value.next.cell : bearerOf(value).term) ?? NIL;
}

/** The term of a value in a place where the grammar takes only resources. */
export function resourceOf(value: Link): Resource {
  const term = termOf(value);
  return isResource(term) ? term : NIL;
}

/** The term of a link in a place where the grammar takes only IRIs. */
export function iriOf({ term }: Link): IRI {
  return term?.termType === 'NamedNode' ? term : NIL;
}

export function membersOf(list: Link): Link[] {
  const members: Link[] = [];
  for (let member = list.next; member !== list.last; member = member.last.next) members.push(member);
  return members;
}
