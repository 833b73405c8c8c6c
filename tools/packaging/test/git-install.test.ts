import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { mainJob, MESSY, PRETTY } from './main-job.ts';
import { bin, copyOfRepository, manifestOf, projectWith, ROOT, run, typeCheck } from './scratch.ts';

let project;

beforeAll(() => {
  const files = { 'main.ts': mainJob('rdfx'), 'job.js': mainJob('rdfx'), 'a.ttl': MESSY };
  project = projectWith([`git+${pathToFileURL(copyOfRepository())}`], files);
});

it('gives a working command', () => {
  const rdfx = (...args) => run(project, [bin(project, 'rdfx'), ...args]);
  expect(rdfx('convert', 'a.ttl')).toBe(PRETTY);
  expect(rdfx('--version').trim()).toBe(manifestOf(join(ROOT, 'packages', 'cli')).version);
  expect(rdfx('vocab', 'a.ttl', '--namespace', 'http://e.org/')).toContain('from "rdfx/iri"');
});

it('gives the libraries as rdfx/<name>, with their types', () => {
  expect(run(project, ['node', '-p', "require('./job.js').result"])).toBe(`${PRETTY}\n`);
  expect(typeCheck(project)).toBe('');
});
