// What the resource panel can do to the data. The panel shows all graphs together, so an edit reaches each that has the triple.
import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { type ObjectTerm, type Quad, RDF, triple } from '@rdfx/term';

function inEachGraph(
  data: Dataset.Dataset,
  statement: Quad,
  change: (graph: Graph.Graph) => Graph.Graph,
): Dataset.Dataset {
  return Dataset.graphs(data)
    .filter((graph) => Graph.includes(graph, statement))
    .reduce((result, { name }) => Dataset.update(result, name, change), data);
}

/** Annotations follow the triple, as they do when one types over the value in the text. */
export function withValue(data: Dataset.Dataset, statement: Quad, value: ObjectTerm): Dataset.Dataset {
  const changed = triple(statement.subject, statement.predicate, value);
  return inEachGraph(data, statement, (graph) =>
    Graph.map(graph, ({ subject, predicate, object }) => {
      if (predicate.equals(RDF.reifies) && object.equals(statement)) return [subject, predicate, changed];
      const old = triple(subject, predicate, object);
      return old.equals(statement) ? changed : old;
    }),
  );
}

function withoutTriple(graph: Graph.Graph, { subject, predicate, object }: Quad): Graph.Graph {
  const others = Graph.objects(graph, subject, predicate).filter((other) => !other.equals(object));
  return Graph.replace(graph, subject, predicate, others);
}

/** What was nested in the value goes with it. */
export function withoutValue(data: Dataset.Dataset, statement: Quad): Dataset.Dataset {
  return inEachGraph(data, statement, (graph) => withoutTriple(graph, statement));
}

/** Takes the `rdf:first` triple of a member. The list closes up. */
export function withoutMember(data: Dataset.Dataset, statement: Quad): Dataset.Dataset {
  const cell = statement.subject;
  return inEachGraph(data, statement, (graph) => {
    const rest = Graph.first(graph, cell, RDF.rest) ?? RDF.nil;
    const emptied = Graph.removeSubjects(withoutTriple(graph, statement), cell);
    return Graph.rename(emptied, cell, rest);
  });
}
