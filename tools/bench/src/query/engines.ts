import { QueryEngine } from '@comunica/query-sparql-rdfjs-lite';
import type { Term } from '@rdfjs/types';
import { follow, inverse, oneOrMore, query } from '@rdfx/query';
import { RDF, RDFS } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import grapoi, { type Pointers } from 'grapoi';
import { DataFactory, Parser, Store } from 'n3';
import oxigraph from 'oxigraph';
import { ROOT } from './data.js';
import { namesIn, type Pattern, sparqlOf, type Walk } from './questions.js';

/** A slower answer is given up. */
export const LIMIT_MS = 12_000;

/** The values of the terms, row by row, or `undefined` if time ran out. */
export type Answer = (string | undefined)[][] | undefined;

export interface Engine {
  /** With `isFirstOnly`, it stops after one row. */
  join(patterns: readonly Pattern[], isFirstOnly: boolean): Answer | Promise<Answer>;
  readonly walks?: Record<Walk, () => readonly { readonly value: string }[]>;
}

function rdfx(text: string): Engine {
  const graph = readGraph(text, { format: 'ntriples' });
  const down = inverse(RDFS.subClassOf);
  return {
    join(patterns, isFirstOnly) {
      const names = namesIn(patterns);
      const rows = [];
      for (const row of query(graph, patterns)) {
        rows.push(names.map((name) => row[name].value));
        if (isFirstOnly) break;
      }
      return rows;
    },
    walks: {
      'all subclasses': () => follow(graph, ROOT, oneOrMore(down)),
      'three steps and a label': () => follow(graph, ROOT, [down, down, down, RDFS.label]),
      'the superclasses of each class': () =>
        follow(graph, RDFS.Class, inverse(RDF.type)).flatMap((term) => follow(graph, term, oneOrMore(RDFS.subClassOf))),
    },
  };
}

function grapoiWalks(store: Store): Record<Walk, () => Term[]> {
  // This is quicker for grapoi than the store's own `match`, which makes a stream.
  const dataset = { match: store.readQuads.bind(store) };
  const at = (term: Term): Pointers => grapoi({ dataset, factory: DataFactory, term });
  const up = { quantifier: 'oneOrMore', predicates: [RDFS.subClassOf] };
  const sub = RDFS.subClassOf;
  return {
    // Its own `oneOrMore` takes quadratic time on a wide tree, so it gets a loop.
    'all subclasses'() {
      const found = new Map<string, Term>();
      for (let level = at(ROOT); level.terms.length;) {
        level = level.in(sub).filter(({ term }) => !found.has(term.value));
        for (const term of level.terms) found.set(term.value, term);
      }
      return [...found.values()];
    },
    'three steps and a label': () => at(ROOT).in(sub).in(sub).in(sub).out(RDFS.label).distinct().terms,
    'the superclasses of each class': () =>
      at(RDFS.Class)
        .in(RDF.type)
        .terms.flatMap((term) => at(term).execute(up).distinct().terms),
  };
}

/** Comunica joins and grapoi walks, both over N3.js's store. */
function n3(text: string): Engine {
  const store = new Store(new Parser({ format: 'N-Triples' }).parse(text));
  const engine = new QueryEngine();
  return {
    async join(patterns, isFirstOnly) {
      const names = namesIn(patterns);
      const stream = await engine.queryBindings(sparqlOf(patterns), { sources: [store] });
      const rows: Answer = [];
      return new Promise((resolve, reject) => {
        const finish = (answer: Answer): void => {
          clearTimeout(timer);
          stream.destroy();
          resolve(answer);
        };
        const timer = setTimeout(() => finish(undefined), LIMIT_MS);
        stream.on('error', reject).on('end', () => finish(rows));
        stream.on('data', (row: { get(name: string): Term | undefined }) => {
          rows.push(names.map((name) => row.get(name)?.value));
          if (isFirstOnly) finish(rows);
        });
      });
    },
    walks: grapoiWalks(store),
  };
}

function oxigraphEngine(text: string): Engine {
  const store = new oxigraph.Store();
  store.load(text, { format: 'application/n-triples', no_transaction: true });
  return {
    join(patterns, isFirstOnly) {
      const names = namesIn(patterns);
      const rows = store.query(sparqlOf(patterns) + (isFirstOnly ? ' LIMIT 1' : ''));
      if (!Array.isArray(rows)) throw new Error('Oxigraph gave no rows');
      return rows.map((row) => (row instanceof Map ? names.map((name) => row.get(name)?.value) : []));
    },
  };
}

/** Each loads N-Triples. */
export const ENGINES: Record<string, (text: string) => Engine> = { rdfx, n3, oxigraph: oxigraphEngine };
