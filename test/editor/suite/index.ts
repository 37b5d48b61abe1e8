import { Mocha } from 'mocha';

/** VS Code calls this inside its extension host. */
export async function run() {
  const mocha = new Mocha({ timeout: 90_000, color: false });
  // Defines `describe` and `it` for tests that are bundled, and so have no file for Mocha to load.
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  await import('./editing');
  await import('./documents');
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} editor tests failed.`);
}
