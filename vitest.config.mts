import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Time limits only catch a hang: no test judges speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
