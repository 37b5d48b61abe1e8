/** The built command line, as a user runs it. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = join(__dirname, '../../dist/cli.js');

export function run(args: string[], { input = undefined, cwd = undefined, env = {} } = {}) {
  const options = { input, cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** Removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
