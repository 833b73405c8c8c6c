import type { Graph } from '@rdfx/graph';
import { triplesMatching } from '@rdfx/graph/internal';
import { isIri, isQuad, isResource, type ObjectTerm, Quad, type TermMultiMap, TermMultiMapBuilder } from '@rdfx/term';
import { countMembers } from '@rdfx/term/internal';
import { FEW, type Goal, type Slot } from './goal.js';

type Mentions = TermMultiMap<ObjectTerm, Quad>;

/** By graph and predicate. Without these, a join on the inside of triple terms would scan them all for each row. */
const known = new WeakMap<Graph, Map<string | undefined, Mentions>>();

/** The triple terms that are objects of `predicate`, or of any, and those inside them, by their subjects and objects. */
function mentionsIn(graph: Graph, predicate: ObjectTerm | undefined): Mentions {
  const byPredicate = known.get(graph) ?? new Map<string | undefined, Mentions>();
  let mentions = byPredicate.get(predicate?.value);
  if (!mentions) {
    const builder = new TermMultiMapBuilder<ObjectTerm, Quad>();
    for (const { object } of triplesMatching(graph, undefined, predicate)) {
      for (let inner = object; isQuad(inner); inner = inner.object) {
        builder.add(inner.subject, inner);
        builder.add(inner.object, inner);
      }
    }
    mentions = builder.build();
    known.set(graph, byPredicate.set(predicate?.value, mentions));
  }
  return mentions;
}

/** `whole` is the triple term of these parts. `stated` is the predicate of the triple that holds it, if that is given. */
export function tripleTermGoal(whole: Slot, parts: readonly Slot[], stated: ObjectTerm | undefined): Goal {
  const [subject, predicate, object] = parts;

  /** The terms that `whole` can be, where that takes no search. */
  const evident = (): ObjectTerm[] | undefined => {
    if (whole.term) return [whole.term];
    if (!subject.term || !predicate.term || !object.term) return undefined;
    return isResource(subject.term) && isIri(predicate.term)
      ? [new Quad(subject.term, predicate.term, object.term)]
      : [];
  };
  const countAt = (graph: Graph, { term }: Slot): number =>
    term ? countMembers(mentionsIn(graph, stated), term) : Infinity;
  const rarerEnd = (graph: Graph): Slot => (countAt(graph, subject) < countAt(graph, object) ? subject : object);

  return {
    slots: [whole, ...parts],
    count: (graph, limit) => evident()?.length ?? (limit <= FEW ? limit : countAt(graph, rarerEnd(graph))),
    *candidates(graph) {
      const terms = evident();
      const end = terms ? undefined : rarerEnd(graph).term;
      for (const term of end ? mentionsIn(graph, stated).get(end) : (terms ?? [])) {
        if (isQuad(term)) yield [term, term.subject, term.predicate, term.object];
      }
    },
  };
}
