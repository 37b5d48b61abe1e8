import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Loading the engine anew for each file would take longer than most files' tests.
    isolate: false,
    restoreMocks: true,
    experimental: { fsModuleCache: true, fsModuleCachePath: '.cache/vitest' },
    // Time limits only catch a hang: no test judges speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
