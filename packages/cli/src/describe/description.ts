import { type Dataset, dataset, graphs } from '@rdfx/dataset';
import { describe, describes, subjectsWith } from '@rdfx/graph';
import { type Quad, RDF, type Resource, triple } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { blankNodesIn } from './excerpt.js';

/**
 * What each graph says of a resource and has nested in it. Beyond `Graph.describe`, it takes in reifiers that are IRIs,
 * and what other graphs say of the nested nodes.
 */
export function descriptionOf(data: Dataset, start: Resource): Dataset {
  const parts = graphs(data).map((graph) => ({ graph, taken: new TermSet<Resource>() }));
  const reached = new TermSet([start]);
  const quads: Quad[] = [];
  for (const resource of reached) {
    for (const { graph, taken } of parts) {
      if (!describes(graph, resource) || taken.has(resource)) continue;
      for (const quad of describe(graph, resource)) {
        const { subject, predicate, object } = quad;
        quads.push(quad);
        taken.add(subject);
        const reifiers = subjectsWith(graph, RDF.reifies, triple(subject, predicate, object));
        [...reifiers, ...blankNodesIn(object)].forEach((next) => reached.add(next));
      }
    }
  }
  return dataset(quads);
}
