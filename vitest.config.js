import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Shared by every workspace package: vitest finds it by walking up from the package's folder.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('vitest.setup.js', import.meta.url))],
    // Only a guard against hangs. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run as Node loads them for users, which is also several times faster.
    server: { deps: { external: [/\/dist\//] } },
  },
});
