import { expect, it } from 'vitest';
import { TRIALS } from '../dist/trials.js';

it.each(Object.entries(TRIALS))('%s', (name, trial) => {
  const seeds = name.includes('edit') ? 400 : 1000;
  for (let seed = 0; seed < seeds; seed++) expect(() => trial(seed), `seed ${seed}`).not.toThrow();
});
