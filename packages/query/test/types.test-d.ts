// Compiling this file, with the settings of `tsc --init`, is the test.
import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { type IRI, namespace } from '@rdfx/iri';
import { follow, inverse, oneOrMore, query, type QueryPattern, variables, zeroOrMore } from '@rdfx/query';
import { type ObjectTerm, RDF, type Resource } from '@rdfx/term';
import { expectTypeOf } from 'vitest';

const EX = namespace('http://example.org/', ['ada', 'knows', 'name', 'Person']);
const graph = Graph.graph();
const dataset = Dataset.dataset();
const all = variables('who', 'name', 'link', 'source', 'unused');
const { who, name, link, source } = all;

// A row has exactly the query's variables, each as narrow as its places allow.
const people = query(graph, [
  [who, RDF.type, EX.Person],
  [who, EX.name, name],
]);
expectTypeOf(people).toEqualTypeOf<Iterable<{ who: Resource; name: ObjectTerm }>>();
expectTypeOf(query(graph, [[EX.ada, link, 'text']])).toEqualTypeOf<Iterable<{ link: IRI }>>();
expectTypeOf(query(graph, [[name, inverse(EX.name), 7]])).toEqualTypeOf<Iterable<{ name: ObjectTerm }>>();
expectTypeOf(query(dataset, [[EX.ada, [EX.knows, EX.name], name, source]])).toEqualTypeOf<
  Iterable<{ name: ObjectTerm; source: Resource }>
>();
for (const row of query(graph, [[source, RDF.reifies, [who, link, [EX.ada, EX.name, name]]]])) {
  expectTypeOf(row).toEqualTypeOf<{ source: Resource; who: ObjectTerm; link: ObjectTerm; name: ObjectTerm }>();
}

for (const row of people) {
  // @ts-expect-error It is misspelt.
  console.log(row.nmae);
  // @ts-expect-error The query does not use it.
  console.log(row.unused);
}
// @ts-expect-error It is misspelt.
console.log(all.woh);

// @ts-expect-error A pattern has three places.
query(graph, [[who, EX.name]]);
// @ts-expect-error The patterns are an array.
query(graph, [who, EX.name, name]);
// @ts-expect-error A path has no variable.
query(graph, [[who, [EX.knows, link], name]]);
// @ts-expect-error A triple term has no path.
query(graph, [[who, RDF.reifies, [who, oneOrMore(EX.knows), name]]]);
// @ts-expect-error A start is no variable.
follow(graph, who, EX.knows);

// What one look-up gives goes into the next.
const friends = follow(graph, EX.ada, zeroOrMore(EX.knows));
const [friend] = friends;
follow(graph, friends, EX.name);
follow(dataset, friend, EX.name);
follow(Dataset.get(dataset, EX.ada), friend, EX.name);
query(Dataset.get(dataset, EX.ada), [[who, EX.name, name]]);
follow(graph, [friend, friends[1]], EX.name);
query(graph, [[friend, EX.knows, friends[1]]]);
for (const predicate of friends) follow(graph, friend, [predicate, inverse(predicate)]);
for (const row of people) {
  follow(graph, row.name, inverse(EX.name));
  Graph.add(graph, [row.who, EX.name, row.name]);
  expectTypeOf(query(graph, [[row.name, link, row.who]])).toEqualTypeOf<Iterable<{ link: IRI }>>();
}

// Patterns that are put together while the program runs may have any variable.
const built: QueryPattern[] = [[who, EX.name, name]];
for (const row of query(graph, built)) expectTypeOf(row['who']).toEqualTypeOf<ObjectTerm | undefined>();
