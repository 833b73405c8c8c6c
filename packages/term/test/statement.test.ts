import { inspect } from 'node:util';
import { iri } from '@rdfx/iri';
import * as T from '@rdfx/term';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keyOf, term } from './arbitraries.js';

const { blankNode, literal, quad, triple } = T;
const [S, P, G] = ['S', 'p', 'Graph'].map((name) => iri(`http://example.com/${name}`));

describe('identity', () => {
  it('holds only between terms that are alike in every part', () => {
    fc.assert(
      fc.property(term, term, (a, b) => {
        expect(a.equals(b)).toBe(keyOf(a) === keyOf(b));
        expect(T.compare(a, b) === 0).toBe(keyOf(a) === keyOf(b));
      }),
      { numRuns: 5000 },
    );
  });

  it('is ordered totally, with numbers by value', () => {
    fc.assert(
      fc.property(fc.array(term, { maxLength: 12 }), (terms) =>
        terms
          .sort(T.compare)
          .every((a, index) => terms.slice(index).every((b) => T.compare(a, b) <= 0 && T.compare(b, a) >= 0)),
      ),
    );
    expect(
      [10, 9, -1.5]
        .map((value) => literal(value))
        .sort(T.compare)
        .map(T.nativeValue),
    ).toEqual([-1.5, 9, 10]);
  });

  it('makes fresh blank nodes differ', () => expect(blankNode().equals(blankNode())).toBe(false));

  it.each([
    [{ a: 1 }, '{"a":1}'],
    [Object.create(null), '{}'],
    [['x'], '["x"]'],
  ])('shows what was given in place of a label: %j', (label, shown) => {
    expect(() => blankNode(label)).toThrow(`Not a blank node label: ${shown}`);
  });

  it('takes triple terms of any depth', () => {
    const [a, b] = [0, 1].map(() =>
      Array.from({ length: 50_000 }).reduce((inner) => new T.Quad(S, P, inner), literal(1)),
    );
    expect([a.equals(b), T.compare(a, b), T.equalValue(a, b), T.isValidObject(a)]).toEqual([true, 0, true, true]);
    expect(String(T.coerceObject(a))).toBe(String(b));
  });

  it('is readable in a log', () => {
    const terms = [blankNode('b'), literal('a"\n', 'en'), literal(1), triple(S, P, 'x')];
    expect(terms.map((value) => inspect(value))).toEqual([
      '_:b',
      '"a\\"\\n"@en',
      '"1"^^<http://www.w3.org/2001/XMLSchema#integer>',
      `<<( <${S}> <${P}> "x" )>>`,
    ]);
  });
});

describe('coercion', () => {
  it('goes by position', () => {
    expect(T.coerceStatement([S.value, P.value, 42])).toEqual(new T.Quad(S, P, literal(42)));
    expect(T.coerceStatement([S.value, P.value, 42, G.value])).toEqual(new T.Quad(S, P, literal(42), G));
    expect(quad('_:a', P, '_:a', '_:a')).toEqual(new T.Quad(blankNode('a'), P, literal('_:a'), blankNode('a')));
    expect([S.value, new URL(S.value), 0, false, ''].map(T.coerceObject)).toEqual([
      literal(S.value),
      S,
      literal(0),
      literal(false),
      literal(''),
    ]);
    expect(T.coerceGraphName(undefined)).toBe(T.defaultGraph());
  });

  it.each([
    ['subject', ['relative', P, 1]],
    ['subject', [literal('a:b'), P, 1]],
    ['predicate', [S, '_:p', 1]],
    ['object', [S, P, undefined]],
    ['object', [S, P, null]],
    ['object', [S, P, new Date(NaN)]],
    ['object', [S, P, {}]],
    ['object', [S, P, quad(S, P, 1, G)]],
    ['object', [S, P, T.dataFactory.variable('v')]],
    ['graphName', [S, P, 1, 5]],
  ])('names the %s in %o', (position, statement) => {
    expect(() => T.coerceStatement(statement)).toFailWith('INVALID_TERM', new RegExp(position));
  });

  it('refuses what is no statement', () => expect(() => T.coerceStatement([S, P])).toFailWith('INVALID_STATEMENT'));

  it('copies terms of other libraries', () => {
    const foreign = JSON.parse(JSON.stringify(quad(blankNode('b'), P, triple(S, P, literal('a', 'en')), G)));
    foreign.object.object.language = 'EN';
    const own = T.dataFactory.fromQuad(foreign);
    expect(own).toStrictEqual(quad(blankNode('b'), P, triple(S, P, literal('a', 'en')), G));
    expect([
      T.isResource(foreign.subject),
      T.isBlankNode(foreign.subject),
      T.isIri(foreign.predicate),
      T.isLiteral(foreign.graph),
    ]).toEqual([true, true, true, false]);
  });
});

describe('validity', () => {
  it.each([
    [S, [true, true, true, true]],
    [blankNode(), [true, false, true, true]],
    [literal(1), [false, false, true, false]],
    [triple(S, P, 1), [false, false, true, false]],
    [T.defaultGraph(), [false, false, false, true]],
    [S.value, [false, false, false, false]],
  ])('of %o by position', (value, expected) => {
    expect(
      [T.isValidSubject, T.isValidPredicate, T.isValidObject, T.isValidGraphName].map((check) => check(value)),
    ).toEqual(expected);
  });

  it('of statements takes no coercion', () => {
    const statements = [[S, P, S], [S, P, S, G], triple(S, P, 1), [S, P, 1], [S, P], null];
    expect(statements.map(T.isValidStatement)).toEqual([true, true, true, false, false, false]);
  });
});

describe('statementValues', () => {
  it('gives three or four values', () => {
    expect(T.statementValues([S, P, literal(42)])).toEqual([S.value, P.value, 42]);
    expect(T.statementValues([S, P, literal(42), G])).toEqual([S.value, P.value, 42, G.value]);
  });

  it('maps by position', () => {
    const mapping = (value, position) =>
      ({ object: T.nativeValue(value), graphName: value })[position] ?? value.value.at(-1);
    expect(T.statementValues([S, P, literal(42), G], mapping)).toEqual(['S', 'p', 42, G]);
  });

  it('is undefined only for a missing value', () => {
    expect(T.statementValues([S, P, false])).toEqual([S.value, P.value, false]);
    expect(T.statementValues([S, P, 1], (_, position) => (position === 'object' ? null : 0))).toBeUndefined();
  });
});
