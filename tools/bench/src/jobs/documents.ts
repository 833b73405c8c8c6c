import * as Graph from '@rdfx/graph';
import { isBlankNode, isLiteral, type Quad } from '@rdfx/term';
import { type RdfDocument, readDocument, readGraph, rewrite } from '@rdfx/turtle';
import type { Source } from '../data.js';
import { median, millisecondsOf } from '../measure.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

const BASE = 'http://example.org/';
const LEAST_ROUNDS = 9;

type Edit = (graph: Graph.Graph, quads: readonly Quad[], round: number) => Graph.Graph;

/** Each round works on another triple. */
function pick(quads: readonly Quad[], round: number): Quad {
  return quads[(round * 7919) % quads.length];
}

const EDITS: Record<string, Edit> = {
  'a changed value'(graph, quads, round) {
    const old = pick(
      quads.filter(({ object }) => isLiteral(object)),
      round,
    );
    return Graph.add(Graph.remove(graph, old), [old.subject, old.predicate, `changed ${round}`]);
  },
  'a new subject': (graph, quads, round) => Graph.add(graph, [`${BASE}${round}`, pick(quads, round).predicate, round]),
  'a replaced nested node'(graph, quads, round) {
    const links = quads.filter(({ object }) => isBlankNode(object));
    const old = pick(links.length ? links : quads, round);
    return Graph.replace(graph, old.subject, old.predicate, Graph.node([[old.predicate, round]]));
  },
};

/** Median times, as multiples of `readGraph`'s. Each save goes into the result of the one before. */
function ratiosFor({ text, format }: Source, rounds: number): number[] {
  const options = { format, base: BASE };
  let document: RdfDocument = readDocument(text, options);
  const rows = Array.from({ length: rounds }, (_, round) => [
    millisecondsOf(() => readGraph(text, options)),
    millisecondsOf(() => readDocument(text, options)),
    ...Object.values(EDITS).map((edit) => {
      const graph = edit(document.graph, [...document.graph], round);
      return millisecondsOf(() => (document = rewrite(document, graph)));
    }),
  ]);
  const [reading, ...others] = rows[0].map((_, column) => median(rows.map((row) => row[column])));
  return others.map((time) => time / reading);
}

/** What keeping the text costs, and what saving one edit does. */
export function documents({ sources, rounds }: Setting): void {
  const results = sources.map((source) => ratiosFor(source, Math.max(rounds, LEAST_ROUNDS)));
  const labels = ['readDocument', ...Object.keys(EDITS).map((name) => `rewrite, ${name}`)];
  printTable(
    'Documents, time as a multiple of readGraph',
    ['', ...sources.map(({ name }) => name)],
    labels.map((label, row) => [label, ...results.map((ratios) => `${figure(ratios[row])}×`)]),
  );
}
