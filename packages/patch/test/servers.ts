// Stand-ins for a server, which has its own labels for blank nodes. They share no code with the patches.
import { isomorphic } from '@rdfx/graph';
import { write } from '@rdfx/turtle';
import { Parser } from 'n3';
import oxigraph from 'oxigraph';
import { expect } from 'vitest';

export function storeOf(data) {
  const store = new oxigraph.Store();
  store.load(write(data, { format: 'nquads' }), { format: 'application/n-quads' });
  return store;
}

/** How often the `WHERE` of an update matches. */
export function matchCount(store, update) {
  const where = /^WHERE \{\n.*/ms.exec(update)?.[0] ?? '{}';
  return store.query(`SELECT * ${where}`).length;
}

export function expectUpdate(before, update, after) {
  const store = storeOf(before);
  expect(matchCount(store, update), update).toBe(1);
  store.update(update);
  expect(isomorphic(store.match(), after), update).toBe(true);
}

function termText(term) {
  if (term.termType === 'Quad') return `<<( ${tripleText(term)} )>>`;
  if (term.termType === 'BlankNode') return `_:${Buffer.from(term.value).toString('hex')}`;
  return String(oxigraph.fromTerm(term));
}

const tripleText = ({ subject, predicate, object }) => [subject, predicate, object].map(termText).join(' ');

/** Reads the patch with N3.js, and has Oxigraph do what it says. */
export function expectN3Patch(before, patch, after) {
  const quads = new Parser({ format: 'text/n3' }).parse(patch);
  const formula = (name) => {
    const graph = quads.find(({ predicate }) => predicate.value === `http://www.w3.org/ns/solid/terms#${name}`)?.object;
    const triples = quads.filter((quad) => quad.graph.equals(graph));
    return `{\n${triples.map(tripleText).join(' .\n')}\n}`;
  };
  expectUpdate(before, `DELETE ${formula('deletes')}\nINSERT ${formula('inserts')}\nWHERE ${formula('where')}`, after);
}
