// Turns a draft back into parts, and settles the gaps between statements that came or went.
import { Token } from '../../read/listen.js';
import { breaksLine, hasBlankLine, hasComment, splitComments, splitRemark, withoutLines } from '../syntax/gaps.js';
import { closeRing, insertAfter, openPart, symbol } from '../syntax/links.js';
import { type Part, PartKind } from '../syntax/parts.js';
import { withDeclarations } from './declarations.js';
import { type Draft, newPiece, type Piece, withFollowers } from './draft.js';
import type { Spot } from './spots.js';

function isCloser({ kind }: Part): boolean {
  return kind === PartKind.End || kind === PartKind.GraphEnd;
}

function restOfLine({ text, marks }: Part): string {
  return text.slice(marks.at(-1)?.end);
}

function withDot(part: Part): Part {
  if (part.marks.at(-1)?.kind === Token.Dot) return part;
  const ring = openPart(part);
  insertAfter(ring.previous, symbol(Token.Dot, ' '));
  const { text, marks } = closeRing(ring);
  return { ...part, text: text + ring.gap, marks };
}

function kept(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap(withFollowers).filter(({ isDropped }) => !isDropped);
}

class Assembly {
  readonly parts: Part[] = [];
  readonly #draft: Draft;
  /** The gap before the parts that were just removed. */
  #vacated: string | undefined;
  /** Lines of comments that an edit has moved behind the last part's dot. */
  #overflow = '';
  /** Whether another token has come to stand before or after the last part's dot. */
  #isNewJoint = false;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  take(part: Part, index: number): void {
    const { opened, spots } = this.#draft;
    const hadRemoval = this.#vacated !== undefined;
    const gap = this.#addBefore(part, index, this.#gapAfterRemoval(part));
    const piece = opened.get(index);
    if (piece) return this.#replace(kept([piece]), gap);

    const start = this.parts.at(-1);
    if (hadRemoval && part.kind === PartKind.GraphEnd && start?.kind === PartKind.GraphStart && !hasComment(gap)) {
      this.parts.pop();
      this.#vacated = start.gap;
      return;
    }
    this.#push(part, gap, spots[index]);
  }

  #gapAfterRemoval(part: Part): string {
    const before = this.#vacated;
    const { gap } = part;
    this.#vacated = undefined;
    if (before === undefined) return gap;
    const endsLine = breaksLine(gap) || part.kind === PartKind.End;
    if (!breaksLine(before)) return gap || (endsLine ? '' : ' ');
    const isFirst = (this.parts.at(-1)?.kind ?? PartKind.GraphStart) === PartKind.GraphStart;
    return endsLine ? withoutLines(before, gap, { isFirst, isLast: isCloser(part) }) : before;
  }

  #replace(pieces: readonly Piece[], gap: string): void {
    if (!pieces.length) this.#vacated = gap;
    pieces.forEach((piece, index) => this.#pushPiece(piece, index ? this.#separator(piece) : gap));
  }

  /** Adds the new statements and graphs that go before a part, and returns what is left of that part's gap. */
  #addBefore(part: Part, index: number, gap: string): string {
    const { appended, newGraphs } = this.#draft;
    if (!appended.has(index) && part.kind !== PartKind.End) return gap;
    const pieces = kept(appended.get(index) ?? []);
    for (const graph of part.kind === PartKind.End ? newGraphs : []) {
      const end = newPiece(graph[0], PartKind.GraphEnd);
      insertAfter(end.ring, symbol(Token.CloseBrace, ''));
      for (const piece of kept([...graph, end])) pieces.push(piece);
    }
    if (!pieces.length) return gap;

    // Comments before a closing brace, or at the end of the text, have nothing after them to belong to.
    const [comments, rest] = isCloser(part) ? splitComments(gap) : ['', gap];
    const wasEmpty = !this.parts.length && !comments;
    pieces.forEach((piece, at) => {
      const separator = this.#separator(comments && !at ? { ...piece, startsLine: true } : piece);
      this.#pushPiece(piece, wasEmpty && !at ? '\n' : (at ? '' : comments) + separator);
    });
    if (wasEmpty) return pieces[0].lineEnd;
    return rest || (part.kind === PartKind.End ? '' : ' ');
  }

  /** The gap before a new part. Statements are set apart by a blank line if the last one is. */
  #separator({ kind, startsLine, lineEnd, indent }: Piece): string {
    if (!startsLine) return ' ';
    const last = this.parts.at(-1);
    const isTight = this.#draft.isLineBased || kind === PartKind.GraphEnd || last?.kind === PartKind.GraphStart;
    if (isTight) return lineEnd + indent;
    if (kind !== PartKind.Triples || last?.kind !== PartKind.Triples) return lineEnd + lineEnd + indent;
    const isLastFirst = (this.parts.at(-2)?.kind ?? PartKind.GraphStart) === PartKind.GraphStart;
    const isSetApart = isLastFirst ? breaksLine(last.text) : hasBlankLine(last.gap);
    return (isSetApart ? lineEnd : '') + lineEnd + indent;
  }

  #pushPiece(piece: Piece, gap: string): void {
    const { text, marks } = closeRing(piece.ring);
    const [remark, overflow] = splitRemark(piece.ring.gap);
    this.#isNewJoint ||= piece.ring.next.followed !== piece.ring;
    this.#push({ kind: piece.kind, gap, text: text + remark, marks }, gap, piece);
    this.#overflow = overflow;
    const dot = piece.ring.previous;
    this.#isNewJoint = dot.followed !== dot.previous;
  }

  #push(part: Part, gap: string, { lineEnd, indent }: Spot): void {
    const { parts } = this;
    const last = parts.at(-1);
    if (last && !breaksLine(gap) && part.kind !== PartKind.End) {
      if (hasComment(restOfLine(last) + this.#overflow)) gap = lineEnd + indent;
      // A name would swallow it, and the next name too.
      else if (!gap && this.#isNewJoint && /[^>"'\s\])]\.$/.test(last.text) && !/^[<([{}]/.test(part.text)) gap = ' ';
    }
    if (last?.kind === PartKind.Triples && part.kind === PartKind.Triples) parts[parts.length - 1] = withDot(last);
    gap = this.#overflow + gap;
    parts.push(gap === part.gap ? part : { ...part, gap });
    this.#overflow = '';
    this.#isNewJoint = false;
  }
}

export function assemble(draft: Draft): Part[] {
  const assembly = new Assembly(draft);
  draft.parts.forEach((part, index) => assembly.take(part, index));
  return withDeclarations(assembly.parts, draft);
}
