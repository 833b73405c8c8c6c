import * as P from '@rdfx/prefixmap';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const pairs = Array.from({ length: 50 }, (_, index) => [`p${(index * 7) % 50}`, `x:${index % 20}/`]);
const map = P.prefixMap({ b: 'x:b/', constructor: 'x:c/' });

it('maps that were made alike are deeply equal, and others are not', () => {
  expect(P.prefixMap(pairs)).toStrictEqual(P.prefixMap(pairs));
  expect(P.prefixMap(pairs)).not.toEqual(P.put(P.prefixMap(pairs), 'p7', 'x:other/'));
});

it('is its mappings in JSON and in a snapshot', () => {
  expect(JSON.stringify(map)).toBe('{"b":"x:b/","constructor":"x:c/"}');
  expect(P.prefixMap(JSON.parse(JSON.stringify(map)))).toStrictEqual(map);
  expect(map).toMatchInlineSnapshot(`
    {
      "b": "x:b/",
      "constructor": "x:c/",
    }
  `);
});

it.each([P.prefixMap, P.prefixes, P.toTurtle, P.shrink, P.namespace, P.put, P.remove])(
  '%o says what to do about a structured clone',
  (use) => expect(() => use(structuredClone(map), 'b', 'x:')).toFailWith('INVALID_ARGUMENT', /clone.*toJSON/),
);

it.each([null, 5n, 'ex', ['ex', 'x:'], new Set([{}]), () => 'secret'])('%o is no prefix map', (init) => {
  expect(() => P.prefixMap(init)).toFailWith('INVALID_ARGUMENT', /^Not a prefix map: (?!.*secret)/);
});

it('finds what is left after any removals', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(pairs.map(([prefix]) => prefix)), (gone) => {
      const rest = P.drop(P.prefixMap(pairs), gone);
      const kept = pairs.filter(([prefix]) => !gone.includes(prefix));
      expect(Object.entries(rest.toJSON())).toEqual(kept);
      for (const [prefix, namespace] of kept) {
        expect(P.namespace(rest, prefix).value).toBe(namespace);
        expect(P.prefix(rest, namespace)).toBe(kept.find((pair) => pair[1] === namespace)[0]);
      }
    }),
  );
});
