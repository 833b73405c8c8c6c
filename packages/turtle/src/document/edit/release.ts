// Frees what stays from the syntax that goes, so that each unwanted triple can be removed on its own.
import { Quad } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { REIFIES } from '../../vocabulary.js';
import { type Draft, newFollower, type Piece, type Review } from '../draft/draft.js';
import { Pen } from '../draft/pen.js';
import { hasComment, splitComments } from '../syntax/gaps.js';
import { insertAfter, Link, replaceRun, symbol, unlink } from '../syntax/links.js';
import { type Annotation, type Entry, type Group, lastOfAnnotation, quadOf, tripleOf } from '../syntax/survey.js';
import { bearerOf, quotedLinks, quotedTriple, resourceOf, termOf } from '../syntax/values.js';
import { holdsTriples, moveRun, unbracket, vacate } from './hoist.js';
import { cut, takeRemark } from './splice.js';

/** Writes a reifier on its own: its name as it was typed, or else `[]`. */
function putReifier(pen: Pen, reifier: Link, gap: string): Link {
  const { kind, text, term } = reifier;
  const isName = kind === Token.Iri || kind === Token.PrefixedName || kind === Token.BlankNode;
  return isName ? pen.put(new Link(kind, text, gap, term)) : pen.empty(Token.OpenBracket, gap, resourceOf(reifier));
}

/** Gives the terms of a new `<< >>` the spelling that they have in the triple that was annotated. */
function copySpelling(open: Link, { row, object }: Entry): void {
  const models = [row.block.subject, row.verb, object];
  quotedLinks(open).forEach((link, index) => {
    const model = models[index];
    if (model.last === model && model.kind !== Token.Tilde && model.term?.equals(link.term)) link.text = model.text;
  });
}

/** Turns an annotation into a statement about `<< triple >>`, or about the bare reifier if it reifies nothing. */
function hoistAnnotation(draft: Draft, entry: Entry<Piece>, annotation: Annotation, triple: Quad | undefined): Piece {
  const { first, reifier, open } = annotation;
  const piece = newFollower(entry.row.block.statement);
  const pen = new Pen(draft, piece);
  if (triple) copySpelling(pen.reified(triple, resourceOf(reifier), ''), entry);
  else putReifier(pen, reifier, '');
  const head = pen.at;
  pen.symbol(Token.Dot, ' ');

  const stub = insertAfter(lastOfAnnotation(annotation), symbol(Token.Tilde, ''));
  if (open) {
    stub.gap = open === first ? open.gap : '';
    if (open === first || !hasComment(open.gap)) open.gap = '';
    unlink(open, open.last);
    moveRun(open, open.last, head, piece.indent);
    unbracket(open, piece);
  }
  cut(open === first ? stub : first, stub, true);
  return piece;
}

/** The triple that an annotation's reifier is to reify: the annotated one, or one that is missing. */
function tripleToReify({ goal }: Draft, stated: Quad): Quad | undefined {
  const { subject, graph } = stated;
  const quad = goal.wants(stated)
    ? stated
    : goal.missingRow(subject, REIFIES, graph).find(({ object }) => object.termType === 'Quad');
  if (quad?.object.termType !== 'Quad') return undefined;
  goal.state(quad);
  return quad.object;
}

/** Lets the comment at the end of a line follow the part of that line which stays. */
function carryRemark(remark: string, { ring, lineEnd, indent }: Piece): void {
  if (remark) ring.gap += ring.gap ? lineEnd + indent + remark.trimStart() : remark;
}

/** Takes away the comments between an annotation and its object, and the one at the end of its line. */
function takeCommentsAround(annotation: Annotation): string[] {
  const [comments, rest] = splitComments(annotation.first.gap);
  annotation.first.gap = rest;
  return [comments, takeRemark(lastOfAnnotation(annotation))];
}

function releaseEntry(draft: Draft, entry: Entry<Piece>): void {
  const { goal } = draft;
  const { statement } = entry.row.block;
  const { graph } = statement;
  const isWanted = goal.wants(quadOf(entry));
  const outlives = (value: Link): boolean => !isWanted && goal.describes(termOf(value), graph);

  for (const annotation of entry.annotations.toReversed()) {
    const stated = new Quad(resourceOf(annotation.reifier), REIFIES, tripleOf(entry), graph);
    if (isWanted && goal.wants(stated)) continue;
    const comments = outlives(annotation.reifier) ? takeCommentsAround(annotation) : [];
    const piece = hoistAnnotation(draft, entry, annotation, tripleToReify(draft, stated));
    for (const comment of comments) carryRemark(comment, piece);
  }
  if (isWanted || entry.object.last === entry.object) return;
  const remark = holdsTriples(entry.object) && outlives(entry.object) ? takeRemark(entry.object.last) : '';
  vacate(entry.object, statement);
  if (statement.follower) carryRemark(remark, statement.follower);
}

function releaseReified(draft: Draft, { open, statement }: Group<Piece>): void {
  if (draft.goal.wants(new Quad(resourceOf(open), REIFIES, quotedTriple(open), statement.graph))) return;
  for (const link of quotedLinks(open)) if (holdsTriples(link)) vacate(link, statement);
  const stub = replaceRun(open, open.last, symbol(Token.Tilde, ''));
  putReifier(new Pen(draft, statement, stub), bearerOf(open), stub.gap).cell = stub.cell;
  unlink(stub);
}

export function releaseSurvivors(draft: Draft, { entries, reifieds, unwanted }: Review): boolean {
  if (!unwanted.length) return false;
  for (const entry of entries.toReversed()) releaseEntry(draft, entry);
  for (const reified of reifieds.toReversed()) releaseReified(draft, reified);
  return true;
}
