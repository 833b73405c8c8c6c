// Edits of nested data, each made on the result of the one before: node edits.js <path>
import { readFileSync } from 'node:fs';
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { iri } from '@rdfx/iri';
import { literal, RDF, type Resource } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import { answer, median, millisecondsOf } from '../measure.js';

const BATCHES = 5;
const BATCH_SIZE = 200;
const [Person, name, mail, value, likes] = ['Person', 'name', 'mail', 'value', 'likes'].map((local) =>
  iri(`urn:${local}`),
);

// The edits touch the same triples whatever the file, so that only the size of the graph around them differs.
const people = Array.from({ length: BATCHES * BATCH_SIZE + 1 }, (_, index) => iri(`urn:person:${index}`));
let graph = Graph.add(
  readGraph(readFileSync(process.argv[2]), { base: 'http://example.org/' }),
  people.map((person, index): Graph.Statements => [
    [person, RDF.type, Person],
    [person, name, literal(`Person ${index}`, 'en')],
    [person, mail, Graph.node(value, `${index}@example.org`)],
    [person, likes, Graph.list([Person, people[(index + 1) % people.length], index])],
  ]),
);
const count = graph.size;

function time(edit: (person: Resource) => Graph.Graph): { first: number; next: number } {
  const apply = (some: readonly Resource[]): void => {
    for (const person of some) {
      const edited = edit(person);
      if (edited === graph) throw new Error('An edit changed nothing');
      graph = edited;
    }
  };
  const first = millisecondsOf(() => apply(people.slice(-1)));
  const batches = Array.from({ length: BATCHES }, (_, at) => people.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE));
  return { first, next: median(batches.map((batch) => millisecondsOf(() => apply(batch)))) / BATCH_SIZE };
}

const renamed = (person: Resource): Resource => iri(`${person.value}:renamed`);
const times = {
  edit: time((person) => Graph.edit(graph, person, (old) => Description.putLanguage(old, name, literal('Ada', 'en')))),
  replace: time((person) => Graph.replace(graph, person, mail, Graph.node(value, 'ada@example.org'))),
  rename: time((person) => Graph.rename(graph, person, renamed(person))),
  removeResource: time((person) => Graph.removeResource(graph, renamed(person))),
};
answer({
  count,
  ...Object.fromEntries(
    Object.entries(times).flatMap(([verb, { first, next }]) => [
      [`first ${verb}`, first],
      [verb, next],
    ]),
  ),
});
