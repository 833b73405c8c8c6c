// Compiling this file is the test: what one look-up gives goes into the next, with no guard or cast.
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { literal, type Literal, type ObjectTerm, pickLanguage, type Resource } from '@rdfx/term';

const { me, p } = namespace('urn:', ['me', 'p']);
const g = Graph.graph([me, p, Graph.node([[p, Graph.list([1, Graph.node({ 'urn:p': [me, Graph.node(p, 2)] })])]])]);
const one = Graph.first(g, me, p);
const many = Graph.objects(g, one, p);

Graph.first(g, many[0], p, 'none') satisfies ObjectTerm | string;
Graph.objects(g, Graph.subjectsWith(g, p, one)[0], p) satisfies ObjectTerm[];
many.flatMap((term) => Graph.subjectsWith(g, term, term)) satisfies Resource[];
Description.first(Graph.get(g, one), p) satisfies ObjectTerm | undefined;
Description.get(Graph.get(g, Graph.listValues(g, one)[0]), p, []) satisfies ObjectTerm[];
Description.predicates(Graph.get(g, me)).map((predicate) => Graph.objects(g, me, predicate));
pickLanguage(many, ['en']) satisfies Literal | undefined;

for (const term of many) {
  Graph.includes(g, [term, p, 1]);
  Graph.remove(Graph.put(Graph.add(g, [term, p, 1]), [[term, p, 2]]), [term, [[p, 2]]]);
}
Graph.describe(g, one);
Graph.removeResource(g, one);
Graph.rename(g, one, me);
Graph.replace(g, one, p, Graph.list(many.toReversed()));
Graph.replace(g, me, p, [...many, Graph.node(p, many)]);
Graph.edit(g, one, (description) => Description.putLanguage(description, p, literal('Ada', 'en')));
Graph.map(g, ({ subject, object }) => [subject, p, object]);

// @ts-expect-error A forgotten return.
Graph.edit(g, me, (description) => {
  Description.add(description, p, 1);
});
// @ts-expect-error Finding nothing must not delete.
Graph.replace(g, me, p, one);
// @ts-expect-error There is no wildcard.
Graph.objects(g, me, undefined);
