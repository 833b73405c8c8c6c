import { inspect } from 'node:util';
import { iri, namespace } from '@rdfx/iri';
import * as P from '@rdfx/prefixmap';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const [A, B, C] = ['a', 'b', 'c'].map((name) => iri(`http://example.org/${name}#`));
const map = P.prefixMap({ a: A, b: B.value });
const entries = (prefixes) => Array.from(prefixes, ([prefix, ns]) => [prefix, ns.value]);

describe('prefixMap', () => {
  it('takes an object, pairs, a Map or a prefix map', () => {
    for (const init of [{ a: namespace(A), b: new URL(B.value) }, [...map], new Map(map), map]) {
      expect([...P.prefixMap(init)]).toEqual([
        ['a', A],
        ['b', B],
      ]);
      expect(P.prefixMap(init).equals(map)).toBe(true);
    }
    expect(P.prefixMap().size).toBe(0);
    expect(map.equals(P.put(map, 'a', C))).toBe(false);
  });

  it('does not follow the Map that it was made from', () => {
    const source = new Map(map);
    const copy = P.prefixMap(source);
    source.clear();
    expect(P.prefixes(copy)).toEqual(['a', 'b']);
  });

  it.each(['1a', '_a', 'a.', 'a b', 'a:', '-'])('refuses the prefix "%s"', (prefix) => {
    expect(() => P.prefixMap({ [prefix]: A })).toFailWith('INVALID_PREFIX');
    expect(() => P.put(map, prefix, A)).toFailWith('INVALID_PREFIX');
    expect(P.tryAdd(map, prefix, A).ok).toBe(false);
  });

  it.each(['', 'a.b', 'é', 'constructor'])('takes the prefix "%s"', (prefix) => {
    expect(P.hasPrefix(map, prefix)).toBe(false);
    expect(P.namespace(P.add(map, prefix, C), prefix)).toEqual(C);
  });

  it('prints', () => {
    expect(P.toTurtle(map)).toBe(`@prefix a: <${A}> .\n@prefix b: <${B}> .\n`);
    expect(P.toSparql(map)).toBe(`PREFIX a: <${A}>\nPREFIX b: <${B}>\n`);
    expect(() => P.toTurtle(P.prefixMap({ a: 'x:> . <y' }))).toFailWith('INVALID_IRI');
    expect(inspect(map)).toContain(`a: <${A}>`);
  });
});

describe('edits', () => {
  it('add refuses another namespace, and put overwrites', () => {
    expect(() => P.add(map, 'a', C)).toThrow(P.PrefixConflictError);
    expect(P.tryAdd(map, 'a', C)).toMatchObject({ ok: false, error: { code: 'PREFIX_CONFLICT', prefixes: ['a'] } });
    expect(P.tryAdd(map, 'c', C).value.size).toBe(3);
    expect(P.namespaces(P.put(map, 'a', C))).toEqual([C, B]);
  });

  it('remove and drop ignore unknown prefixes', () => {
    expect(P.prefixes(P.remove(map, 'a'))).toEqual(['b']);
    expect(P.prefixes(P.drop(map, ['b', 'unknown']))).toEqual(['a']);
  });

  it('give the same map when nothing changes', () => {
    const results = [
      P.add(map, 'a', A),
      P.put(map, 'a', A.value),
      P.remove(map, 'x'),
      P.drop(map, []),
      P.merge(map, { b: B }),
    ];
    for (const result of results) expect(result).toBe(map);
  });

  it('merge lists every conflict, and asks the resolver about real ones only', () => {
    expect(P.prefixes(P.merge(map, { c: C }))).toEqual(['a', 'b', 'c']);
    expect(P.tryMerge(map, { a: C, b: C }).error.prefixes).toEqual(['a', 'b']);
    const resolver = vi.fn(() => 'x:chosen');
    expect(P.namespace(P.merge(map, { a: A, b: C, c: C }, resolver), 'b')).toEqual(iri('x:chosen'));
    expect(resolver.mock.calls).toEqual([['b', B, C]]);
    expect(() => P.merge(map, { a: C }, () => undefined)).toFailWith('PREFIX_CONFLICT', /"a"/);
  });

  it('agree with a Map, from any earlier version', () => {
    const step = fc.tuple(fc.nat(), fc.constantFrom(...'abcdef'), fc.constantFrom('x:', 'x:a', 'x:ab', undefined));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
        const versions = [[P.prefixMap({ c: 'x:a' }), new Map([['c', 'x:a']])]];
        for (const [from, prefix, ns] of steps) {
          const [real, old] = versions[from % versions.length];
          const model = new Map(old);
          if (ns) model.set(prefix, ns);
          else model.delete(prefix);
          versions.push([ns ? P.put(real, prefix, ns) : P.remove(real, prefix), model]);
        }
        for (const [real, model] of versions) {
          expect([real.size, entries(real)]).toEqual([model.size, [...model]]);
          expect(P.prefix(real, 'x:a')).toBe([...model].find(([, ns]) => ns === 'x:a')?.[0]);
        }
      }),
    );
  });

  it('scale to 50,000 prefixes, one call at a time', () => {
    let large = P.prefixMap();
    for (let index = 0; index < 50_000; index++) large = P.add(large, `p${index}`, `x:${index}/`);
    for (let index = 0; index < 50_000; index++) if (P.shrink(large, `x:${index}/a`) !== `p${index}:a`) expect.fail();
    expect(P.drop(large, P.prefixes(large)).size).toBe(0);
  });
});

describe('look-ups', () => {
  it('go both ways', () => {
    expect([P.namespace(map, 'a'), P.namespace(map, 'x')]).toEqual([A, undefined]);
    expect([P.prefix(map, B), P.prefix(map, C)]).toEqual(['b', undefined]);
    expect(P.namespaces(P.add(map, 'again', A))).toEqual([A, B]);
    expect(P.expand(P.commonPrefixes, 'foaf:name').value).toBe('http://xmlns.com/foaf/0.1/name');
    expect(['a:x:y', 'x:y', 'a'].map((name) => P.expand(map, name)?.value)).toEqual([`${A}x:y`, undefined, undefined]);
  });

  it.each([
    ['x:/deep/name', 'deep:name'],
    ['x:/deep/', 'deep:'],
    ['x:/item1', 'item:1'],
    ['x:/item-1', 'top:item-1'],
    ['x:/a/b', undefined],
    ['x:/a.', undefined],
    ['y:/a', undefined],
  ])('shrink %s to %s', (value, name) => {
    expect(P.shrink(P.prefixMap({ top: 'x:/', deep: 'x:/deep/', item: 'x:/item' }), value)).toBe(name);
  });
});
