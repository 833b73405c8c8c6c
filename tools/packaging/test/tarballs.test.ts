import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { editingJob, EDITED, FORMATTED, mainJob, MESSY, PRETTY } from './main-job.ts';
import { bin, LIBRARIES, manifestOf, pack, PACKAGES, PRETTIER, projectWith, ROOT, run, typeCheck } from './scratch.ts';

const TOOLS = join(ROOT, 'tools', 'packaging');

/** For each library, an expression that uses it as `x`, and what that gives. */
const USES = {
  iri: ["String(x.resolve('../c', 'http://e.org/a/b'))", 'http://e.org/c'],
  term: ['x.literal(1.5).value', '1.5E0'],
  prefixmap: ["x.shrink(x.prefixMap({ ex: 'http://e.org/' }), 'http://e.org/a')", 'ex:a'],
  description: ["x.description('urn:s', 'urn:p', [1, 2]).size", '2'],
  graph: ['x.list([1, 2]).graph.size', '4'],
  dataset: ["x.graphNames(x.dataset(['urn:s', 'urn:p', 1, 'urn:g'])).join()", 'urn:g'],
  turtle: ["x.write(x.parse('<urn:s> <urn:p> 1 .').quads).trim()", '<urn:s> <urn:p> 1 .'],
  query: ["x.variables('who').who.termType", 'Variable'],
  patch: ['typeof x.toSparqlUpdate', 'function'],
  mapper: ["x.shape({ name: x.one('urn:name', x.string) }).fields.size", '1'],
};

function withLayersBelow(name) {
  const { dependencies = {} } = manifestOf(join(ROOT, 'packages', name));
  const below = PACKAGES.filter((other) => `@rdfx/${other}` in dependencies);
  return [...new Set([name, ...below.flatMap(withLayersBelow)])];
}

let tarballs;
beforeAll(() => void (tarballs = pack()));

describe.each(PACKAGES)('@rdfx/%s', (name) => {
  const [use, result] = USES[name] ?? [];
  let project, installed;

  beforeAll(() => {
    const main = `import * as x from '@rdfx/${name}';\nexport const result: unknown = ${use};`;
    const peers = name === 'prettier-plugin' ? [PRETTIER] : [];
    project = projectWith([...withLayersBelow(name).map((layer) => tarballs[layer]), ...peers], {
      'main.ts': main,
      'a.ttl': MESSY,
    });
    installed = join(project, 'node_modules', '@rdfx', name);
  });

  it('passes publint', () => {
    expect(run(TOOLS, [bin(TOOLS, 'publint'), 'run', '--strict', tarballs[name]])).not.toMatch(/Errors|Warnings/);
  });

  it('holds only its build, types, maps that resolve, README and licence', () => {
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name).slice(installed.length + 1));
    const others = files.filter((file) => !/^(dist|bin)\/.*\.(js|js\.map|d\.ts)$/.test(file));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    for (const file of files.filter((path) => /^dist.*\.js$/.test(path))) {
      const [, mapName] = /sourceMappingURL=(.*)/.exec(readFileSync(join(installed, file), 'utf8'));
      const { sources, sourcesContent } = JSON.parse(readFileSync(join(installed, dirname(file), mapName), 'utf8'));
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length);
      // A build whose source is gone is left over from an earlier one.
      expect(sources.filter((source) => !existsSync(join(ROOT, 'packages', name, dirname(file), source)))).toEqual([]);
    }
  });

  if (name === 'cli') {
    it('runs the main job', () => {
      expect(run(project, [bin(project, 'rdfx'), 'convert', 'a.ttl'])).toBe(PRETTY);
    });
    return;
  }

  it('passes attw', () => {
    expect(
      run(TOOLS, [bin(TOOLS, 'attw'), '--profile', 'esm-only', '--no-definitely-typed', tarballs[name]]),
    ).toContain('node16 (from ESM)');
  });

  if (name === 'prettier-plugin') {
    it('formats a file in Prettier', () => {
      expect(run(project, [bin(project, 'prettier'), '--plugin', '@rdfx/prettier-plugin', 'a.ttl'])).toBe(FORMATTED);
    });
    return;
  }

  it('works by import and by require, with just the layers below it', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['@rdfx']);
    const print = `console.log(String(${use}))`;
    expect(run(project, ['node', '--input-type=module', '-e', `import * as x from '@rdfx/${name}'; ${print}`])).toBe(
      `${result}\n`,
    );
    expect(run(project, ['node', '--input-type=commonjs', '-e', `const x = require('@rdfx/${name}'); ${print}`])).toBe(
      `${result}\n`,
    );
  });

  it('compiles in a strict project with no Node types', () => {
    expect(typeCheck(project)).toBe('');
  });
});

describe('other runtimes', () => {
  let project;

  beforeAll(() => {
    const script = `${mainJob('@rdfx')}
      import { loadGraph } from '@rdfx/turtle';
      console.log(result + write(await loadGraph(new Response(result).body)));`;
    project = projectWith(
      LIBRARIES.map((name) => tarballs[name]),
      { 'main.js': script, 'edit.js': `${editingJob('@rdfx')} console.log(result);` },
    );
  });

  it.each([
    ['node@22', ['node']],
    ['node@24', ['node']],
    ['bun', ['bun', '--no-install']],
    ['deno', ['deno', 'run', '--cached-only']],
  ])('%s runs the main job, from a string and from a stream, and edits a document', (runtime, [program, ...args]) => {
    const command = [bin(projectWith([runtime]), program), ...args];
    const outputOf = (script) => run(project, [...command, script], { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });
    expect(outputOf('main.js')).toBe(`${PRETTY}${PRETTY}\n`);
    expect(outputOf('edit.js')).toBe(`${EDITED}\n`);
  });
});
