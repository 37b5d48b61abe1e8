import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../support/check';
import { CLI, run, tempFolder } from '../support/cli';

test('bytecode is kept while V8 takes it, and replaced when it does not', () => {
  const folder = tempFolder();
  for (const name of ['cli.js', 'check.js']) copyFileSync(join(dirname(CLI), name), join(folder, name));
  const check = () =>
    spawnSync(process.execPath, [join(folder, 'cli.js'), 'check', '-'], { input: example('orbit.opm') })
      .status;
  expect(check()).toBe(0);
  const cache = join(folder, 'bytecode', readdirSync(join(folder, 'bytecode'))[0]);
  const { ino } = statSync(cache);
  expect([check(), statSync(cache).ino]).toEqual([0, ino]);
  writeFileSync(cache, 'stale');
  expect(check()).toBe(0);
  expect(statSync(cache).size).toBeGreaterThan(10_000);
});

test.each(['--format sarif', '--format=sarif'])("%s runs the bundle that has the rules' help", (option) => {
  const { stdout } = run(['check', ...option.split(' '), '-'], { input: example('mistakes.opm') });
  expect(JSON.parse(stdout).runs[0].tool.driver.rules[0].help.markdown).toContain('Right:');
});
