import type { PrefixMap } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { isLineBased } from '../../format.js';
import { Token } from '../../read/listen.js';
import type { Change } from '../change.js';
import type { Setting, Syntax } from '../document.js';
import { forEachBlankNode, keyOfQuad } from '../syntax/keys.js';
import { type Link, linksOf, newRing, openPart } from '../syntax/links.js';
import { forEachKey, type Part, PartKind } from '../syntax/parts.js';
import { type Fact, Survey } from '../syntax/survey.js';
import { Goal } from './goal.js';
import { Spelling } from './spelling.js';
import { type Spot, spotsOf } from './spots.js';
import { Style } from './style.js';

/** A part that is open for editing, or a new one. */
export interface Piece extends Spot {
  readonly kind: PartKind;
  readonly ring: Link;
  /** The new statement that comes right after it. */
  follower?: Piece | undefined;
  isDropped?: boolean;
}

/** A survey, with the facts that are not wanted. */
export interface Review extends Survey<Piece> {
  readonly unwanted: readonly Fact<Piece>[];
}

export function newPiece(spot: Spot, kind = PartKind.Triples, ring = newRing()): Piece {
  const { graph, scope, indent, startsLine, lineEnd, isInBraces } = spot;
  return { graph, scope, indent, startsLine, lineEnd, isInBraces, kind, ring };
}

/** A new statement right after `piece`, and so before those that were put there earlier. */
export function newFollower(piece: Piece): Piece {
  return (piece.follower = { ...newPiece(piece), follower: piece.follower });
}

export function withFollowers(first: Piece): Piece[] {
  const pieces: Piece[] = [];
  for (let piece: Piece | undefined = first; piece; piece = piece.follower) pieces.push(piece);
  return pieces;
}

/**
 * A document under way. It opens each part that may state a triple of a changed subject or that holds a changed blank
 * node, so all that is said of those is in sight.
 */
export class Draft {
  readonly setting: Setting;
  readonly parts: readonly Part[];
  readonly spots: readonly Spot[];
  readonly isLineBased: boolean;
  readonly spelling: Spelling;
  readonly goal = new Goal();
  /** By the index of their parts. */
  readonly opened = new Map<number, Piece>();
  /** New statements, by the index of the part that they go before. */
  readonly appended = new Map<number, Piece[]>();
  /** For each new graph, the piece that starts it and then its statements. */
  readonly newGraphs: Piece[][] = [];
  /** For blank nodes that have a label in the text, that text. */
  readonly labels = new Map<string, string>();
  /** The blank nodes that get a label although they could do without, to keep nesting shallow. */
  readonly unnested = new Set<string>();
  readonly firstReview: Review;
  #style: Style | undefined;

  constructor(syntax: Syntax, { removed, added }: Change, prefixes: PrefixMap) {
    this.setting = syntax.setting;
    this.parts = syntax.parts;
    this.spots = spotsOf(syntax);
    this.isLineBased = isLineBased(syntax.setting.format);
    this.spelling = new Spelling(syntax, prefixes);
    this.#openAll([...removed, ...added]);

    const gone = new Set(removed.map(keyOfQuad));
    const survey = new Survey(this.statements());
    for (const { quad } of survey.facts) if (!gone.has(keyOfQuad(quad))) this.goal.add(quad);
    for (const quad of added) this.goal.add(quad);
    this.firstReview = this.review(survey);
  }

  #openAll(quads: readonly Quad[]): void {
    const keys = new Set<string>();
    for (const quad of quads) {
      keys.add(quad.subject.value);
      // A new reifier becomes an annotation of its triple.
      if (quad.object.termType === 'Quad') keys.add(quad.object.subject.value);
      forEachBlankNode(quad, ({ value }) => keys.add(value));
    }
    let index = 0;
    const openIfChanged = (key: string): unknown => keys.has(key) && this.open(index);
    for (; index < this.parts.length; index++) forEachKey(this.parts[index], openIfChanged);
  }

  /** Opens a part. Triples that are opened late would count as unwanted. */
  open(index: number): Piece {
    let piece = this.opened.get(index);
    if (piece) return piece;
    const part = this.parts[index];
    this.opened.set(index, (piece = newPiece(this.spots[index], part.kind, openPart(part))));
    for (const { kind, term, text } of linksOf(piece.ring))
      if (kind === Token.BlankNode && term) this.labels.set(term.value, text);
    return piece;
  }

  get style(): Style {
    return (this.#style ??= new Style(this.parts, this.spots));
  }

  pieces(): Piece[] {
    return [...this.opened.values(), ...[...this.appended.values(), ...this.newGraphs].flat()]
      .flatMap(withFollowers)
      .filter(({ isDropped }) => !isDropped);
  }

  statements(): Piece[] {
    return this.pieces().filter(({ kind }) => kind === PartKind.Triples);
  }

  /** Surveys the statements as they stand, and tells the goal what they state. */
  review(survey = new Survey(this.statements())): Review {
    this.goal.startTally();
    return Object.assign(survey, { unwanted: survey.facts.filter(({ quad }) => !this.goal.state(quad)) });
  }
}
