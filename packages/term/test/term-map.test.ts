import { literal, TermMapBuilder, withEntry, withoutEntry } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keyOf, term } from './arbitraries.js';

it('agrees with a Map, from any earlier version and on both sides of the small size', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), term, fc.boolean()), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.array(term, { maxLength: 60, size: 'max' }), steps, (initial, edits) => {
      const builder = new TermMapBuilder();
      const start = new Map();
      for (const key of initial) {
        builder.update(key, () => ({ key }));
        start.set(keyOf(key), { key });
      }
      const versions = [[builder.build((same) => same), start]];
      for (const [back, key, adds] of edits) {
        const [real, old] = versions[Math.max(0, versions.length - 1 - back)];
        const model = new Map(old);
        if (adds) model.set(keyOf(key), { key });
        else model.delete(keyOf(key));
        versions.push([adds ? withEntry(real, key, { key }) : withoutEntry(real, key), model]);
      }
      for (const [real, model] of versions) {
        expect([real.size, [...real.keys()].map(keyOf).join()]).toEqual([model.size, [...model.keys()].join()]);
        expect(edits.map(([, key]) => keyOf(real.get(key))).join()).toBe(
          edits.map(([, key]) => keyOf(model.get(keyOf(key)))).join(),
        );
      }
    }),
    { numRuns: 60 },
  );
});

it('keeps 300,000 keys apart, which is enough for some to share a whole hash', () => {
  const keys = Array.from({ length: 300_000 }, (_, index) => literal(index));
  const builder = new TermMapBuilder();
  for (const key of keys) builder.update(key, () => key);
  let map = builder.build((same) => same);
  expect(keys.every((key) => map.get(key) === key)).toBe(true);
  for (let index = 0; index < keys.length; index += 2) map = withoutEntry(map, keys[index]);
  expect(keys.every((key, index) => map.get(key) === (index % 2 ? key : undefined))).toBe(true);
});
