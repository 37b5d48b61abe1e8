import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { safeStem } from '../../server/src/disk/output-names';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';

const [OPM, OEM] = [example('orbit.opm'), example('ephemeris.oem')];

function folderWith(files: Record<string, string>) {
  const cwd = tempFolder();
  mkdirSync(join(cwd, 'in/later'), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, 'in', name), text);
  const contents = (folder: string) =>
    Object.fromEntries(
      readdirSync(join(cwd, folder), { withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ name }) => [name, readFileSync(join(cwd, folder, name), 'utf8')]),
    );
  return { cwd, contents };
}

test('each file gets a result of its own, and a second run replaces those', () => {
  const { cwd, contents } = folderWith({ 'a.opm': OPM, 'later/a.oem': OEM, 'notes.txt': 'Not ours.' });
  for (let attempt = 0; attempt < 2; attempt++) {
    const { status, stderr } = run(['convert', 'in', '--to', 'xml', '--out-dir', 'in/xml'], { cwd });
    expect([status, stderr.split('\n').at(-2)]).toEqual([
      0,
      'Converted 2 of 2 files. Passed over 1 other file.',
    ]);
    expect(contents('in/xml')).toEqual({ 'a.xml': converted(OPM, 'xml'), 'a-2.xml': converted(OEM, 'xml') });
  }
});

test('a refused file is named, and the others are done, each with the extension of its type', () => {
  const { cwd, contents } = folderWith({ 'bad.opm': example('mistakes.opm'), 'b.txt': OEM });
  const { status, stderr } = run(['convert', 'in', '--out-dir', 'out'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain(`${join('in', 'bad.opm')} was not converted.`);
  expect(contents('out')).toEqual({ 'b.oem': converted(OEM, 'kvn') });
});

test('among the inputs, no file is replaced', () => {
  const { cwd, contents } = folderWith({ 'a.opm': OPM, 'a.xml': 'Mine.' });
  expect(run(['convert', 'in/a.opm', '--to', 'xml', '--out-dir', 'in'], { cwd }).status).toBe(0);
  expect(contents('in')).toEqual({ 'a.opm': OPM, 'a.xml': 'Mine.', 'a-2.xml': converted(OPM, 'xml') });
});

test.each([
  ['ISS (ZARYA)', 'ISS_ZARYA_'],
  ['../../etc/passwd', 'etc_passwd'],
  ['NUL', '_NUL'],
  ['..', 'message'],
])('%s names a file as %s', (text, stem) => expect(safeStem(text)).toBe(stem));
