import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';

const tidy = example('orbit.opm');
const untidy = tidy.replace(/ +/g, ' ');

test('--check lists what would change, and format changes only that', () => {
  const files = { 'a.opm': untidy, 'b.opm': tidy, 'c.xml': '<a><b/></a>' };
  const cwd = writeFiles(tempFolder(), files);
  const contents = () => Object.keys(files).map((name) => readFileSync(join(cwd, name), 'utf8'));

  expect(run(['format', '--check', '.'], { cwd })).toMatchObject({ status: 1, stdout: 'a.opm\n' });
  expect(contents()).toEqual(Object.values(files));
  expect(run(['format', '.'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect(contents()).toEqual([tidy, tidy, files['c.xml']]);
  expect(run(['format', '--check', '.'], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('standard input goes to standard output, changed or not', () => {
  for (const input of [tidy, untidy])
    expect(run(['format', '-'], { input })).toMatchObject({ status: 0, stdout: tidy, stderr: '' });
});

test('what is not a message is refused', () => {
  expect(run(['format', '-'], { input: 'Dear all,\n' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot format'),
  });
});
