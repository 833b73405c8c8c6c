// Rehearses releases on a copy of the repository, against a registry on this machine that has no uplink.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { MESSY, PRETTY } from './main-job.ts';
import { bin, commitAll, copyOfRepository, folderWith, manifestOf, PACKAGES, projectWith, run } from './scratch.ts';

let server, registry, repository, toRehearsal;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

async function startRegistry() {
  const port = await freePort();
  const config = {
    storage: './storage',
    auth: { htpasswd: { file: './htpasswd' } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  const home = projectWith(['verdaccio@6.8.0'], { 'config.yaml': JSON.stringify(config) });
  server = spawn(bin(home, 'verdaccio'), ['--config', 'config.yaml', '--listen', `127.0.0.1:${port}`], {
    cwd: home,
    stdio: 'ignore',
  });
  registry = `http://127.0.0.1:${port}/`;
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 120_000, interval: 250 });
}

/** The registry's versions of each package. */
async function published() {
  const versionsOf = async (name) => {
    const response = await fetch(`${registry}@rdfx%2f${name}`, { headers: { connection: 'close' } });
    return [name, Object.keys((await response.json()).versions)];
  };
  return Object.fromEntries(await Promise.all(PACKAGES.map(versionsOf)));
}

function release() {
  // Nothing is published unless every tool that could do it is aimed at the rehearsal's registry.
  for (const program of ['npm', bin(repository, 'pnpm')]) {
    for (const key of ['registry', '@rdfx:registry']) {
      expect(run(repository, [program, 'config', 'get', key], toRehearsal).trim()).toBe(registry);
    }
  }
  for (const name of PACKAGES)
    expect(manifestOf(join(repository, 'packages', name)).publishConfig?.registry).toBeUndefined();
  run(repository, ['npm', 'run', 'release'], toRehearsal);
}

beforeAll(async () => {
  await startRegistry();
  const npmrc = `registry=${registry}\n@rdfx:registry=${registry}\n${registry.slice('http:'.length)}:_authToken=rehearsal\n`;
  toRehearsal = { npm_config_userconfig: join(folderWith({ npmrc }), 'npmrc'), npm_config_registry: registry };
  toRehearsal.NPM_CONFIG_USERCONFIG = toRehearsal.npm_config_userconfig;
  toRehearsal.NPM_CONFIG_REGISTRY = registry;

  repository = copyOfRepository();
  // Changesets that wait for the next real release would move other packages too.
  for (const file of readdirSync(join(repository, '.changeset'))) {
    if (file.endsWith('.md')) rmSync(join(repository, '.changeset', file));
  }
  commitAll(repository);
});

afterAll(() => server?.kill());

it('runs the main job on a fresh clone, with nothing but the result on standard output', () => {
  writeFileSync(join(repository, 'a.ttl'), MESSY);
  expect(run(repository, ['npm', 'start', '--', 'convert', 'a.ttl'])).toBe(PRETTY);
});

it('publishes every package, and then a patch to @rdfx/turtle that leaves the others alone', async () => {
  const version = (name) => manifestOf(join(repository, 'packages', name)).version;
  const first = Object.fromEntries(PACKAGES.map((name) => [name, [version(name)]]));
  run(repository, ['npm', 'run', 'build']);
  release();
  expect(await published()).toEqual(first);

  writeFileSync(join(repository, '.changeset', 'rehearsal.md'), "---\n'@rdfx/turtle': patch\n---\n\nRehearse.\n");
  run(repository, ['npm', 'run', 'changeset', '--', 'version']);
  commitAll(repository);
  release();
  const patched = first.turtle[0].replace(/\d+$/, (patch) => Number(patch) + 1);
  expect(await published()).toEqual({ ...first, turtle: [...first.turtle, patched] });

  // Only the scope comes from the rehearsal's registry, which has no commander.
  const project = projectWith(['@rdfx/cli'], { '.npmrc': `@rdfx:registry=${registry}\n`, 'a.ttl': MESSY });
  expect(manifestOf(join(project, 'node_modules', '@rdfx', 'turtle')).version).toBe(patched);
  expect(run(project, [bin(project, 'rdfx'), 'convert', 'a.ttl'])).toBe(PRETTY);
});
