import { estimateTriples, triplesMatching } from '@rdfx/graph/internal';
import { FEW, type Goal, type Slot } from './goal.js';

/** The graph has this triple. */
export function tripleGoal(subject: Slot, predicate: Slot, object: Slot): Goal {
  return {
    slots: [subject, predicate, object],
    subject,
    count(graph, limit) {
      if (!subject.term && !object.term && limit <= FEW) return limit;
      return estimateTriples(graph, subject.term, predicate.term, object.term);
    },
    *candidates(graph) {
      for (const triple of triplesMatching(graph, subject.term, predicate.term, object.term)) {
        yield [triple.subject, triple.predicate, triple.object];
      }
    },
  };
}
