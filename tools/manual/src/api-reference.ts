// npm run docs:api: turns the api-extractor models into Markdown pages in docs/api/.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageNames, ROOT } from './pages.js';

const models = join(ROOT, 'tools', 'manual', 'temp', 'models');
rmSync(models, { recursive: true, force: true });
for (const name of packageNames()) {
  const folder = join(ROOT, 'packages', name);
  const model = `${name}.api.json`;
  if (existsSync(join(folder, 'api-extractor.json'))) cpSync(join(folder, 'temp', model), join(models, model));
}

const manifest = createRequire(import.meta.url).resolve('@microsoft/api-documenter/package.json');
const documenter = join(manifest, '..', 'bin', 'api-documenter');
execFileSync(process.execPath, [documenter, 'markdown', '-i', models, '-o', join(ROOT, 'docs', 'api')], {
  stdio: 'inherit',
});
console.log('The API reference starts at docs/api/index.md');
