import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { example } from '../support/check';
import { CLI, run, tempFolder } from '../support/cli';
import { contentsOf, ORDINARY_USER, runAmong, serverAmong, untidyOem } from '../support/stand-ins';

const [SMALL, LARGE] = [untidyOem(20), untidyOem(15_000)];
const TIDY = expect.stringMatching(/^CCSDS[^\t]+$/);
const WRITERS = ['check --fix a.oem', 'format a.oem', 'convert a.oem --to xml --force -o a.xml'];

function folderWith(text, names = ['a.oem']) {
  const folder = tempFolder();
  for (const name of names) {
    writeFileSync(join(folder, name), text);
    chmodSync(join(folder, name), 0o666);
  }
  chmodSync(folder, 0o777);
  return folder;
}

async function whileReadOnly(folder, act) {
  chmodSync(folder, 0o555);
  try {
    return await act();
  } finally {
    chmodSync(folder, 0o755);
  }
}

async function convertInEditor(standIns, folder) {
  const server = await serverAmong(standIns);
  const uris = [pathToFileURL(join(folder, 'a.oem')).href];
  return server.request('ccsdsNav/convertOnDisk', { uris, to: 'xml', force: true });
}

describe.skipIf(process.platform === 'win32')('in a shared folder', () => {
  // Only the superuser can make a file that belongs to someone else.
  test.runIf(process.getuid?.() === 0).each(WRITERS.slice(0, 2))('%s keeps the group', (command) => {
    const cwd = folderWith(SMALL);
    const [path, owner, group] = [join(cwd, 'a.oem'), 54_000, 54_001];
    chownSync(path, owner, group);
    chmodSync(path, 0o660);
    expect(runAmong({ user: { ...ORDINARY_USER, groups: [group] } }, command, cwd).status).toBe(0);
    expect(contentsOf(cwd)).toEqual({ 'a.oem': TIDY });
    expect(statSync(path)).toMatchObject({ uid: ORDINARY_USER.id, gid: group, mode: 0o100660 });
  });

  test.each([
    ['60 characters', 'a'.repeat(60)],
    ['249 bytes', '軌'.repeat(83)],
  ])('two runs can write at once to names that share %s', (_, stem) => {
    const [first, second] = [`${stem}1.oem`, `${stem}2.oem`];
    const cwd = folderWith(SMALL, [first, second]);
    const command = `"${process.execPath}" "${CLI}" format ${second}`;
    const writer = { call: 'fsyncSync', on: '.ccsds-nav-part', command };
    expect(runAmong({ writer }, `format ${first}`, cwd).status).toBe(0);
    expect(contentsOf(cwd)).toEqual({ [first]: TIDY, [second]: TIDY });
  });

  test.each(WRITERS)('%s names a folder that it may not write to', async (command) => {
    const cwd = folderWith(SMALL);
    const { status, stderr } = await whileReadOnly(cwd, () =>
      runAmong({ user: ORDINARY_USER }, command, cwd),
    );
    expect(stderr).toMatch(/no file can be made in the folder .+: permission denied/);
    expect([status, contentsOf(cwd)]).toEqual([2, { 'a.oem': SMALL }]);
  });

  test('the editor names a folder that it may not write to', async () => {
    const folder = folderWith(SMALL);
    expect(await whileReadOnly(folder, () => convertInEditor({ user: ORDINARY_USER }, folder))).toMatchObject(
      {
        files: [],
        problems: [expect.stringContaining(`no file can be made in the folder ${folder}: permission denied`)],
      },
    );
    expect(contentsOf(folder)).toEqual({ 'a.oem': SMALL });
  });

  test.each(WRITERS)('%s leaves nothing of a write that fails half way', (command) => {
    const cwd = folderWith(LARGE);
    const { status, stderr } = runAmong({ fullAfter: LARGE.length >> 1 }, command, cwd);
    expect(stderr).toContain('cannot be written: the disk is full');
    expect([status, contentsOf(cwd)]).toEqual([2, { 'a.oem': LARGE }]);
  });

  test('the editor leaves nothing of a write that fails half way', async () => {
    const folder = folderWith(LARGE);
    expect(await convertInEditor({ fullAfter: LARGE.length }, folder)).toMatchObject({
      files: [],
      problems: [expect.stringContaining('a.xml cannot be written: the disk is full')],
    });
    expect(contentsOf(folder)).toEqual({ 'a.oem': LARGE });
  });

  test.each([['check --fix a.oem'], ['check -']])(
    '%s names a temporary folder that is missing',
    (command) => {
      const cwd = folderWith(LARGE);
      const env = { TMPDIR: join(cwd, 'absent') };
      const { status, stderr } = run(command.split(' '), { cwd, env, input: LARGE });
      expect(stderr).toContain(
        `the temporary folder ${env.TMPDIR} cannot be written: no such file or folder; set TMPDIR`,
      );
      expect([status, contentsOf(cwd)]).toEqual([2, { 'a.oem': LARGE }]);
    },
  );
});

describe.runIf(process.platform === 'linux')('a name that is not UTF-8', () => {
  const latin1 = (cwd, name) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(name, 'latin1')]);

  test("is read, in a folder or named, under its folder's configuration", () => {
    const cwd = tempFolder();
    mkdirSync(latin1(cwd, 'é'));
    writeFileSync(latin1(cwd, 'é/é.opm'), example('mistakes.opm'));
    writeFileSync(latin1(cwd, 'é/ccsds-nav.json'), '{ "version": 1, "rules": { "wrong-unit": "off" } }');
    for (const path of ['.', '*/*.opm']) {
      const script = `exec "$0" "$1" check ${path}`;
      const { status, stdout } = spawnSync('sh', ['-c', script, process.execPath, CLI], {
        cwd,
        encoding: 'utf8',
      });
      expect([status, stdout]).toEqual([
        1,
        expect.stringMatching(/\ufffd\/\ufffd\.opm:19:1: .*keyword-order/),
      ]);
      expect(stdout).not.toContain('wrong-unit');
    }
  });

  test('is given as the reason why a file is not written', () => {
    const cwd = tempFolder();
    writeFileSync(latin1(cwd, 'é.oem'), SMALL);
    const { status, stderr } = run(['format', '.'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('its path is not UTF-8; rename it')]);
    expect(readFileSync(latin1(cwd, 'é.oem'), 'utf8')).toBe(SMALL);
  });

  test('is not taken for another that reads the same', () => {
    const cwd = tempFolder();
    for (const name of ['é.oem', 'è.oem']) writeFileSync(latin1(cwd, name), SMALL);
    const { status, stderr } = run(['check', '.'], { cwd });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('is not UTF-8, and reads the same as another'),
    ]);
  });
});
