// Where one name has taken over what was said under another, changes the name in place.
import type { GraphName, Quad, Resource, Term } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import type { Draft, Piece, Review } from '../draft/draft.js';
import { Pen } from '../draft/pen.js';
import { groupBy, keyOf } from '../syntax/keys.js';
import { type Link, linksOf, unlink } from '../syntax/links.js';
import { PartKind } from '../syntax/parts.js';
import { bearerOf } from '../syntax/values.js';
import { pairEqual, pairSimilar } from './likeness.js';

function replaceName(draft: Draft, piece: Piece, link: Link, name: Resource): void {
  const isName = link.kind === Token.Iri || link.kind === Token.PrefixedName || link.kind === Token.BlankNode;
  if (isName) {
    new Pen(draft, piece, link).term(name, link.gap);
    unlink(link);
  } else {
    // A node with no name gets it at the end, together with those that need labels.
    link.term = name;
  }
}

export function renameSubjects(draft: Draft, { facts, unwanted }: Review): boolean {
  const { goal } = draft;
  const subjectKey = ({ subject, graph }: Quad): string => keyOf(subject, graph);
  const orphans = unwanted.filter(
    ({ quad, subject }) => subject.kind !== Token.OpenParen && !goal.describes(quad.subject, quad.graph),
  );
  if (!orphans.length) return false;
  const stated = new Set(facts.map(({ quad }) => subjectKey(quad)));
  const gone = groupBy(orphans, ({ quad }) => subjectKey(quad));
  const come = groupBy(
    goal
      .missing()
      .flat(2)
      .filter((quad) => !stated.has(subjectKey(quad))),
    subjectKey,
  );

  // Objects may have been renamed too.
  const isInFlux = (object: Term, graph: GraphName): boolean =>
    object.termType === 'Quad' || gone.has(keyOf(object, graph)) || come.has(keyOf(object, graph));
  const keyFor = ({ predicate, object, graph }: Quad): string =>
    isInFlux(object, graph) ? keyOf(predicate, graph) : keyOf(predicate, graph, object);
  const [before, after] = [Array.from(gone.values(), (group) => group.map(({ quad }) => quad)), [...come.values()]];
  const pairs = pairEqual(before, after, keyFor);
  const named = after.filter(([{ subject }]) => subject.termType === 'NamedNode');
  pairSimilar(pairs, before, named, keyFor);
  for (const [[old], [{ subject }]] of pairs) {
    // Blank nodes were paired already, by more than this can see.
    if (old.subject.termType === 'BlankNode' && subject.termType === 'BlankNode') continue;
    const places = new Map(gone.get(subjectKey(old))?.map((fact) => [bearerOf(fact.subject), fact.statement]));
    for (const [link, piece] of places) replaceName(draft, piece, link, subject);
  }
  return pairs.size > 0;
}

export function renameGraphs(draft: Draft, { facts, unwanted }: Review): boolean {
  const { goal, parts, spots } = draft;

  const graphKey = ({ graph }: Quad): string => keyOf(graph);
  const byGraph = (quads: Quad[]): Quad[][] => [
    ...groupBy(
      quads.filter(({ graph }) => graph.termType !== 'DefaultGraph'),
      graphKey,
    ).values(),
  ];
  const [losing, gaining] = [unwanted.map(({ quad }) => quad), goal.missing().flat(2)].map(byGraph);
  if (!gaining.some(([{ graph }]) => losing.some(([quad]) => !graph.equals(quad.graph)))) return false;

  const indexes = groupBy(parts.keys(), (index) => keyOf(spots[index].graph));
  const staying = new Set(facts.filter(({ quad }) => goal.wants(quad)).map(({ quad }) => graphKey(quad)));
  const isGone = ([quad]: Quad[]): boolean =>
    !staying.has(graphKey(quad)) &&
    !indexes.get(graphKey(quad))?.some((index) => parts[index].kind === PartKind.Triples && !draft.opened.has(index));

  const [before, after] = [losing.filter(isGone), gaining.filter(([quad]) => !indexes.has(graphKey(quad)))];
  // What a graph says of itself is renamed with it.
  const keyIn = (graph: GraphName, ...terms: Term[]): string => keyOf(...terms.filter((term) => !graph.equals(term)));
  const pairs = pairEqual(before, after, ({ subject, predicate, object, graph }) =>
    keyIn(graph, subject, predicate, object),
  );
  pairSimilar(pairs, before, after, ({ subject, predicate, graph }) => keyIn(graph, subject, predicate));
  for (const [[old], [{ graph }]] of pairs) {
    if (graph.termType === 'DefaultGraph') continue;
    for (const index of indexes.get(graphKey(old)) ?? []) {
      spots[index].graph = graph;
      if (parts[index].kind === PartKind.GraphEnd) continue;
      const piece = draft.open(index);
      piece.graph = graph;
      const name = linksOf(piece.ring).findLast(({ term }) => term);
      if (name && (draft.isLineBased || piece.kind === PartKind.GraphStart)) replaceName(draft, piece, name, graph);
    }
  }
  return pairs.size > 0;
}
