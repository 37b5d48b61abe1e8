import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { ELEMENTS, tableOf, TLE } from '../support/element-sets';

const FILES = {
  'a.opm': example('orbit.opm'),
  'b.txt': TLE.replace('89349', '89340'),
  'c.csv': tableOf([ELEMENTS, { ...ELEMENTS, INCLINATION: '198.2' }]),
  'd.json': converted(example('tracking.tdm'), 'json'),
  'package.json': '{ "name": "unrelated" }',
  'script.py': `LINES = """\n${TLE}"""\n`,
};

function folder() {
  const cwd = tempFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test('check takes every format of a folder, and shows each finding in its own file', () => {
  const { status, stdout, stderr } = run(['check', '.'], { cwd: folder() });
  expect(stdout.split('\n').filter((line) => /^\S/.test(line))).toEqual([
    "b.txt:3:69: error: The checksum is 0, but the line's digits give 9. [unreadable-entry]",
    expect.stringMatching(/^c\.csv:3:\d+: error: INCLINATION .*\[out-of-range\]$/),
  ]);
  expect(stdout).toContain('    3 | 2 99123  98.2000');
  expect([status, stderr]).toEqual([
    1,
    'Checked 4 files: 2 errors, 0 warnings. Passed over 2 other files.\n',
  ]);
});

test('--fix and format leave them as they are, and say so of one that is named', () => {
  const cwd = folder();
  expect(run(['check', '--fix', '.', 'c.csv'], { cwd }).stderr.match(/.*left as it is.*/g)).toEqual([
    'c.csv is left as it is: only KVN and XML can be fixed, not CSV.',
  ]);
  const formatted = run(['format', '.', 'b.txt'], { cwd });
  expect([formatted.status, formatted.stderr.match(/.*left as it is.*/g)]).toEqual([
    2,
    ['Cannot format b.txt. It is left as it is: only KVN and XML are laid out, not TLE.'],
  ]);
  for (const name of ['b.txt', 'c.csv', 'd.json'])
    expect(readFileSync(join(cwd, name), 'utf8')).toBe(FILES[name]);
  expect(run(['check', '--fix', '-'], { input: TLE })).toMatchObject({ status: 0, stdout: TLE });
});

test('inspect names each of several files, and shows nothing that a reader supplied as a header', () => {
  const cwd = folder();
  const { messages } = JSON.parse(run(['inspect', '.', '--format', 'json'], { cwd }).stdout);
  expect(messages.map(({ path, type, encoding, format }) => [path, type, encoding ?? format])).toEqual([
    ['a.opm', 'OPM', 'kvn'],
    ['b.txt', 'OMM', 'tle'],
    ['c.csv', 'OMM', 'csv'],
    ['c.csv', 'OMM', 'csv'],
    ['d.json', 'TDM', 'json'],
  ]);
  expect(messages[1]).not.toHaveProperty('creationDate');
  const { status, stdout, stderr } = run(['inspect', 'a.opm', 'package.json', 'b.txt'], { cwd });
  expect(stdout).toMatch(/^==> a\.opm <==\nOrbit Parameter[^]*\n\n==> b\.txt <==\n.*\(OMM 3\.0, TLE\)\n/);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^package\.json: JSON must have/)]);
});
