// Random edits, branching from old versions too, against nested Maps that are copied whole at each step.
import * as Dataset from '@rdfx/dataset';
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { quad } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';

/** Each path is [graph, subject, predicate, object]. */
function edited(old, verb, paths) {
  const model = structuredClone(old);
  const descend = (path) => path.reduce((map, key) => map.get(key) ?? map.set(key, new Map()).get(key), model);
  if (verb === 'put') for (const path of paths) descend(path.slice(0, 3)).clear();
  for (const path of paths) {
    if (verb === 'remove') descend(path.slice(0, 3)).delete(path[3]);
    else descend(path);
  }
  const prune = (map, depth) => {
    for (const [key, below] of map) if (depth < 3 && !prune(below, depth + 1).size) map.delete(key);
    return map;
  };
  return prune(model, 0);
}

const pathsOf = (map) =>
  [...map].flatMap(([key, below]) => (below.size ? pathsOf(below).map((rest) => [key, ...rest]) : [[key]]));
const toQuad = ([g, s, p, o]) => quad(`x:s${s}`, `x:p${p}`, o, g ? `x:g${g}` : undefined);
const text = (quads) => Array.from(quads, String).join('\n');

it.each([
  ['a description with many predicates', Description, () => Description.description('x:s0'), [0, 0, 60, 1]],
  ['a description with many objects', Description, () => Description.description('x:s0'), [0, 0, 1, 60]],
  ['a small graph', Graph, Graph.graph, [0, 3, 2, 3]],
  ['a graph with many subjects', Graph, Graph.graph, [0, 60, 1, 1]],
  ['a small dataset', Dataset, Dataset.dataset, [2, 2, 1, 2]],
  ['a dataset with many graphs', Dataset, Dataset.dataset, [60, 3, 0, 1]],
])('%s agrees with the model', (_, module, create, limits) => {
  const path = fc.tuple(...limits.map((limit) => fc.nat(limit)));
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom('add', 'add', 'put', 'remove'),
    fc.array(path, { maxLength: 30, size: 'max' }),
    path,
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
      const versions = [[create(), new Map()]];
      for (const [back, verb, paths, probe] of steps) {
        const [before, old] = versions[Math.max(0, versions.length - 1 - back)];
        const [real, model] = [module[verb](before, paths.map(toQuad)), edited(old, verb, paths)];
        versions.push([real, model]);
        const [was, is] = [old, model].map((version) => pathsOf(version).map(String));
        expect(real === before).toBe(is.join(' ') === was.join(' '));
        expect(module.equal(real, before)).toBe(is.sort().join(' ') === was.sort().join(' '));
        expect(module.includes(real, toQuad(probe))).toBe(is.includes(String(probe)));
        if (!module.match) continue;
        const withPart = (position) =>
          text(
            pathsOf(model)
              .filter((kept) => kept[position] === probe[position])
              .map(toQuad),
          );
        expect(text(module.match(real, `x:s${probe[1]}`))).toBe(withPart(1));
        expect(text(module.match(real, null, `x:p${probe[2]}`))).toBe(withPart(2));
        expect(text(module.match(real, null, null, probe[3]))).toBe(withPart(3));
      }
      for (const [real, model] of versions)
        expect([real.size, text(real)]).toEqual([pathsOf(model).length, text(pathsOf(model).map(toQuad))]);
    }),
    { numRuns: 60 },
  );
});
