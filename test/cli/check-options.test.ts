/** What `check` shows, counts and fixes, as its options and the configuration choose. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';

const OPM = example('orbit.opm');
const NOTED = OPM.replace('= EARTH', '= Earth');
/** A note, a warning and an error, on lines 9, 10 and 14. */
const FAULTY = NOTED.replace('EME2000', 'SITE_8').replace('-159.315800  [km]', '-159315.800 [m]');

function project(files) {
  const cwd = writeFiles(tempFolder(), files);
  return { cwd, check: (args) => run(['check', ...args.split(' ')], { cwd, env: { GITHUB_WORKSPACE: '' } }) };
}

const placesIn = (stdout) => stdout.match(/^\S+:\d+(?=:\d+: )/gm) ?? [];

test('every report counts what was accepted, and the status leaves it out', () => {
  const accept = [{ rule: 'wrong-unit', keyword: 'X', reason: 'Agreed' }];
  const { check } = project({ 'a.opm': FAULTY, 'b.opm': FAULTY, 'ccsds-nav.json': { accept } });
  expect(check('a.opm b.opm')).toMatchObject({
    status: 0,
    stderr: 'Checked 2 files: 0 errors, 2 warnings, 2 notes. Accepted 2. --fix would mend 2.\n',
  });
  expect(JSON.parse(check('--format json .').stdout).files).toMatchObject([{ accepted: 1 }, { accepted: 1 }]);
  expect(JSON.parse(check('--format sarif .').stdout).runs[0].properties).toEqual({ accepted: 2 });
  expect(check('--format github .').stdout).toContain(
    '::notice title=ccsds-nav::The configuration accepts 2 findings.',
  );
});

describe('--config', () => {
  const files = {
    'in/a.opm': FAULTY,
    'in/ccsds-nav.json': { ignore: ['*'] },
    'out/a.opm': FAULTY,
    'ci/own/a.opm': FAULTY,
    'ci/strict.json': { ignore: ['/own', '/out'], rules: { 'wrong-unit': 'off' } },
    'broken.json': '{ "version": 1, "rulez": {} }',
  };

  test('takes the place of the nearest file, with paths from its folder or else the working one', () => {
    const { status, stdout } = project(files).check('--config ci/strict.json .');
    expect([status, placesIn(stdout)]).toEqual([0, [join('in', 'a.opm:9'), join('in', 'a.opm:10')]]);
  });

  test.each([
    ['absent.json', 'Cannot read the configuration absent.json: no such file.'],
    ['broken.json', 'broken.json:1:17: error: "rulez" is not a setting'],
    ['ci', 'it is not a plain file'],
  ])('%s is refused', (name, cause) => {
    const stderr = expect.stringContaining(cause);
    expect(project(files).check(`--config ${name} out`)).toMatchObject({ status: 2, stdout: '', stderr });
  });
});

test('--quiet shows only what fails the check, and the summary still counts all', () => {
  const { check } = project({ 'a.opm': FAULTY });
  const quiet = check('--quiet a.opm');
  expect([placesIn(quiet.stdout), quiet.stderr]).toEqual([['a.opm:14'], check('a.opm').stderr]);
  expect(placesIn(check('--quiet --strict a.opm').stdout)).toEqual(['a.opm:10', 'a.opm:14']);
  expect(JSON.parse(check('--quiet --format json a.opm').stdout).files[0].diagnostics).toMatchObject([
    { line: 14 },
  ]);
});

test('--statistics counts by rule', () => {
  const { check } = project({ 'a.opm': FAULTY, 'b.opm': NOTED });
  const table = [
    'count  fixable  files  severity  rule',
    '    2        2      2  info      value-case',
    '    1        0      1  warning   unregistered-value',
    '    1        1      1  error     wrong-unit\n',
  ].join('\n');
  expect(check('--statistics .')).toMatchObject({ status: 1, stdout: table });
  expect(check('--statistics --format sarif .').stderr).toBe(table);
  const { files, statistics } = JSON.parse(check('--statistics --format json .').stdout);
  expect([files.length, statistics[0]]).toEqual([
    2,
    { rule: 'value-case', severity: 'info', count: 2, fixable: 2, files: 2 },
  ]);
});

test('--fix --only makes the fixes of those rules alone', () => {
  const text = FAULTY.replace('MASS ', 'MASS\t');
  const { cwd, check } = project({ 'a.opm': text });
  expect(check('--fix --only tab,value-case a.opm').stderr).toContain('Fixed 2. --fix would mend 1.');
  expect(readFileSync(join(cwd, 'a.opm'), 'utf8')).toBe(FAULTY.replace('Earth', 'EARTH'));
});

test.each([
  ['--only tab a', '--only needs --fix.'],
  ['--fix --only tab,wrong-units a', '"wrong-units" is not a rule; did you mean wrong-unit?'],
  ['--fux a', "Unknown option '--fux'. Did you mean --fix?"],
  ['a --config', "Option '--config <FILE>' argument missing."],
  ['--config --fix a', "Option '--config <FILE>' argument missing."],
])('%s is refused', (args, cause) => {
  expect(project({}).check(args)).toMatchObject({ status: 2, stderr: `ccsds-nav: ${cause}\n` });
});

test('of several files, a note is shown once and last, with the count of the others', () => {
  const { check } = project({ 'a.opm': FAULTY, 'b.opm': NOTED, 'c.opm': FAULTY });
  const { stdout, stderr } = check('.');
  expect(placesIn(stdout)).toEqual(['a.opm:10', 'a.opm:14', 'c.opm:10', 'c.opm:14', 'a.opm:9']);
  expect(stdout).toContain('(2 more in 2 other files.) [value-case]');
  expect(stderr).toContain('3 notes');
  expect(placesIn(check('a.opm').stdout)).toEqual(['a.opm:9', 'a.opm:10', 'a.opm:14']);
});

test('SARIF keeps to 25,000 results, with every error, and says so', () => {
  const unknown = Array.from(
    { length: 100 },
    (_, at) => `USER_DEFINED_A${at} = 1\nUSER_DEFINED_A${at} = 2\n`,
  );
  const files = Array.from({ length: 249 }, (_, at) => [`${at}.opm`, NOTED + unknown.join('')]);
  const { stdout, stderr } = project(Object.fromEntries(files)).check('--format sarif .');
  const [{ results, invocations }] = JSON.parse(stdout).runs;
  expect([results.length, results.filter(({ level }) => level === 'error').length]).toEqual([25_000, 24_900]);
  expect(stderr).toContain('25,000 of 25,149 results');
  expect(invocations[0].toolExecutionNotifications).toEqual([
    { level: 'warning', message: { text: stderr.trim() } },
  ]);
});

test("a configuration's first mistakes are shown, and the rest counted", () => {
  const rules = Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => [`rule-${at}`, 'off']));
  const lines = project({ 'a.opm': OPM, 'ccsds-nav.json': { rules } })
    .check('a.opm')
    .stderr.trimEnd()
    .split('\n');
  expect(lines).toHaveLength(26);
  expect(lines[24]).toBe(
    'ccsds-nav.json:28:5: error: "rule-24" is not a rule. (9,975 more mistakes are not shown.)',
  );
});
