import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { converted, example, ruleIds } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';
import { ommsIn } from '../support/conversion';

const OPM = example('orbit.opm');
const OMM = example('elements.omm');

/** Runs `convert` in a folder of its own, which holds those files. */
function inFolder(files: Record<string, string>) {
  const cwd = writeFiles(tempFolder(), files);
  return {
    cwd,
    convert: (line: string) => run(['convert', ...line.split(' ')], { cwd }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

const piped = (input: string, line: string) => run(['convert', '-', ...line.split(' ')], { input });

describe('between KVN and XML', () => {
  test('a file goes to standard output, and comes back from standard input', () => {
    const there = inFolder({ 'a.txt': OPM }).convert('a.txt --to xml');
    expect(there).toMatchObject({ status: 0, stdout: converted(OPM, 'xml'), stderr: '' });
    expect(piped(there.stdout, '--to kvn -o -')).toMatchObject({
      status: 0,
      stdout: converted(OPM, 'kvn'),
      stderr: '',
    });
  });

  test('-o replaces that file, and writes nothing else', () => {
    const { cwd, convert, read } = inFolder({ 'a.opm': OPM, 'a.xml': 'old' });
    expect(convert('a.opm --to xml --qualified -o a.xml')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('a.xml')).toContain('<ndm:OBJECT_NAME>');
    expect(readdirSync(cwd)).toEqual(['a.opm', 'a.xml']);
  });

  test('errors are listed with their places, and the output is left alone', () => {
    const { cwd, convert, read } = inFolder({ 'a.opm': example('mistakes.opm'), 'a.xml': 'old' });
    const { status, stdout, stderr } = convert('a.opm --to xml -o a.xml');
    expect([status, stdout, read('a.xml'), readdirSync(cwd)]).toEqual([1, '', 'old', ['a.opm', 'a.xml']]);
    expect(stderr).toMatch(
      /^a\.opm:15:35: X must be in \[km\], not \[m\]\.\n[^]*Nothing was converted\..*--force/,
    );
  });

  test('--force carries errors over as they are', () => {
    const { status, stdout } = piped(example('mistakes.opm'), '--to xml --force');
    expect(status).toBe(0);
    expect(stdout).toMatch(/<X units="m">[^]*<DRAG_COEF>/);
  });

  test('--force neither drops a line nor is offered for one', () => {
    const { status, stdout, stderr } = piped(`${OPM}Kind regards\n`, '--to xml --force');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^-:\d+:1: .*\nNothing was converted\.\n$/);
  });

  test('a warning stops it only if the configuration makes it an error', () => {
    const opm = OPM.replace('ORIGINATOR ', 'ORIGINATOR\t');
    const rules = { [ruleIds(opm)[0]]: 'error' };
    expect(inFolder({ 'a.opm': opm }).convert('a.opm --to xml').status).toBe(0);
    const strict = inFolder({ 'a.opm': opm, 'ccsds-nav.json': JSON.stringify({ version: 1, rules }) });
    expect(strict.convert('a.opm --to xml').status).toBe(1);
  });
});

describe('the neighbouring formats', () => {
  test.for(['tle', 'json', 'csv'])(
    'an OMM goes to %s and back, with its notices on standard error',
    (format) => {
      const there = piped(OMM, `--to ${format}`);
      expect(there).toMatchObject({ status: 0, stdout: converted(OMM, format) });
      expect(there.stderr).toMatch(/^-:2:1: /);
      const back = piped(there.stdout, '--to xml');
      expect(back.status).toBe(0);
      expect(ommsIn(back.stdout)).toMatchObject([
        { OBJECT_NAME: 'EXAMPLESAT 1', MEAN_MOTION: '14.57888000' },
      ]);
    },
  );

  test('a TLE saved as UTF-16 is read, and a fault is placed in it', () => {
    const tle = converted(OMM, 'tle');
    const convert = (text: string) =>
      run(['convert', '-', '--to', 'tle'], { input: Buffer.from(`\ufeff${text}`, 'utf16le') });
    expect(convert(tle)).toMatchObject({ status: 0, stdout: tle });
    expect(convert(tle.replace('89349', '89340')).stderr).toMatch(/^-:3:69: The checksum/);
  });

  test.for([
    ['ephemeris.oem', '--to csv', /^EPOCH,X \[km\],/],
    ['ephemeris.oem', '--as ocm', /^CCSDS_OCM_VERS/],
    ['ephemeris.oem', '--as ocm --to xml', /<ocm .*id="CCSDS_OCM_VERS"/],
    ['conjunction-2011-draft.cdm', '--as published', /^MESSAGE_FOR /m],
  ] as const)('%s %s', ([name, line, start]) => {
    expect(piped(example(name), line)).toMatchObject({ status: 0, stdout: expect.stringMatching(start) });
  });

  test.for([
    [OPM, '--to tle', 'A TLE can hold only OMMs, not this OPM.'],
    ['', '--to xml', 'The file is empty.'],
  ])('a refusal is status 1: %#', ([input, line, reason]) => {
    expect(piped(input, line)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: `-:1:1: ${reason}\nNothing was converted.\n`,
    });
  });
});

describe('a wrong call is status 2', () => {
  test.for([
    ['a.opm --to yaml', '--to must be one of xml, '],
    ['a.opm --as cdm', '--as must be one of '],
    ['a.opm --to kvn --qualified', '--qualified needs --to xml'],
    ['a.opm a.opm --to xml', 'Name one file'],
    ['folder --to xml', 'folder is a folder'],
    ['b.opm --to xml', 'Cannot read b.opm: no such file'],
    ['a.opm/b.opm --to xml', 'Cannot read a.opm/b.opm: '],
    ['a.opm --to xml -o a.opm/a.xml', 'a.opm/a.xml cannot be written'],
    ['a.opm --to xml -o ./a.opm', 'convert never overwrites'],
    ['a.opm --to xml -o missing/a.xml', 'missing/a.xml cannot be written'],
  ])('%s', ([line, message]) => {
    const { cwd, convert, read } = inFolder({ 'a.opm': OPM });
    mkdirSync(join(cwd, 'folder'));
    expect(convert(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(read('a.opm')).toBe(OPM);
  });
});
