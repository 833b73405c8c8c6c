// Gives labels to the blank nodes that new text mentions, and to those that brackets can no longer hold.
import { isValidBlankNodeLabel } from '@rdfx/prefixmap';
import type { ObjectTerm } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import type { Draft, Piece } from '../draft/draft.js';
import { Pen } from '../draft/pen.js';
import { insertAfter, type Link, linksOf, symbol, unlink } from '../syntax/links.js';
import { Survey } from '../syntax/survey.js';
import { matchBrackets, membersOf } from '../syntax/values.js';
import { dissolve, hoist, unbracket } from './hoist.js';
import { unroll } from './unroll.js';

type NeedsName = (term: ObjectTerm | undefined) => term is ObjectTerm;

/** A node can do without a name only if it is blank, and stands in one place. */
function nodesThatNeedNames(draft: Draft): NeedsName {
  const seen = new Set(draft.labels.keys());
  const shared = new Set(draft.unnested);
  const see = (term: ObjectTerm | undefined): void => {
    if (term?.termType === 'BlankNode') (seen.has(term.value) ? shared : seen).add(term.value);
  };
  for (const { ring } of draft.pieces()) {
    for (const { term, cell } of linksOf(ring)) {
      see(term);
      see(cell);
    }
  }
  return (term): term is ObjectTerm => !!term && (term.termType !== 'BlankNode' || shared.has(term.value));
}

function unrollSharedCells(draft: Draft, needsName: NeedsName): void {
  for (const list of new Survey(draft.statements()).lists.toReversed()) {
    const { previous, last } = list.open;
    // A list cannot be a statement by itself, as `[ ]` can.
    const standsAlone = previous.kind === Token.End && (last.next.kind === Token.Dot || last.next.kind === Token.End);
    const count = membersOf(list.open).findLastIndex(({ cell }) => needsName(cell)) + 1;
    if (count || standsAlone) unroll(draft, list, count || 1);
  }
}

function nameBrackets(draft: Draft, piece: Piece, open: Link, term: ObjectTerm): void {
  const name = new Pen(draft, piece, open.previous).term(term, open.gap);
  name.cell = open.cell;
  open.gap = '';
  if (open.next === open.last) {
    unlink(open);
    dissolve(open.last, piece);
  } else if (name.previous.kind === Token.End) {
    unbracket(open, piece);
  } else {
    const stub = symbol(Token.Tilde, '');
    const own = hoist(open, piece, stub);
    unlink(stub);
    new Pen(draft, own, own.ring).term(term, '');
    unbracket(open, own);
  }
}

/** Whether a `{|` here would describe the reifier before it. */
function followsReifier({ previous }: Link): boolean {
  const name = previous.kind === Token.CloseBracket ? previous.previous : previous;
  return previous.kind === Token.Tilde || (name.previous.kind === Token.Tilde && name.term !== undefined);
}

/** Moves the node of a `{|` or `>>` to a `~` before it. */
function insertTilde(link: Link): Link {
  const isBlock = link.kind === Token.OpenAnnotation;
  const tilde = insertAfter(link.previous, symbol(Token.Tilde, isBlock ? link.gap : ' ', link.term));
  if (isBlock) link.gap = ' ';
  link.term = undefined;
  return tilde;
}

function nameNodesIn(draft: Draft, piece: Piece, needsName: NeedsName): void {
  matchBrackets(piece.ring, piece.indent);
  // From the back, so that inner nodes leave before the outer ones move.
  for (const link of linksOf(piece.ring).reverse()) {
    const { kind, term } = link;
    const isReifier = kind === Token.Tilde || kind === Token.OpenAnnotation || kind === Token.CloseReified;
    if (kind === Token.OpenBracket && needsName(term)) {
      nameBrackets(draft, piece, link, term);
    } else if (isReifier && needsName(term)) {
      const tilde = kind === Token.Tilde ? link : insertTilde(link);
      tilde.term = undefined;
      new Pen(draft, piece, tilde).term(term, ' ');
    } else if (kind === Token.OpenAnnotation && link.term && followsReifier(link)) {
      insertTilde(link);
    }
  }
}

/** Gives labels that the text does not use: `_:b0` and so on, or a node's own where the document keeps labels. */
function labeller({ parts, setting }: Draft): (own: string) => string {
  const used = new Set<string>();
  for (const { text, marks } of parts)
    for (const { kind, start, end } of marks) if (kind === Token.BlankNode) used.add(text.slice(start, end));
  let count = 0;
  return (own) => {
    let label = `_:${setting.keepsLabels && isValidBlankNodeLabel(own) ? own : `b${count++}`}`;
    while (used.has(label)) label = `_:b${count++}`;
    used.add(label);
    return label;
  };
}

export function labelSharedNodes(draft: Draft): void {
  const needsName = nodesThatNeedNames(draft);
  unrollSharedCells(draft, needsName);
  for (const piece of draft.pieces()) nameNodesIn(draft, piece, needsName);

  let newLabel: ((own: string) => string) | undefined;
  for (const link of draft.pieces().flatMap(({ ring }) => linksOf(ring))) {
    if (link.text || !link.term) continue;
    const { value } = link.term;
    link.text = draft.labels.get(value) ?? (newLabel ??= labeller(draft))(value);
    draft.labels.set(value, link.text);
  }
}
