import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, vi } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, 'packages'));
export const LIBRARIES = PACKAGES.filter((name) => name !== 'cli' && name !== 'prettier-plugin');

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

// A user's shell has none of what npm and pnpm tell their scripts. Registry and proxy settings stay.
const FROM_SCRIPT =
  /^(?:npm_(?!config_)|npm_config_(?:user_agent|local_prefix|loglevel|frozen|verify|recursive)|pnpm_|INIT_CWD$|NODE_PATH$|TURBO_HASH$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_SCRIPT.test(name)));
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(ROOT))
  .join(delimiter);

/** Runs a command, and gives its standard output or throws with all that it said. */
export function run(cwd, [program, ...args], extraEnv = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...env, ...extraEnv },
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(' ')} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

/** The path of a command that is installed in a folder. */
export function bin(folder, name) {
  return join(folder, 'node_modules', '.bin', name);
}

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'rdfx-packaging-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout, with these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'folder-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** A new project with these packages installed by npm. */
export function projectWith(specifiers, files = {}, extraEnv = {}) {
  const project = folderWith({ 'package.json': '{ "private": true, "type": "module" }', ...files });
  run(project, ['npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...specifiers], extraEnv);
  return project;
}

/** Packs every package, and gives the path of each tarball by the name of its folder. */
export function pack() {
  const folder = folderWith();
  run(ROOT, [bin(ROOT, 'pnpm'), '-r', '--filter', './packages/*', 'pack', '--pack-destination', folder]);
  const tarballOf = (name) => join(folder, `rdfx-${name}-${manifestOf(join(ROOT, 'packages', name)).version}.tgz`);
  return Object.fromEntries(PACKAGES.map((name) => [name, tarballOf(name)]));
}

/** The version of Prettier that the plugin is tried with. */
export const PRETTIER = `prettier@${manifestOf(ROOT).devDependencies.prettier}`;

export function commitAll(repository) {
  run(repository, ['git', 'add', '--all']);
  run(repository, ['git', 'commit', '--quiet', '--allow-empty', '--message', 'Rehearse']);
}

/** A new repository with the checkout's files as they are now, committed or not. It has no remote. */
export function copyOfRepository() {
  const copy = folderWith();
  for (const file of run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')) {
    if (!file || !existsSync(join(ROOT, file))) continue;
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    cpSync(join(ROOT, file), join(copy, file));
  }
  run(copy, ['git', 'init', '--quiet', '--initial-branch', 'main']);
  const settings = { 'user.name': 'rdfx', 'user.email': 'rdfx@example.invalid', 'commit.gpgsign': 'false' };
  for (const setting of Object.entries(settings)) run(copy, ['git', 'config', ...setting]);
  commitAll(copy);
  return copy;
}

/** Checks a project's main.ts as strictly as TypeScript can, with no types of Node or of the DOM. */
export function typeCheck(project) {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: false,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  return run(project, [bin(ROOT, 'tsc')]);
}
