// npm run fuzz -- [--minutes 10] [--seed N]
import { parseArgs } from 'node:util';
import { outsideTrials } from './outside-trials.js';
import { TRIALS } from './trials.js';

const MAX_FAILURES = 5;
const { values } = parseArgs({ options: { minutes: { type: 'string', default: '10' }, seed: { type: 'string' } } });
const firstSeed = Number(values.seed ?? Date.now() % 1e9);
const deadline = Date.now() + Number(values.minutes) * 60_000;

const trials = Object.entries({ ...TRIALS, ...outsideTrials() });
let seed = firstSeed;
let failures = 0;
do {
  for (const [name, trial] of trials) {
    try {
      trial(seed);
    } catch (error) {
      failures++;
      console.error(`FAIL with --seed ${seed}: ${name}\n${String(error)}\n`);
    }
  }
  // Oxigraph's memory is freed by finalizers, which run only between tasks.
  if (++seed % 100 === 0) await new Promise((resolve) => setImmediate(resolve));
} while (Date.now() < deadline && failures < MAX_FAILURES);
console.log(`fuzz: ${seed - firstSeed} seeds from ${firstSeed}, ${failures} failed`);
process.exitCode = failures ? 1 : 0;
