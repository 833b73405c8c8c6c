// Look-ups by pattern: node match.js <rdfx|toRdfJs|n3> <path>
import { readFileSync } from 'node:fs';
import { toRdfJs } from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { parse, readGraph } from '@rdfx/turtle';
import type { DataFactory as RdfJsFactory, Quad_Object, Quad_Predicate, Quad_Subject, Term } from '@rdfjs/types';
import { DataFactory, Store } from 'n3';
import { answer, median, millisecondsOf } from '../measure.js';

interface Triple {
  readonly subject: Quad_Subject;
  readonly predicate: Quad_Predicate;
  readonly object: Quad_Object;
}
type Match = (s: Term | null, p: Term | null, o: Term | null) => Iterable<Triple>;

const [library, path] = process.argv.slice(2);
const bytes = readFileSync(path);
const BASE = 'http://example.org/';

function load(): Match {
  if (library === 'n3') {
    const store = new Store();
    for (const { subject, predicate, object } of ownQuads()) store.addQuad(subject, predicate, object);
    return (s, p, o) => store.readQuads(s, p, o, null);
  }
  const graph = readGraph(bytes, { base: BASE, blankNodePrefix: 'b' });
  if (library === 'rdfx') return (s, p, o) => Graph.match(graph, s, p, o);
  const view = toRdfJs(graph);
  return (s, p, o) => view.match(s, p, o);
}

/** Both libraries get the quads of one parser, since each has its own order and labels for nested blank nodes. */
function ownQuads(): readonly Triple[] {
  const { quads } = parse(bytes, { base: BASE, blankNodePrefix: 'b' });
  const factory: RdfJsFactory = DataFactory;
  return library === 'n3' ? quads.map((quad) => factory.fromQuad(quad)) : quads;
}

let match: Match = () => [];
const read = millisecondsOf(() => (match = load()));

/** Each kind of object has an index of its own, which the first match builds. */
function firstMatchBy(termType: Term['termType']): number {
  for (const { object } of match(null, null, null)) {
    if (object.termType === termType) return millisecondsOf(() => [...match(null, null, object)]);
  }
  throw new Error(`No object is a ${termType}`);
}

const firstMatches = { 'an IRI': firstMatchBy('NamedNode'), 'a literal': firstMatchBy('Literal') };

// Each library is asked with its own terms, of the same evenly spread triples.
const all = ownQuads();
const spread = (count: number): Triple[] =>
  Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);

let count = 0;
let characters = 0;

function time(samples: readonly Triple[], ask: (triple: Triple) => Iterable<Triple>): number {
  const pass = (): void => {
    for (const sample of samples) {
      for (const { subject, predicate, object } of ask(sample)) {
        count++;
        characters += subject.value.length + predicate.value.length + object.value.length;
      }
    }
  };
  return median(Array.from({ length: 5 }, () => millisecondsOf(pass)));
}

const times = {
  'subject and predicate': time(spread(20_000), ({ subject, predicate }) => match(subject, predicate, null)),
  'predicate and object': time(spread(200), ({ predicate, object }) => match(null, predicate, object)),
  object: time(spread(200), ({ object }) => match(null, null, object)),
  predicate: time(spread(20), ({ predicate }) => match(null, predicate, null)),
};
answer({ count, characters, read, ...firstMatches, ...times });
