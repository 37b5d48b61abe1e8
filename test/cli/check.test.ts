import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';

const clean = example('orbit.opm');
const inMetres = clean.replace(/-159.315800 +\[km]/, '-159315.800 [m]');

const folderWith = (files) => ({ cwd: writeFiles(tempFolder(), files) });

test('a clean file prints nothing but its summary', () => {
  expect(run(['check', 'a.opm'], folderWith({ 'a.opm': clean }))).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'Checked 1 file: no errors.\n',
  });
});

test('a finding is shown under its line', () => {
  const { status, stdout, stderr } = run(['check', '-'], { input: inMetres });
  const [headline, line, carets] = stdout.split('\n');
  expect(status).toBe(1);
  expect(headline).toMatch(/^-:14:34: error: X must be in \[km], not \[m]\. \[wrong-unit]$/);
  expect(line.slice(carets.indexOf('^'), carets.length)).toBe('[m]');
  expect(stderr).toContain('--fix would mend 1.');
});

test('JSON counts lines and columns from 1, and content decides the encoding', () => {
  const folder = folderWith({ 'a.txt': inMetres, 'b.opm': converted(clean, 'xml') });
  const diagnostic = { rule: 'wrong-unit', severity: 'error', message: 'X must be in [km], not [m].' };
  const place = { line: 14, column: 34, endLine: 14, endColumn: 37 };
  expect(JSON.parse(run(['check', '--format', 'json', 'a.txt', 'b.opm'], folder).stdout)).toMatchObject({
    files: [
      {
        path: 'a.txt',
        type: 'OPM',
        version: '3.0',
        encoding: 'kvn',
        diagnostics: [{ ...diagnostic, ...place, fixable: true }],
      },
      { path: 'b.opm', type: 'OPM', version: '3.0', encoding: 'xml', diagnostics: [] },
    ],
  });
});

test('a warning fails only with --strict', () => {
  const input = clean.replace('EME2000', 'HOUSE_FRAME');
  expect(run(['check', '-'], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('warning'),
  });
  expect(run(['check', '--strict', '-'], { input }).status).toBe(1);
});

test('--fix makes the safe fixes and reports the rest', () => {
  const folder = folderWith({ 'a.opm': inMetres.replace('= -0.098', '= 0.098') });
  const { status, stdout } = run(['check', '--fix', '--format', 'json', 'a.opm'], folder);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files[0].diagnostics).toMatchObject([{ fixable: false }]);
  expect(readFileSync(join(folder.cwd, 'a.opm'), 'utf8')).toMatch(/= -159.315800 +\[km][^]*= 0.098/);
});

test('--fix turns standard input into standard output', () => {
  const { status, stdout } = run(['check', '--fix', '-'], { input: inMetres });
  expect(status).toBe(0);
  expect(stdout.split(/ +/)).toEqual(clean.split(/ +/));
});

test('a folder is reported in the order of its names, however many files it has', () => {
  const names = Array.from({ length: 3000 }, (_, at) => `in/${String(at).padStart(4, '0')}.opm`);
  const files = names.map((name, at) => [name, at % 7 === 0 ? inMetres : clean]);
  const folder = folderWith({ ...Object.fromEntries(files), 'in/notes.txt': 'Call the partner.' });
  const { status, stdout, stderr } = run(['check', '--format', 'json', 'in'], folder);
  const reports = JSON.parse(stdout).files.map(({ path, diagnostics }) => [path, diagnostics.length]);
  expect(reports).toEqual(names.map((name, at) => [name, at % 7 === 0 ? 1 : 0]));
  expect(stderr).toBe(
    'Checked 3,000 files: 429 errors, 0 warnings. --fix would mend 429. Passed over 1 other file.\n',
  );
  expect(status).toBe(1);
});

test.each([
  [[], 'Usage'],
  [['chek'], 'did you mean check?'],
  [['check'], 'Name at least one file'],
  [['check', '--format', 'yaml', 'a'], '--format'],
  [['check', '--fast', 'a'], '--fast'],
  [['check', 'absent.opm'], 'no such file'],
])('%j exits with 2, and says why', (args, cause) => {
  expect(run(args, folderWith({}))).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('files just below and above the size that is read at once are read to their ends', () => {
  const ofSize = (size) => inMetres.replace('EPOCH ', `${'\n'.repeat(size - inMetres.length)}$&`);
  const sizes = [2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1000];
  const folder = folderWith(Object.fromEntries(sizes.map((size) => [`in/${size}.opm`, ofSize(size)])));
  const { files } = JSON.parse(run(['check', '--format', 'json', './in/'], folder).stdout);
  expect(files.map(({ path, diagnostics }) => [path, diagnostics.map(({ line }) => line)])).toEqual(
    sizes.map((size) => [join('in', `${size}.opm`), [14 + size - inMetres.length]]),
  );
});
