// Finds the end of each graph, where its new subjects go.
import type { GraphName } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { keyOf } from '../syntax/keys.js';
import { Link } from '../syntax/links.js';
import { PartKind } from '../syntax/parts.js';
import { type Draft, newPiece, type Piece } from './draft.js';
import { Pen } from './pen.js';
import type { Spot } from './spots.js';

interface Home {
  readonly spot: Spot;
  readonly pieces: Piece[];
}

export class Homes {
  readonly #draft: Draft;
  readonly #homes = new Map<string, Home>();
  /** For each graph, the index of the last part that opens it or states triples in it. */
  readonly #lastParts = new Map<string, number>();
  #lastOfAll = -1;

  constructor(draft: Draft) {
    this.#draft = draft;
    let graph: GraphName | undefined;
    let key = '';
    draft.parts.forEach(({ kind }, index) => {
      if (kind !== PartKind.Triples && kind !== PartKind.GraphStart) return;
      if (draft.spots[index].graph !== graph) key = keyOf((graph = draft.spots[index].graph));
      this.#lastParts.set(key, (this.#lastOfAll = index));
    });
  }

  /** A new, empty statement at the end of the graph. */
  newStatement(graph: GraphName): Piece {
    const key = keyOf(graph);
    const home = this.#homes.get(key) ?? this.#find(graph, this.#lastParts.get(key));
    this.#homes.set(key, home);
    const piece = newPiece(home.spot);
    home.pieces.push(piece);
    return piece;
  }

  #find(graph: GraphName, last: number | undefined): Home {
    const { parts, spots, isLineBased } = this.#draft;
    const end = parts.length - 1;
    if (last === undefined) {
      const spot = { ...spots[end], graph, indent: '', startsLine: true };
      return isLineBased || graph.termType === 'DefaultGraph' ? this.#before(end, spot) : this.#newGraph(spot);
    }
    const spot = spots[last];
    if (!spot.isInBraces) {
      const index = last === this.#lastOfAll ? end : last + 1;
      return this.#before(index, { ...spot, scope: spots[index].scope, startsLine: true });
    }
    if (parts[last].kind === PartKind.Triples) return this.#before(last + 1, spot);
    const { startsLine } = spots[last + 1];
    return this.#before(last + 1, { ...spot, indent: spot.indent + this.#draft.style.step, startsLine });
  }

  #before(index: number, spot: Spot): Home {
    const pieces = this.#draft.appended.get(index) ?? [];
    this.#draft.appended.set(index, pieces);
    return { spot, pieces };
  }

  #newGraph(spot: Spot): Home {
    const { parts, newGraphs, style } = this.#draft;
    const start = newPiece(spot, PartKind.GraphStart);
    const pen = new Pen(this.#draft, start);
    const model = parts.findLast(({ kind, marks }) => kind === PartKind.GraphStart && marks.length > 1);
    const keyword = model?.marks[0].kind === Token.Word ? model.text.slice(0, model.marks[0].end) : '';
    if (keyword) pen.put(new Link(Token.Word, keyword, ''));
    if (spot.graph.termType !== 'DefaultGraph') pen.term(spot.graph, keyword ? ' ' : '');
    pen.symbol(Token.OpenBrace, ' ');
    const pieces = [start];
    newGraphs.push(pieces);
    return { spot: { ...spot, indent: style.step, isInBraces: true }, pieces };
  }
}
