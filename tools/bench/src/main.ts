// npm run bench -- [--rounds N] [job...]
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sharedFolder } from '@rdfx/test-data';
import { loadSources, scale } from './data.js';
import { JOBS } from './jobs/index.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const jobs = (positionals.length ? positionals : [...JOBS.keys()]).map((name) => {
  const job = JOBS.get(name);
  if (!job) throw new Error(`No job is called ${name}: choose from ${[...JOBS.keys()].join(', ')}`);
  return job;
});

const corpus = sharedFolder('corpus');
const folder = mkdtempSync(join(tmpdir(), 'rdfx-bench-'));
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(
  corpus === undefined ? 'There is no corpus, so this runs on seeded generated data.' : 'This runs on the corpus.',
);
try {
  const sources = loadSources(corpus);
  const files = sources.map((source) => scale(source, 10, folder));
  for (const job of jobs) job({ sources, files, folder, rounds: Number(values.rounds) });
} finally {
  rmSync(folder, { recursive: true });
}
