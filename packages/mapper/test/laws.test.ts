import * as G from '@rdfx/graph';
import * as M from '@rdfx/mapper';
import { blankNode, isBlankNode, literal, RDF, XSD } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EX } from './fixtures.js';

const Part = M.shape(
  {
    size: M.one(EX.size, M.number),
    parts: M.ordered(
      EX.parts,
      M.lazy(() => Part),
    ),
  },
  { type: EX.Part },
);
const Thing = M.shape(
  {
    name: M.localized(EX.name),
    count: M.optional(EX.count, M.integer),
    isNew: M.optional(EX.isNew, M.boolean),
    day: M.optional(EX.day, M.date),
    time: M.optional(EX.time, M.dateTime),
    sizes: M.many(EX.sizes, M.number),
    words: M.ordered(EX.words, M.string),
    links: M.many(EX.link, M.ref),
    linkedFrom: M.many(EX.backLink, M.ref, { inverse: true }),
    part: M.optional(EX.part, Part),
  },
  { type: EX.Thing },
);

const numbers = fc.oneof(fc.integer({ min: -3, max: 300 }), fc.double());
const ids = fc.uniqueArray(fc.constantFrom(...['a', 'b', 'c'].map((name) => `http://e.org/${name}`)));
const { part } = fc.letrec((tie) => ({
  part: fc.record({
    size: numbers,
    parts: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('part'), { maxLength: 3 })),
  }),
}));
const things = fc.record(
  {
    id: fc.constant(EX.s.value),
    name: fc.dictionary(fc.constantFrom('', 'en', 'en-gb', 'constructor'), fc.string()),
    count: fc.maxSafeInteger(),
    isNew: fc.boolean(),
    day: fc.constantFrom('1815-12-10', '-0044-03-15', '2020-02-29+01:00'),
    time: fc.date({ noInvalidDate: true }),
    sizes: fc.uniqueArray(numbers),
    words: fc.array(fc.constantFrom('a', 'b', '', 'http://e.org/a')),
    links: ids,
    linkedFrom: ids,
    part,
  },
  { requiredKeys: ['id', 'name', 'sizes', 'words', 'links', 'linkedFrom'] },
);

/** The graph as another reading gives it. */
function relabelled(graph) {
  const other = (term) => (isBlankNode(term) ? blankNode(`other-${term.value}`) : term);
  return G.map(graph, ({ subject, predicate, object }) => [other(subject), predicate, other(object)]);
}

/** A value less what the graph decides: the labels of new nodes, and the order of a set. */
function comparable({ part, sizes, links, linkedFrom, ...rest }) {
  const withoutIds = ({ size, parts }) => ({ size, parts: parts.map(withoutIds) });
  return {
    ...rest,
    part: part && withoutIds(part),
    sizes: new Set(sizes.map((size) => (Object.is(size, -0) ? '-0' : size))),
    links: new Set(links),
    linkedFrom: new Set(linkedFrom),
  };
}

it('what is encoded decodes to the same, over whatever was there, and leaves no orphan', () => {
  const property = fc.property(fc.array(things, { minLength: 1, maxLength: 3 }), (values) => {
    let graph = G.graph([EX.s, EX.unmapped, 1]);
    for (const value of values) {
      graph = M.encode(graph, Thing, value);
      const decoded = M.decode(graph, EX.s, Thing);
      expect(comparable(decoded)).toEqual(comparable(value));
      expect(M.encode(graph, Thing, structuredClone(decoded))).toBe(graph);
      const reread = relabelled(graph);
      expect(M.encode(reread, Thing, decoded)).toBe(reread);
      const orphans = G.subjects(graph).filter(
        (node) => isBlankNode(node) && ![...G.match(graph, null, null, node)].length,
      );
      expect(orphans).toEqual([]);
    }
    expect(G.includes(graph, [EX.s, EX.unmapped, 1])).toBe(true);
  });
  fc.assert(property);
});

it('encoding what was decoded gives the very same graph, with odd spellings, shared nodes and cycles', () => {
  const Node = M.shape(
    {
      numbers: M.many(EX.number, M.number),
      texts: M.many(EX.text, M.string),
      list: M.ordered(EX.list, M.number),
      next: M.many(
        EX.next,
        M.lazy(() => Node),
      ),
      previous: M.many(
        EX.next,
        M.lazy(() => Node),
        { inverse: true },
      ),
    },
    { type: EX.Node },
  );
  const nodes = fc.constantFrom(EX.s, EX.a, blankNode('b'), blankNode('c'));
  const spellings = [
    literal(7),
    literal('07', XSD.int),
    literal('7.50', XSD.decimal),
    literal('75e-1', XSD.float),
    literal(NaN),
  ];
  const statements = fc.oneof(
    fc.tuple(nodes, fc.constant(EX.number), fc.constantFrom(...spellings)),
    fc.tuple(nodes, fc.constant(EX.text), fc.constantFrom('a', literal('a', 'en'), literal('a', XSD.token), 'b')),
    fc.tuple(nodes, fc.constantFrom(EX.next, EX.unmapped), nodes),
  );
  const property = fc.property(
    fc.array(statements, { maxLength: 20 }),
    fc.array(fc.constantFrom(...spellings)),
    (triples, members) => {
      const graph = G.graph([[EX.s, RDF.type, EX.Node], [EX.s, EX.list, G.list(members)], ...triples]);
      expect(M.encode(graph, Node, M.decode(graph, EX.s, Node))).toBe(graph);
      expect(M.encode(graph, Node, M.decode(relabelled(graph), EX.s, Node))).toBe(graph);
    },
  );
  fc.assert(property);
});
