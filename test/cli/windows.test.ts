/** Under a stand-in with the rules of Windows. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { contentsOf, runAmong, untidyOem } from '../support/stand-ins';

const onWindows = (command, cwd) => runAmong({ windows: true }, command, cwd);

function folderWith(files) {
  const folder = tempFolder();
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test.each(['check --fix a.oem', 'format a.oem', 'convert a.oem --to xml --force -o a.xml'])(
  '%s replaces a large file as it does elsewhere',
  (command) => {
    const files = { 'a.oem': untidyOem(15_000), 'a.xml': 'old' };
    const [there, here] = [folderWith(files), folderWith(files)];
    expect(onWindows(command, there).status).toBe(0);
    run(command.split(' '), { cwd: here });
    expect(contentsOf(there)).toEqual(contentsOf(here));
    expect(contentsOf(there)).not.toEqual(files);
  },
);

test('format says where a large file stops being XML', () => {
  const text = `<oem id="CCSDS_OEM_VERS" version="3.0">\n${'\t\t<!-- a -->\n'.repeat(30_000)}<header></body>`;
  const { status, stderr } = onWindows('format a.xml', folderWith({ 'a.xml': text }));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/after line 30002[^]*Changed 1 of 1/)]);
});

const NAMES = ['a.opm', 'B.OPM', 'ab.txt', '[a] (1).opm', '.c.opm', 'in/d.opm', 'in/deep/e.opm'];
const examples = () => folderWith(Object.fromEntries(NAMES.map((name) => [name, example('orbit.opm')])));

test.each([
  ['*.opm', ['B.OPM', '[a] (1).opm', 'a.opm']],
  ['?.opm ??.*', ['B.OPM', 'a.opm', 'ab.txt']],
  ['[a]?(1).*', ['[a] (1).opm']],
  ['in\\*.opm', ['in/d.opm']],
  ['*\\d.opm', ['in/d.opm']],
  ['in/**/*.opm', ['in/d.opm', 'in/deep/e.opm']],
  ['i?', ['in/d.opm', 'in/deep/e.opm']],
])('%s is expanded', (patterns, paths) => {
  const { status, stdout } = onWindows(`check --format json ${patterns}`, examples());
  expect(JSON.parse(stdout).files.map(({ path }) => path.replaceAll('\\', '/'))).toEqual(paths);
  expect(status).toBe(0);
});

test.each([
  ['check *.oem', 2, /\*\.oem: no such file/],
  ['convert *.opm', 2, /Name one file/],
  ['inspect *.txt', 0, /^$/],
])('%s exits with %i', (command, status, message) => {
  expect(onWindows(command, examples())).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.skipIf(process.platform === 'win32')(
  'elsewhere, a wildcard that the shell has left is part of a name',
  () => {
    expect(run(['check', '*.opm'], { cwd: examples() }).status).toBe(2);
  },
);
