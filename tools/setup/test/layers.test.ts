import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint({ cwd: fileURLToPath(new URL('../../..', import.meta.url)) });

async function brokenRules(name, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/index.ts` });
  return messages
    .map(({ ruleId, message }) => ruleId ?? message)
    .filter((rule) => !rule.startsWith('@typescript-eslint/'));
}

it.each([
  ['iri', "import '@rdfx/term';"],
  ['term', "export type { PrefixMap } from '@rdfx/prefixmap';"],
  ['term', "import '@rdfx/iri/dist/iri.js';"],
  ['term', "import '../../iri/src/iri.js';"],
  ['term', "void import('@rdfx/graph');"],
  ['term', "import 'node:fs';"],
  ['term', "import 'fs';"],
  ['term', "import 'n3';"],
  ['term', 'Buffer.from([]);'],
  ['term', "import '@rdfx/graph/internal';"],
  ['mapper', "import '@rdfx/dataset';"],
  ['query', "import '@rdfx/turtle';"],
  ['turtle', "import '@rdfx/query';"],
  ['patch', "import '@rdfx/mapper';"],
  ['prettier-plugin', "import 'prettier';"],
])('the lint refuses in @rdfx/%s: %s', async (name, code) => {
  expect(await brokenRules(name, code)).toContainEqual(expect.stringMatching(/^no-restricted-/));
});

it('the lint allows a layer below', async () => {
  expect(await brokenRules('term', "import '@rdfx/iri';")).toEqual([]);
  expect(await brokenRules('graph', "import '@rdfx/term/internal';")).toEqual([]);
});

it('the lint refuses nested ternaries and tangled functions', async () => {
  expect(await brokenRules('term', 'export const f = (a, b) => (a ? 1 : b ? 2 : 3);')).toEqual(['no-nested-ternary']);
  const branches = Array.from({ length: 15 }, (_, index) => `if (a === ${index}) return ${index};`).join('');
  expect(await brokenRules('term', `export function f(a) { ${branches} }`)).toEqual(['complexity']);
});
