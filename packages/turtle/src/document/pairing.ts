// Decides which blank nodes of new data take the places of the document's.
import { pairBlankNodes, relabel } from '@rdfx/graph/internal';
import { BlankNode, blankNode, type Quad, type Term } from '@rdfx/term';
import { FIRST } from '../vocabulary.js';
import { groupBy, keyOfQuad } from './syntax/keys.js';
import type { Mark, Part } from './syntax/parts.js';

/** For labels of the document's blank nodes, the nodes that take their places. */
export type Renaming = ReadonlyMap<string, BlankNode>;

function byNode(quads: readonly Quad[], position: 'subject' | 'object'): Map<string, Quad[]> {
  return groupBy(
    quads.filter((quad) => quad[position].termType === 'BlankNode'),
    (quad) => quad[position].value,
  );
}

function startsCell({ predicate }: Quad): boolean {
  return FIRST.equals(predicate);
}

/**
 * A pair hands the old node's text and comments to the new one, so some likeness is not enough: the new node must
 * stand in the same place or say the same, and be a list only if the old one is.
 */
function withoutFarFetched(pairs: Map<string, BlankNode>, before: readonly Quad[], after: readonly Quad[]): Renaming {
  const old = new Set(before.map(keyOfQuad));
  const wasStated = (quad: Quad): boolean => old.has(keyOfQuad(relabel(quad, pairs)));
  const [oldRows, newRows, references] = [byNode(before, 'subject'), byNode(after, 'subject'), byNode(after, 'object')];
  return new Map(
    [...pairs].filter(([label, { value }]) => {
      const [was, is, links] = [oldRows.get(value) ?? [], newRows.get(label) ?? [], references.get(label) ?? []];
      const isInPlace = !links.length || links.some((link) => startsCell(link) || wasStated(link));
      const isSame = was.length === is.length && is.every(wasStated);
      return label === value || (was.some(startsCell) === is.some(startsCell) && (isInPlace || isSame));
    }),
  );
}

/** The nodes in `settled` are the same on both sides. */
export function renamingBetween(
  before: readonly Quad[],
  after: readonly Quad[],
  settled: ReadonlySet<string>,
): Renaming {
  const pairs = withoutFarFetched(pairBlankNodes(before, after, settled), before, after);
  const moved = [...pairs].filter(([label, old]) => label !== old.value);
  // An old node that has no counterpart must not keep a label that another one takes.
  const renaming = new Map(moved.map(([label]) => [label, blankNode()]));
  for (const [label, old] of moved) renaming.set(old.value, new BlankNode(label));
  return renaming;
}

/** The parts with the same text, standing for other blank nodes. */
export function renameNodes(parts: readonly Part[], renaming: Renaming): readonly Part[] {
  if (!renaming.size) return parts;
  const renamed = (term: Term | undefined): BlankNode | undefined =>
    term?.termType === 'BlankNode' ? renaming.get(term.value) : undefined;
  const rename = (mark: Mark): Mark => ({
    ...mark,
    term: renamed(mark.term) ?? mark.term,
    cell: renamed(mark.cell) ?? mark.cell,
  });
  return parts.map((part) =>
    part.marks.some(({ term, cell }) => renamed(term) ?? renamed(cell))
      ? { ...part, marks: part.marks.map(rename) }
      : part,
  );
}
