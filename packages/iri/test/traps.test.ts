import * as Iri from '@rdfx/iri';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const { iri, namespace } = Iri;
const base = iri('http://example.org/api/');

describe('the iri tag', () => {
  it.each([
    () => iri`${base}users/${'..'}/x`,
    () => iri`${base}users/${'.'}`,
    () => iri`${base}${'..'}?query`,
    () => iri`${base}users/${'.'}${'.'}/x`,
    () => iri`${base}users/.${'.'}/x`,
    () => iri`${base}users/${''}.${''}#x`,
    () => iri`${'..'}/x`,
    () => iri`${base}${{ termType: 'Literal', value: '..' }}/x`,
    () => iri`${base}${['..']}/x`,
  ])('refuses the dot segment in %s', (make) => expect(make).toFailWith('INVALID_IRI', /dot segment/));

  it('takes dots that lead nowhere else', () => {
    const made = [iri`${base}${'...'}/${'a.b'}/${'%2e'}`, iri`${base}x?up=/${'..'}`, iri`${base}../${'x'}`];
    expect(made.map(({ value }) => value.slice(base.value.length))).toEqual(['.../a.b/%252e', 'x?up=/%2E%2E', '../x']);
  });

  it('gives a path that a URL parser leaves alone, or throws', () => {
    const part = fc.string({ unit: fc.constantFrom('.', '/', '\\', '%2e', '?', '#', 'a', '\t'), maxLength: 2 });
    fc.assert(
      fc.property(part, part, (first, second) => {
        const make = () => iri`${base}users/${first}${second}/x`.value;
        if (['.', '..'].includes(first + second)) expect(make).toFailWith('INVALID_IRI');
        else expect(new URL(make()).href).toBe(make());
      }),
    );
  });

  it.each([() => '../x', Object.create(null), null, '\ud800'])('refuses %o, which has no text', (value) => {
    expect(() => iri`${base}${value}`).toFailWith('INVALID_IRI', /^Not a path segment/);
  });
});

describe('probes of a namespace', () => {
  const closed = namespace(base, ['known', '_id', 'render']);

  it.each(['__v_isRef', '__esModule', '$$typeof', '_isMockFunction', 'prototype', 'name', 'length', 'nodeType'])(
    'find no %s, while asking for that term throws',
    (name) => {
      expect(closed[name]).toBeUndefined();
      expect(() => closed(name)).toFailWith('UNKNOWN_TERM');
    },
  );

  it.each(['knwon', 'Known', '_1', 'value', 'type', 'caller'])('do not hide the typo %s', (name) => {
    expect(() => closed[name]).toFailWith('UNKNOWN_TERM', new RegExp(name));
  });

  it('do not hide terms', () => {
    expect([closed._id, closed.render, namespace(base)('__v_raw')].map(String)).toEqual(
      ['_id', 'render', '__v_raw'].map((name) => base + name),
    );
  });

  it('let a test runner compare, print and call it', () => {
    expect({ closed }).toEqual({ closed });
    expect({ closed }).toMatchInlineSnapshot(`
      {
        "closed": [Function],
      }
    `);
    expect(() => expect(closed).toEqual(namespace(base, []))).toThrow(/to deeply equal/);
    expect(closed.call(undefined, 'known')).toBe(closed.known);
    expect(closed.toString()).toBe(base.value);
  });
});

it('names a value in a message without its insides', () => {
  class Session {
    value = 'secret';
  }
  expect(() => iri(new Session())).toFailWith('INVALID_IRI', /^Not an IRI: an instance of Session$/);
  expect(() => iri(() => 'secret')).toFailWith('INVALID_IRI', /^Not an IRI: a function$/);
  expect(() => iri(Object.create(null))).toFailWith('INVALID_IRI');
  expect(() => Iri.validIri(' '.repeat(1e5))).toFailWith('INVALID_IRI', /^.{1,250}$/);
});
