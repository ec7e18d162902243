import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'scripts/build-grammar.js',
    // Many tests start perl or the built command. The limit only ends a hang: no test measures speed.
    testTimeout: 180_000,
  },
});
