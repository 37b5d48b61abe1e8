import { defineConfig } from 'vitest/config';

const FOLDERS = ['unit', 'grammar', 'protocol', 'cli'];

/** Files that go through many generated cases, large inputs or many processes. Name a new one *.sweep.test.ts. */
const SWEEPS = [
  ...FOLDERS.map((folder) => `test/${folder}/**/*.sweep.test.ts`),
  'test/cli/changing-files.test.ts',
  'test/cli/check-options.test.ts',
  'test/cli/compare.test.ts',
  'test/cli/configuration.test.ts',
  'test/cli/convert.test.ts',
  'test/cli/events.test.ts',
  'test/cli/forms.test.ts',
  'test/cli/inspect-long.test.ts',
  'test/cli/limits.test.ts',
  'test/cli/nothing-lost.test.ts',
  'test/cli/shared-folders.test.ts',
  'test/cli/windows.test.ts',
  'test/protocol/diagnostics.test.ts',
  'test/protocol/fix-counts.test.ts',
  'test/protocol/forms.test.ts',
  'test/protocol/preview.test.ts',
  'test/unit/convert/every-keyword.test.ts',
  'test/unit/convert/properties.test.ts',
  'test/unit/convert/tle.test.ts',
  'test/unit/document/batches.test.ts',
  'test/unit/document/open-document.test.ts',
  'test/unit/document/properties.test.ts',
  'test/unit/document/segment-rules.test.ts',
  'test/unit/features/completion-writing.test.ts',
  'test/unit/features/explain.test.ts',
  'test/unit/features/find-time.test.ts',
  'test/unit/features/fixes.test.ts',
  'test/unit/features/format.test.ts',
  'test/unit/features/growth.test.ts',
  'test/unit/features/obligation.test.ts',
  'test/unit/features/outline.test.ts',
  'test/unit/formats/json-round-trip.test.ts',
  'test/unit/message/reordering.test.ts',
  'test/unit/model.test.ts',
  'test/unit/rules/mutations.test.ts',
  'test/unit/rules/safe-fixes.test.ts',
  'test/unit/xml/well-formed.test.ts',
];

/** `npm test` runs the mode `quick`, and `npm run test:sweeps` the rest. Without a mode, any file can be named. */
const SELECTIONS: Record<string, { include: string[]; exclude?: string[] }> = {
  quick: { include: FOLDERS.map((folder) => `test/${folder}/**/*.test.ts`), exclude: SWEEPS },
  sweeps: { include: SWEEPS },
};

export default defineConfig(({ mode }) => ({
  test: {
    ...(SELECTIONS[mode] ?? { include: ['test/**/*.test.ts'] }),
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
}));
