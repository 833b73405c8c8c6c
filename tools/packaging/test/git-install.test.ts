import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { editingJob, EDITED, FORMATTED, mainJob, MESSY, PRETTY } from './main-job.ts';
import { bin, copyOfRepository, manifestOf, PACKAGES, PRETTIER, projectWith, ROOT, run, typeCheck } from './scratch.ts';

let project;

beforeAll(() => {
  project = projectWith([`git+${pathToFileURL(copyOfRepository())}`, PRETTIER], {
    'main.ts': `${mainJob('rdfx')} import './edit.js';`,
    'edit.ts': editingJob('rdfx'),
    'job.js': mainJob('rdfx'),
    'editing-job.js': editingJob('rdfx'),
    'a.ttl': MESSY,
  });
});

it('gives a working command', () => {
  const rdfx = (...args) => run(project, [bin(project, 'rdfx'), ...args]);
  expect(rdfx('convert', 'a.ttl')).toBe(PRETTY);
  expect(rdfx('--version').trim()).toBe(manifestOf(join(ROOT, 'packages', 'cli')).version);
  expect(rdfx('vocab', 'a.ttl', '--namespace', 'http://e.org/')).toContain('from "rdfx/iri"');
});

it('gives the libraries as rdfx/<name>, with their types', () => {
  expect(run(project, ['node', '-p', "require('./job.js').result"])).toBe(`${PRETTY}\n`);
  expect(run(project, ['node', '-p', "require('./editing-job.js').result"])).toBe(`${EDITED}\n`);
  expect(typeCheck(project)).toBe('');
});

it('has an entry for every package but the command', () => {
  const entries = PACKAGES.filter((name) => name !== 'cli').map((name) => `./${name}`);
  expect(Object.keys(manifestOf(join(project, 'node_modules', 'rdfx')).exports)).toEqual(
    expect.arrayContaining(entries),
  );
});

it('gives the Prettier plugin', () => {
  expect(run(project, [bin(project, 'prettier'), '--plugin', 'rdfx/prettier-plugin', 'a.ttl'])).toBe(FORMATTED);
});

it('has what the command loads on demand', () => {
  const { dependencies } = manifestOf(join(ROOT, 'packages', 'cli'));
  const thirdParty = Object.keys(dependencies).filter((name) => !name.startsWith('@rdfx/'));
  expect(Object.keys(manifestOf(ROOT).dependencies).sort()).toEqual(thirdParty.sort());
});
