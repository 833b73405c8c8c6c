// A git URL installs the repository's root, so the root compiles all packages into lib/, as `rdfx/turtle` and so on.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './workspace.js';

const packages = join(root, 'packages');
const lib = join(root, 'lib');

/**
 * Points imports at the sibling folders, and any other mention of a package at its subpath of `rdfx`.
 * @param {string} path
 * @param {string} text
 */
function relinked(path, text) {
  const toLib = relative(dirname(path), lib).replaceAll('\\', '/');
  return text
    .replace(
      /(?<=(?:from |import\()['"])@rdfx\/([\w-]+)(?:\/(internal))?/g,
      (_, name, entry = 'index') => `${toLib}/${name}/src/${entry}.js`,
    )
    .replace(/(?<=')@rdfx\/(?=[\w-]+')/g, 'rdfx/');
}

async function compile() {
  const { default: ts } = await import('typescript');
  const base = ts.readConfigFile(join(root, 'tsconfig.base.json'), (path) => readFileSync(path, 'utf8')).config;
  const compilerOptions = {
    ...base.compilerOptions,
    types: ['node'],
    rootDir: packages,
    outDir: lib,
    paths: Object.fromEntries(
      readdirSync(packages).flatMap((name) => [
        [`@rdfx/${name}`, [join(packages, name, 'src', 'index.ts')]],
        [`@rdfx/${name}/internal`, [join(packages, name, 'src', 'internal.ts')]],
      ]),
    ),
  };
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { compilerOptions, include: ['packages/*/src'] },
    ts.sys,
    root,
  );
  const program = ts.createProgram(fileNames, options);
  const faults = ts.getPreEmitDiagnostics(program);
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));

  rmSync(lib, { recursive: true, force: true });
  program.emit(undefined, (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, path.endsWith('.map') ? text : relinked(path, text));
  });
  // The command reads its version from here.
  const { version } = JSON.parse(readFileSync(join(packages, 'cli', 'package.json'), 'utf8'));
  writeFileSync(join(lib, 'cli', 'package.json'), JSON.stringify({ type: 'module', version }));
  writeFileSync(join(lib, 'cli', 'rdfx.js'), "#!/usr/bin/env node\nimport './src/main.js';\n", { mode: 0o755 });
}

// A contributor's `pnpm install` runs `prepare` too, and has no use for lib/.
const isWorkspaceInstall =
  process.env['npm_lifecycle_event'] === 'prepare' && existsSync(join(root, 'node_modules', '.pnpm'));
if (!isWorkspaceInstall) await compile();
