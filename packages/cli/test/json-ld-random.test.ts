import { diffQuads } from '@rdfx/graph';
import { write } from '@rdfx/turtle';
import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { expect, it } from 'vitest';
import { readJsonLd } from '../dist/foreign/jsonld.js';

const base = 'http://e.org/doc';
const CONTEXT = {
  '@vocab': 'http://e.org/v#',
  e: 'http://e.org/',
  id: '@id',
  ref: { '@type': '@id' },
  typed: { '@type': 'e:type' },
  german: { '@language': 'de' },
  list: { '@container': '@list' },
  languages: { '@container': '@language' },
  indexed: { '@container': '@index' },
  byId: { '@container': '@id' },
  byType: { '@container': '@type' },
  graph: { '@container': '@graph' },
  graphById: { '@container': ['@graph', '@id'] },
  back: { '@reverse': 'e:forth' },
  scoped: { '@context': { p: 'e:inScope' } },
  Scoped: { '@context': { q: 'e:ofType' } },
};

/** An object with all of the first keys and up to three of the others, in any order. */
function object(required, optional = {}) {
  const keys = Object.keys(optional);
  return fc
    .subarray(keys, { maxLength: Math.min(3, keys.length) })
    .chain((chosen) => fc.record({ ...required, ...Object.fromEntries(chosen.map((key) => [key, optional[key]])) }))
    .map((record) => Object.entries(record))
    .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }))
    .map((entries) => Object.fromEntries(entries));
}

const array = (item) => fc.array(item, { maxLength: 3 });
const oneOrMany = (item) => fc.oneof(item, array(item));
const name = fc.constantFrom('e:a', '#b', '_:c', 'urn:d');
const text = fc.constantFrom('', 'x', 'e:y');
const scalar = fc.oneof(text, fc.constantFrom(0, 1, 1.5, true, false));
const literal = fc.oneof(
  scalar,
  object({ '@value': scalar }, { '@index': text }),
  object({ '@value': text, '@language': fc.constant('en') }, { '@direction': fc.constant('rtl') }),
  object({ '@value': text, '@type': fc.constant('e:type') }),
);

function node(depth) {
  const type = fc.constantFrom('T', 'Scoped', ['e:U', 'T']);
  if (depth === 0) return object({}, { '@id': name, '@type': type, p: literal });
  const inner = node(depth - 1);
  const member = fc.oneof(literal, inner);
  const list = object({ '@list': array(fc.oneof(member, object({ '@list': array(member) }))) });
  const value = fc.oneof(member, member, list, object({ '@set': oneOrMany(fc.oneof(member, list)) }));
  const properties = {
    '@type': type,
    p: oneOrMany(value),
    q: oneOrMany(value),
    ref: oneOrMany(name),
    typed: oneOrMany(text),
    german: oneOrMany(text),
    list: array(oneOrMany(member)),
    languages: object({}, { en: oneOrMany(text), de: text }),
    indexed: object({}, { one: oneOrMany(member), two: member }),
    back: oneOrMany(inner),
    scoped: inner,
    graphById: object({}, { 'e:g': oneOrMany(object({ p: literal })) }),
    byId: object({}, { 'e:a': inner, 'e:z': oneOrMany(inner) }),
    byType: object({}, { T: oneOrMany(inner), 'e:U': name }),
    graph: oneOrMany(inner),
    '@nest': object({ p: oneOrMany(value) }),
    '@reverse': object({ p: oneOrMany(inner) }),
    '@graph': array(inner),
    '@included': array(inner),
  };
  return fc.oneof(object({}, properties), object({ '@id': name }, properties), object({ id: name }, properties));
}

/** Oxigraph refuses some orders of keys in a type map. */
function byOxigraph(json) {
  try {
    return oxigraph.parse(json, { format: 'jsonld', base_iri: base });
  } catch (error) {
    fc.pre(!error.message.includes('must be the first key'));
    throw error;
  }
}

it('reads random JSON-LD as Oxigraph does', async () => {
  await fc.assert(
    fc.asyncProperty(node(2), async (body) => {
      const json = JSON.stringify({ '@context': CONTEXT, ...body });
      // Below a type's context, Oxigraph does not let a property's context propagate.
      fc.pre(!['"Scoped"', '"scoped"'].every((key) => JSON.stringify(body).includes(key)));
      const quads = [];
      const steps = readJsonLd([Buffer.from(json)], { base, onQuad: (quad) => quads.push(quad) });
      while (!(await steps.next()).done);
      const { added, removed } = diffQuads(byOxigraph(json), quads);
      const [extra, missing] = [added, removed].map((side) => write(side, { format: 'nquads' }));
      expect({ extra, missing }).toEqual({ extra: '', missing: '' });
    }),
  );
});
