import { expect, it } from 'vitest';
import { TRIALS } from '../dist/trials.js';

it.each(Object.entries(TRIALS))('%s', (_, trial) => {
  for (let seed = 0; seed < 1000; seed++) expect(() => trial(seed), `seed ${seed}`).not.toThrow();
});
