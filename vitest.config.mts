import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Loading the engine anew for each file would take longer than most files' tests.
    isolate: false,
    restoreMocks: true,
    // A snapshot that is missing fails too. `vitest run -u FILE` writes them.
    update: 'none',
    experimental: { fsModuleCache: true, fsModuleCachePath: '.cache/vitest' },
    // Time limits only catch a hang: no test judges speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
