import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/rdfx.js', import.meta.url));
export const PREFIX = '@prefix : <http://e.org/> .\n';

/** A temporary folder with these files, and ways to run the built command in it. */
export function folderWith(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'rdfx-cli-')));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity, env: { ...process.env, NO_COLOR: '', TERM: 'xterm' } };
  const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
  return {
    path: (name = '') => join(cwd, name),
    list: () => readdirSync(cwd).sort(),
    read: (name, encoding = 'utf8') => readFileSync(join(cwd, name), encoding),
    rdfx: (args, input = '') =>
      outcome(
        spawnSync(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], { ...options, input }),
      ),
    /** Runs a line of bash in which `$RDFX` is the command. */
    shell: (line) =>
      outcome(
        spawnSync('bash', ['-o', 'pipefail', '-c', line], {
          ...options,
          env: { ...options.env, RDFX: `${process.execPath} ${BIN}` },
        }),
      ),
    start: (args) => spawn(process.execPath, [BIN, ...args.split(' ')], { cwd }),
  };
}

export function success(stdout) {
  return { status: 0, stdout, stderr: '' };
}

export function manyTriples(count) {
  return Array.from({ length: count }, (_, n) => `<http://e.org/s${n}> <http://e.org/p> "value ${n}" .\n`).join('');
}
