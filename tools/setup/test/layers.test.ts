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
])('the lint refuses in @rdfx/%s: %s', async (name, code) => {
  expect(await brokenRules(name, code)).toContainEqual(expect.stringMatching(/^no-restricted-/));
});

it('the lint allows a layer below', async () => {
  expect(await brokenRules('term', "import '@rdfx/iri';")).toEqual([]);
});
