import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Graph from '@rdfx/graph';
import { type IRI, iri } from '@rdfx/iri';
import { follow, inverse, oneOrMore } from '@rdfx/query';
import { type ObjectTerm, quad, RDF, RDFS } from '@rdfx/term';
import { readGraph, write } from '@rdfx/turtle';
import type { Source } from '../data.js';

/** The class of which the most are subclasses, under the name that it has in all copies. */
export const ROOT = iri('urn:bench:root');

/**
 * Writes copies of a vocabulary as N-Triples, past a number of triples. Each copy has its own resources, but all share
 * the predicates and the topmost class, so that a query spans them all.
 */
export function writeCopies({ text, format }: Source, triples: number, folder: string): { path: string; size: number } {
  const graph = readGraph(text, { format });
  const descendants = (term: ObjectTerm): number => follow(graph, term, oneOrMore(inverse(RDFS.subClassOf))).length;
  const classes = follow(graph, RDFS.Class, inverse(RDF.type));
  const root = classes.reduce((best, next) => (descendants(next) > descendants(best) ? next : best));

  const path = join(folder, 'copies.nt');
  const copies = Math.ceil((triples * 1.01) / graph.size);
  writeFileSync(path, '');
  for (let copy = 0; copy < copies; copy++) {
    const renamed = <Kind extends ObjectTerm>(term: Kind): Kind | IRI => {
      if (term.equals(root)) return ROOT;
      const isOwn = term.termType === 'NamedNode' && !term.equals(RDFS.Class) && Graph.describes(graph, term);
      return isOwn ? iri(term.value.replace('//', `//c${copy}.`)) : term;
    };
    const quads = Array.from(graph, ({ subject, predicate, object }) =>
      quad(renamed(subject), predicate, renamed(object)),
    );
    appendFileSync(path, write(quads, { format: 'ntriples' }));
  }
  return { path, size: copies * graph.size };
}
