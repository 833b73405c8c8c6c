// What holds for descriptions, graphs and datasets alike.
import assert from 'node:assert';
import * as Dataset from '@rdfx/dataset';
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { dataFactory, literal, Quad, quad, triple } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const EX = namespace('x:');
const { s, p, g } = EX;

function objects(last = 0) {
  const numbers = Array.from({ length: 40 }, (_, n) => n + 1);
  return [...numbers, literal('a', { language: 'ar', direction: 'rtl' }), triple('_:b', p, triple(s, p, s)), last];
}

function graph(last) {
  const subjects = Array.from({ length: 40 }, (_, n) => [EX(`s${n}`), p, s]);
  return Graph.graph([subjects, [s, p, objects(last)]], { name: g });
}

const KINDS = [
  ['description', Description, (last) => Description.description(s, p, objects(last)), Description.fromStatements],
  ['graph', Graph, graph, Graph.graph],
  ['dataset', Dataset, (last) => Dataset.dataset([[s, p, 1], graph(last)]), Dataset.dataset],
];

/** These do not take a container of their own kind first. */
const OTHERS =
  /^(is(?!Empty)|[A-Z]|(description|fromStatements|graph|dataset|node|list|toRdfJs|diffQuads|canonicalBlankNodes)$)/;

describe.each(KINDS)('a %s', (kind, module, make, create) => {
  it('is deeply equal to one that was made alike, and to no other', () => {
    const used = make();
    if (module.match) expect([...module.match(used, null, p, s)]).toHaveLength(40);
    expect(used).toStrictEqual(make());
    expect(used).not.toEqual(make(-1));
    assert.deepStrictEqual(used, make());
    assert.notDeepStrictEqual(used, make(-1));
  });

  it('goes through JSON and to a worker as plain quads', () => {
    for (const plain of [JSON.parse(JSON.stringify(make())), structuredClone(make().toJSON())]) {
      expect(plain).toEqual([...make()]);
      expect([...create(plain)]).toEqual([...make()]);
    }
  });

  it('says what to do with a structured clone', () => {
    const clone = structuredClone(make());
    const advice = new RegExp(`clone of a ${kind}.*toJSON`);
    for (const other of KINDS) expect(() => other[3](clone)).toFailWith('INVALID_ARGUMENT', advice);
    expect(() => module.add(make(), [clone])).toFailWith('INVALID_ARGUMENT', advice);
    expect(() => Dataset.toRdfJs(clone)).toFailWith('INVALID_ARGUMENT', advice);
    expect(make().equals(clone)).toBe(false);
  });

  it.each(Object.keys(module).filter((name) => !OTHERS.test(name)))('is what %s asks for', (name) => {
    const second = { patch: { added: [], removed: [] }, add: [], put: [], remove: [] }[name] ?? s;
    const call = (value) => () => module[name](value, name === 'difference' ? make() : second, p);
    const takesDescriptions = module === Graph && ['merge', 'subtract'].includes(name);
    for (const [otherKind, , makeOther] of KINDS) {
      if (otherKind === kind || (takesDescriptions && otherKind === 'description')) continue;
      expect(call(makeOther())).toFailWith(
        'INVALID_ARGUMENT',
        new RegExp(`Expected a ${kind}, but got a ${otherKind}. \\w`),
      );
    }
    expect(call(structuredClone(make()))).toFailWith('INVALID_ARGUMENT', /structured clone/);
    expect(call([quad(s, p, 1)])).toFailWith('INVALID_ARGUMENT', /but got \[.*\(\)/);
  });

  it.each(['equal', 'intersection', 'difference', 'union', 'diff'].filter((name) => name in module))(
    'is what %s asks for in second place',
    (name) => expect(() => module[name](make(), structuredClone(make()))).toFailWith('INVALID_ARGUMENT', /clone/),
  );

  it('refuses variables', () => {
    const v = dataFactory.variable('v');
    for (const statement of [
      new Quad(v, p, s),
      new Quad(s, v, s),
      new Quad(s, p, v),
      new Quad(s, p, new Quad(v, p, s)),
    ]) {
      expect(() => create([statement])).toFailWith('INVALID_TERM');
      expect(() => module.add(make(), statement)).toFailWith('INVALID_TERM');
    }
  });

  it('works behind proxies, such as those of a state library', () => {
    const proxies = new WeakMap();
    const deep = (value) => {
      if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
      if (!proxies.has(value)) proxies.set(value, new Proxy(value, { get: (...args) => deep(Reflect.get(...args)) }));
      return proxies.get(value);
    };
    const value = make();
    const edited = module.add(deep(value), [s, p, 'new']);
    expect([edited.size, module.remove(edited, [s, p, 'new']).equals(value)]).toEqual([value.size + 1, true]);
    expect(deep(Dataset.toRdfJs(edited)).match(null, p, literal('new')).size).toBe(1);
  });
});

it('shows triples in a snapshot', () => {
  expect(Graph.graph([s, p, EX.o])).toMatchInlineSnapshot(`
    [
      Quad {
        "graph": DefaultGraph {
          "termType": "DefaultGraph",
          "value": "",
        },
        "object": IRI {
          "termType": "NamedNode",
          "value": "x:o",
        },
        "predicate": IRI {
          "termType": "NamedNode",
          "value": "x:p",
        },
        "subject": IRI {
          "termType": "NamedNode",
          "value": "x:s",
        },
        "termType": "Quad",
        "value": "",
      },
    ]
  `);
});

it('keeps the prefixes and base of the graphs that it is made of', () => {
  const a = Graph.graph([s, p, 1], { prefixes: { a: 'a:', both: 'a:both' }, base: 'a:base' });
  const b = Graph.graph([s, p, 2], { prefixes: { b: 'b:', both: 'b:both' }, base: 'b:base' });
  for (const made of [
    Graph.graph([a, b].values()),
    Dataset.dataset([a, b]),
    Dataset.dataset([Dataset.dataset([a]), b]),
  ]) {
    expect([String(made.prefixes), made.base]).toEqual([String(Graph.union(a, b).prefixes), a.base]);
  }
  expect([Graph.graph([a, b], { prefixes: {} }).prefixes.size, Graph.add(Graph.graph(), [a]).base]).toEqual([
    0,
    undefined,
  ]);
});
