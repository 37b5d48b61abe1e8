/** Another program writes a file at a chosen point of our work on it. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../support/cli';
import { contentsOf, runAmong, serverAmong, untidyOem } from '../support/stand-ins';

const [SMALL, LARGE] = [untidyOem(20), untidyOem(15_000)];
const CHANGED = 'changed in the meantime, and is left as it is';

const READING = { call: 'readSync', on: 'a.oem' };
const WRITING = { call: 'writeSync', on: '.ccsds-nav-part' };
const FLUSHING = { call: 'fsyncSync', on: '.ccsds-nav-part' };

/** Each with what it leaves of a file that held `text`. */
const WRITERS = {
  'saves by rename': ['printf theirs > new && mv new a.oem', () => ({ 'a.oem': 'theirs' })],
  appends: ['printf theirs >> a.oem', (text) => ({ 'a.oem': `${text}theirs` })],
  'moves it away': ['mv a.oem b.oem', (text) => ({ 'b.oem': text })],
  overwrites: ['printf theirs > a.oem', () => ({ 'a.oem': 'theirs' })],
  'keeps its size and date': [
    'touch -r a.oem date && printf X 1<> a.oem && touch -r date a.oem && rm date',
    (text) => ({ 'a.oem': `X${text.slice(1)}` }),
  ],
} as const;

function folderWith(text) {
  const folder = tempFolder();
  writeFileSync(join(folder, 'a.oem'), text);
  return folder;
}

function expectLeftAlone(command, text, point, [script, leaves]) {
  const cwd = folderWith(text);
  const { status, stdout, stderr } = runAmong({ writer: { ...point, command: script } }, command, cwd);
  expect(stderr).toContain(`a.oem: the file ${CHANGED}`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(contentsOf(cwd)).toEqual(leaves(text));
}

describe.skipIf(process.platform === 'win32')('a file that changes', () => {
  describe.each(['check --fix a.oem', 'format a.oem', 'convert a.oem --to xml --force -o a.xml'])(
    'is left as it is by %s',
    (command) => {
      test.each(Object.entries(WRITERS))('when another program %s at the last moment', (_, writer) => {
        expectLeftAlone(command, LARGE, FLUSHING, writer);
      });

      test.each([
        ['a large file is read', LARGE, { ...READING, count: 4 }],
        ['a large file is written', LARGE, WRITING],
        ['a small file is read', SMALL, READING],
        ['a small file is written', SMALL, WRITING],
      ])('when it is overwritten while %s', (_, text, point) => {
        expectLeftAlone(command, text, point, WRITERS.overwrites);
      });
    },
  );

  test.each(['check a.oem', 'format --check a.oem', 'inspect a.oem', 'convert a.oem --to xml --force'])(
    'gets no result from %s',
    (command) => expectLeftAlone(command, LARGE, { ...READING, count: 4 }, WRITERS.overwrites),
  );

  test.each([
    ['appears', undefined],
    ['is saved', 'old'],
  ])('is not replaced by convert -o when it %s under the name of the result', (_, old) => {
    const cwd = folderWith(SMALL);
    if (old) writeFileSync(join(cwd, 'a.xml'), old);
    const writer = { ...FLUSHING, command: 'printf theirs > a.xml' };
    const { status, stderr } = runAmong({ writer }, 'convert a.oem --to xml --force -o a.xml', cwd);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`a.xml ${CHANGED}`)]);
    expect(contentsOf(cwd)).toEqual({ 'a.oem': SMALL, 'a.xml': 'theirs' });
  });

  test('does not stop the others', () => {
    const cwd = folderWith(SMALL);
    writeFileSync(join(cwd, 'b.oem'), SMALL);
    const writer = { ...FLUSHING, command: WRITERS.overwrites[0] };
    expect(runAmong({ writer }, 'format .', cwd).status).toBe(2);
    expect(contentsOf(cwd)).toEqual({ 'a.oem': 'theirs', 'b.oem': expect.stringMatching(/^CCSDS[^\t]+$/) });
  });

  test.each([
    ['checkOnDisk', { ...READING, count: 4 }, 'a.oem', 'the file'],
    ['convertOnDisk', WRITING, 'a.oem', 'the file'],
    ['convertOnDisk', { call: 'linkSync', on: '.ccsds-nav-part' }, 'a.xml', 'a.xml'],
  ])("is a problem for the editor's %s, at %j of %s", async (method, point, name, called) => {
    const folder = folderWith(LARGE);
    const path = join(folder, 'a.oem');
    const server = await serverAmong({
      writer: { ...point, command: `printf theirs > "${folder}/${name}"` },
    });
    const params = { uris: [pathToFileURL(path).href], to: 'xml', force: true };
    expect(await server.request(`ccsdsNav/${method}`, params)).toMatchObject({
      files: [],
      problems: [`${path}: ${called} ${CHANGED}.`],
    });
    expect(contentsOf(folder)).toEqual({ 'a.oem': LARGE, [name]: 'theirs' });
  });
});
