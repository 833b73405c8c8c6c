import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const env = {
  ...process.env,
  PATH: join(root, 'node_modules', '.bin') + delimiter + (process.env['PATH'] ?? ''),
  TURBO_TELEMETRY_DISABLED: '1',
  // The root .npmrc silences npm's banner; the tools below should still report their errors.
  npm_config_loglevel: 'warn',
};

/**
 * Runs a command at the root with the workspace's tools on the path, and exits if it fails.
 * @param {string[]} command
 * @param {import('node:child_process').StdioOptions} stdio
 */
export function run([program, ...args], stdio) {
  // On Windows, installed tools are .cmd files, which only a shell starts.
  const result = spawnSync(program, args, { cwd: root, env, stdio, shell: process.platform === 'win32' });
  if (result.error) console.error(`Could not run ${program}: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 2);
}

/**
 * Runs a set-up command unless its input files are as they were when it last succeeded. It prints to standard error
 * only, and leaves standard input for the real job.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string[]} command
 * @param {boolean} outputExists
 */
function runIfStale(name, inputs, command, outputExists) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules', `.rdfx-${name}`);
  if (outputExists && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  run(command, ['ignore', 2, 2]);
  writeFileSync(stamp, digest);
}

export function ensureInstalled() {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
  const installed = existsSync(join(root, 'node_modules', '.modules.yaml'));
  runIfStale('installed', ['pnpm-lock.yaml'], ['npx', '--yes', packageManager, ...install], installed);
}

/** Builds the published packages. Checking the sources here is much quicker than starting turbo to learn the same. */
export function ensureBuilt() {
  const packages = readdirSync(join(root, 'packages'))
    .map((name) => join('packages', name))
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
  const sources = packages.flatMap((folder) =>
    readdirSync(join(root, folder, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(folder, 'src', file)),
  );
  const built = packages.every((folder) => existsSync(join(root, folder, 'dist')));
  const build = ['turbo', 'run', 'build', '--filter=./packages/*'];
  runIfStale('built', ['pnpm-lock.yaml', 'tsconfig.base.json', 'rollup.config.js', ...sources], build, built);
}
