// A document's text as a row of top-level parts. An edit opens only those that it touches, and shares the others.
import { type BlankNode, defaultGraph, type GraphName, isResource, type ObjectTerm } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { NIL } from '../../vocabulary.js';

export const BYTE_ORDER_MARK = '\ufeff';

/** A token, or a whole literal. Its offsets count from the start of its part's text. */
export interface Mark {
  readonly kind: Token;
  readonly start: number;
  end: number;
  /** The term that it spells, or the node without a label that a `[`, a bare `~`, a `{|` or a `>>` stands for. */
  term: ObjectTerm | undefined;
  /** The list cell whose member starts here. */
  readonly cell: BlankNode | undefined;
}

export const enum PartKind {
  Triples,
  Directive,
  /** A graph's name and its `{`. */
  GraphStart,
  GraphEnd,
  /** Holds the document's last gap. */
  End,
}

export interface Part {
  readonly kind: PartKind;
  /** The white space and comments before it. The first has a line break that the text lacks, as it starts a line too. */
  readonly gap: string;
  /** Its tokens, and the rest of their last line if no other part stands there. */
  readonly text: string;
  readonly marks: readonly Mark[];
}

/** The text of the parts, after any byte-order mark. */
export function joinParts(parts: readonly Part[]): string {
  const texts = parts.map(({ gap, text }) => gap + text);
  texts[0] = texts[0].replace(/^\r?\n?/, '');
  return texts.join('');
}

function nameAt(marks: readonly Mark[]): GraphName {
  return marks.map(({ term }) => term).find(isResource) ?? defaultGraph();
}

/** For each part, the graph that it states triples in, opens or closes. */
export function graphsOfParts(parts: readonly Part[], hasQuadLines: boolean): GraphName[] {
  let open: GraphName = defaultGraph();
  return parts.map(({ kind, marks }) => {
    if (hasQuadLines && kind === PartKind.Triples) {
      const hasName = marks.length > 4 && marks[marks.length - 2].kind !== Token.CloseTripleTerm;
      return hasName ? nameAt(marks.slice(-2)) : open;
    }
    if (kind === PartKind.GraphStart) open = nameAt(marks);
    const graph = open;
    if (kind === PartKind.GraphEnd) open = defaultGraph();
    return graph;
  });
}

/**
 * Visits the values of the IRIs that the part may state triples about, and the labels of all its blank nodes. Both
 * kinds share one space of keys: a clash costs only time.
 */
export function forEachKey({ kind, marks }: Part, visit: (key: string) => void): void {
  if (kind === PartKind.Directive) return;
  if (marks.at(0)?.kind === Token.OpenParen) visit(NIL.value);
  let mayBeSubject = true;
  for (const { kind, term, cell } of marks) {
    if (term && (mayBeSubject || term.termType === 'BlankNode')) visit(term.value);
    if (cell) visit(cell.value);
    mayBeSubject = kind === Token.Tilde;
  }
}
