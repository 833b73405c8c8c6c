import { defineConfig } from 'vitest/config';

// Shared by every workspace package: vitest finds it by walking up from the package's folder.
export default defineConfig({
  test: {
    include: ['{src,test}/**/*.test.ts'],
    // Only a guard against hangs. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run as Node loads them for users, which is also several times faster.
    server: { deps: { external: [/\/dist\//] } },
  },
});
