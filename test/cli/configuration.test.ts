import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { configurationText, writeFiles } from '../support/configuration';

const OPM = example('orbit.opm');
const IN_METRES = OPM.replace('-159.315800  [km]', '-159315.800 [m]');
const ICD = { profiles: { icd: { forbidden: ['MESSAGE_ID'] } } };
const project = (files) => writeFiles(tempFolder(), files);

/** With each file's findings by its path. */
function check(cwd, ...args) {
  const result = run(['check', '--format', 'json', ...args], {
    cwd,
    input: args.includes('-') ? OPM : undefined,
  });
  const files = JSON.parse(result.stdout).files.map(({ path, diagnostics }) => [
    path.replaceAll('\\', '/'),
    diagnostics.map(({ severity, rule }) => `${severity} ${rule}`),
  ]);
  return { ...result, found: Object.fromEntries(files) };
}

test('the nearest configuration above each file holds, by itself', () => {
  const cwd = project({
    'ccsds-nav.json': { rules: { 'wrong-unit': 'warning' } },
    'a/b/far.opm': IN_METRES,
    'c/ccsds-nav.json': {},
    'c/near.opm': IN_METRES,
  });
  expect(check(cwd, '.').found).toEqual({
    'a/b/far.opm': ['warning wrong-unit'],
    'c/near.opm': ['error wrong-unit'],
  });
  expect(check(join(cwd, 'c'), '../a').status).toBe(0);
  expect(check(join(cwd, 'a/b'), '--strict', 'far.opm').status).toBe(1);
});

test("paths are matched from the configuration's folder, wherever the command runs", () => {
  const cwd = project({
    'ccsds-nav.json': { ...ICD, overrides: [{ files: ['/out/*.opm'], use: ['icd'] }] },
    'out/a.opm': OPM,
    'out/out/a.opm': OPM,
  });
  expect(check(join(cwd, 'out'), '.').found).toEqual({
    'a.opm': ['error profile-forbidden-keyword'],
    'out/a.opm': [],
  });
});

test('standard input is held to the configuration of the working folder', () => {
  const cwd = project({ 'ccsds-nav.json': { ...ICD, use: ['icd'], ignore: ['*'] } });
  expect(check(cwd, '-').found).toEqual({ '-': ['error profile-forbidden-keyword'] });
});

test('an ignored file is not checked, fixed or formatted even when named, but can be converted', () => {
  const loose = OPM.replace(/ +=/g, ' =');
  const cwd = project({ 'ccsds-nav.json': { ignore: ['old'] }, 'old/a.opm': IN_METRES, 'old/b.opm': loose });
  expect(check(cwd, '--fix', 'old/a.opm')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Ignored 1 file.'),
  });
  expect(run(['format', 'old'], { cwd }).status).toBe(0);
  expect(['a', 'b'].map((name) => readFileSync(join(cwd, `old/${name}.opm`), 'utf8'))).toEqual([
    IN_METRES,
    loose,
  ]);
  expect(run(['convert', 'old/b.opm', '--to', 'xml'], { cwd }).stdout).toContain('<opm');
});

test("--fix makes a profile's safe fixes, and none of a rule that is off", () => {
  const settings = {
    rules: { 'wrong-unit': 'off' },
    use: ['icd'],
    profiles: { icd: { timeDecimals: { min: 6 } } },
  };
  const cwd = project({ 'ccsds-nav.json': settings, 'a.opm': IN_METRES });
  expect(check(cwd, '--fix', 'a.opm').status).toBe(0);
  expect(readFileSync(join(cwd, 'a.opm'), 'utf8')).toBe(IN_METRES.replace(/:00\.000$/gm, ':00.000000'));
});

describe('--profile', () => {
  test("adds to the configuration's profiles, and can be repeated", () => {
    const profiles = { ...ICD.profiles, second: { required: ['CLASSIFICATION'] } };
    const cwd = project({ 'ccsds-nav.json': { profiles, use: ['icd'] }, 'a.opm': OPM });
    expect(check(cwd, '--profile', 'second', '--profile', 'tracss', 'a.opm').found['a.opm']).toEqual([
      'error profile-type',
      'error profile-missing-keyword',
      'error profile-forbidden-keyword',
    ]);
  });

  test('takes tracss without a configuration, and no unknown name', () => {
    const cwd = project({ 'a.ocm': example('tracss/burn.ocm') });
    expect(check(cwd, '--profile', 'tracss', 'a.ocm')).toMatchObject({ status: 0, stderr: '' });
    expect(check(cwd, '--profile', 'icd', 'a.ocm')).toMatchObject({
      status: 2,
      stderr:
        'There is no profile "icd" for a.ocm, which has no ccsds-nav.json above it; the choices are: space-track, tracss.\n',
    });
  });
});

test('an OEM can be made an OCM in a folder that takes only OCM', () => {
  const cwd = project({ 'ccsds-nav.json': { use: ['tracss'] }, 'a.oem': example('ephemeris.oem') });
  expect(run(['convert', 'a.oem', '--as', 'ocm'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^CCSDS_OCM_VERS/),
  });
});

describe('a configuration with a mistake', () => {
  test('is reported once, with its place, and stops only the files under it', () => {
    const cwd = project({
      'a/ccsds-nav.json': '{ "version": 1,\n  "rules": { "wrong-units": "off" }, "ignore": ["*"] }',
      'a/1.opm': IN_METRES,
      'a/2.opm': OPM,
      'b/3.opm': OPM,
    });
    const { status, stderr, found } = check(cwd, '--fix', '.');
    expect([status, found]).toEqual([2, { 'b/3.opm': [] }]);
    expect(stderr.match(/.*error: .*/g)).toEqual([
      `${join('a', 'ccsds-nav.json')}:2:14: error: "wrong-units" is not a rule; did you mean "wrong-unit"?`,
    ]);
    expect(readFileSync(join(cwd, 'a/1.opm'), 'utf8')).toBe(IN_METRES);
  });

  test.each([[['format']], [['inspect']], [['convert', '--to', 'xml']]])('stops %j too', (args) => {
    const cwd = project({ 'ccsds-nav.json': '{', 'a.opm': OPM });
    expect(run([...args, 'a.opm'], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('ccsds-nav.json:1:2: error: This is not JSON'),
    });
  });

  test.each([
    ['a folder', (path) => mkdirSync(path)],
    ['a broken link', (path) => symlinkSync('gone.json', path)],
  ])('includes %s of that name', (_, make) => {
    const cwd = project({ 'a.opm': OPM });
    make(join(cwd, 'ccsds-nav.json'));
    expect(check(cwd, 'a.opm')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('This file cannot be read'),
    });
  });
});

test('a configuration in UTF-16, as Windows PowerShell writes it, is read', () => {
  const text = `\ufeff${configurationText({ ...ICD, use: ['icd'] })}`;
  const cwd = project({ 'ccsds-nav.json': Buffer.from(text, 'utf16le'), 'a.opm': OPM });
  expect(check(cwd, 'a.opm').found).toEqual({ 'a.opm': ['error profile-forbidden-keyword'] });
});

test("explain knows a profile's rules", () => {
  expect(run(['explain', 'tracss-margin'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('TraCSS-Spec-002'),
  });
});
