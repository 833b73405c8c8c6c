import type { Graph } from '@rdfx/graph';
import { triplesMatching } from '@rdfx/graph/internal';
import { isIri, isQuad, isResource, type ObjectTerm, Quad, TermMapBuilder, type TermMap } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { FEW, type Goal, type Slot } from './goal.js';

type Mentions = TermMap<ObjectTerm, TermSet<Quad>>;

/** The triple terms that are objects of `predicate`, or of any, and those inside them, by their subjects and objects. */
function mentionsIn(graph: Graph, predicate: ObjectTerm | undefined): Mentions {
  const builder = new TermMapBuilder<ObjectTerm, TermSet<Quad>>();
  for (const { object } of triplesMatching(graph, undefined, predicate)) {
    for (let inner = object; isQuad(inner); inner = inner.object) {
      for (const part of [inner.subject, inner.object]) builder.update(part, (set = new TermSet()) => set).add(inner);
    }
  }
  return builder.build((set) => set);
}

/** `whole` is the triple term of these parts. `stated` is the predicate of the triple that holds it, if that is given. */
export function tripleTermGoal(whole: Slot, parts: readonly Slot[], stated: ObjectTerm | undefined): Goal {
  const [subject, predicate, object] = parts;
  const openEnds = [subject, object].filter(({ term }) => !term);
  const indexes = new Map<Graph, Mentions>();

  /** The terms that `whole` can be, where that takes no search. */
  const evident = (): ObjectTerm[] | undefined => {
    if (whole.term) return [whole.term];
    if (!subject.term || !predicate.term || !object.term) return undefined;
    return isResource(subject.term) && isIri(predicate.term)
      ? [new Quad(subject.term, predicate.term, object.term)]
      : [];
  };

  // Graphs do not index the insides of triple terms. Without this, a join on one would scan them all for each row.
  const joined = (graph: Graph): TermSet<Quad> | undefined => {
    const known = openEnds.find(({ term }) => term)?.term;
    if (!known) return undefined;
    const index = indexes.get(graph) ?? mentionsIn(graph, stated);
    indexes.set(graph, index);
    return index.get(known) ?? new TermSet();
  };

  return {
    slots: [whole, ...parts],
    count: (graph, limit) => evident()?.length ?? (limit <= FEW ? limit : (joined(graph)?.size ?? Infinity)),
    *candidates(graph) {
      for (const term of evident() ?? joined(graph) ?? []) {
        if (isQuad(term)) yield [term, term.subject, term.predicate, term.object];
      }
    },
  };
}
