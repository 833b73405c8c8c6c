import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { examplesOf } from '../dist/examples.js';
import { packageNames, pages, ROOT } from '../dist/pages.js';

const FOLDER = join(ROOT, 'tools', 'manual', 'temp', 'examples');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const examples = pages().flatMap((page) =>
  examplesOf(read(page)).map((example) => {
    const name = `${page}:${example.line}`;
    return { ...example, name, path: join(FOLDER, `${name.replace(/\W/g, '-')}.ts`) };
  }),
);
let program;

function optionsOfNewProject() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--init'], { cwd: FOLDER });
  const { config } = ts.readConfigFile(join(FOLDER, 'tsconfig.json'), ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, FOLDER).options;
}

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync(join(ROOT, 'examples'), join(FOLDER, 'examples'), { recursive: true });
  for (const { path, code } of examples) writeFileSync(path, code);
  program = ts.createProgram([...examples.map(({ path }) => path), join(ROOT, 'tools/manual/src/untyped.d.ts')], {
    ...optionsOfNewProject(),
    types: ['node'],
  });
}, 120_000);

it('compiles the examples as strictly as a new project does', () => {
  expect(program.getCompilerOptions()).toMatchObject({ strict: true, noUncheckedIndexedAccess: true });
});

it.each(examples)('the example at $name compiles, and prints what the page says', ({ path, output }) => {
  const source = program.getSourceFile(path);
  const faults = ts.getPreEmitDiagnostics(program, source);
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('');
  program.emit(source);
  const printed = execFileSync(process.execPath, [path.replace(/ts$/, 'js')], { cwd: FOLDER, encoding: 'utf8' });
  const withoutBlankLines = (text) => text.replace(/\n+/g, '\n');
  expect(withoutBlankLines(printed)).toBe(withoutBlankLines(output));
});

it.each(pages())('the links of %s lead somewhere', (page) => {
  const targets = read(page).match(/(?<=\]\()(?!https?:|#)[^)#]+/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

const libraries = packageNames().filter((name) => name !== 'cli');

it.each(libraries)('the API of @rdfx/%s has no `any`, and its README names every function', async (name) => {
  expect(read(`packages/${name}/etc/${name}.api.md`)).not.toMatch(/\bany\b/);
  const readme = read(`packages/${name}/README.md`);
  const exported = Object.keys(await import(`@rdfx/${name}`));
  expect(exported.filter((item) => /^[a-z]/.test(item) && !new RegExp(`\`${item}[\`(]`).test(readme))).toEqual([]);
});

it('the page on errors has every code', () => {
  const built = libraries
    .flatMap((name) => readdirSync(join(ROOT, 'packages', name, 'dist')).map((file) => `packages/${name}/dist/${file}`))
    .filter((path) => /\/node[^/]*\.js$/.test(path))
    .map(read)
    .join('');
  const codes = new Set(built.match(/(?<=')(?:[A-Z]+(?:_[A-Z]+)+|CLOSED)(?=')/g));
  expect(codes).toContain('UNDEFINED_PREFIX');
  expect([...codes].filter((code) => !read('docs/errors.md').includes(`\`${code}\``))).toEqual([]);
});
