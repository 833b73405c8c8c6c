import fc from 'fast-check';
import { expect } from 'vitest';

// Seeded, so that a run can fail only because the code changed.
fc.configureGlobal({ seed: 20_261_221, numRuns: 300 });

expect.extend({
  /** Errors are told apart by `code`, so tests do the same. */
  toFailWith(work, code, message = /./) {
    try {
      work();
    } catch (error) {
      return {
        pass: error.code === code && message.test(error.message),
        message: () => `Expected ${code} and ${message}, got ${error.code}: ${error.message}`,
      };
    }
    return { pass: false, message: () => `Expected ${code}, but nothing was thrown` };
  },
});
