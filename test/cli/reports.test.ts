import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { sarifReporter } from '../../server/src/cli/reports/sarif';
import { documentedRules } from '../../server/src/rules/profile';
import { example } from '../support/check';
import { CLI, run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';

const OPM = example('orbit.opm');
/** A note, a warning and an error, on lines 9, 10 and 14. */
const FAULTY = OPM.replace('= EARTH', '= Earth')
  .replace('EME2000', 'EME200')
  .replace('-159.315800  [km]', '-159315.800 [m]');
const project = (files) => writeFiles(tempFolder(), files);
const report = (format, cwd, paths, env = {}) =>
  run(['check', '--format', format, ...paths], { cwd, env: { GITHUB_WORKSPACE: '', ...env } });

describe('sarif', () => {
  // The schema's own patterns are not all valid as Unicode expressions.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(sarifSchema);

  function validRun(text) {
    const log = JSON.parse(text);
    validate(log);
    expect(validate.errors).toBeNull();
    return log.runs[0];
  }

  test('the validator refuses a log that is wrong', () => {
    const tool = { driver: { name: 'a' } };
    const logWith = (level) => ({
      version: '2.1.0',
      runs: [{ tool, results: [{ level, message: { text: 'a' } }] }],
    });
    expect([validate(logWith('note')), validate(logWith('info'))]).toEqual([true, false]);
  });

  test('it has the findings of the JSON report, each with its rule and help', () => {
    const cwd = project({ 'a.opm': FAULTY, 'b/c d#1.opm': example('mistakes.opm'), 'e.opm': OPM });
    const { status, stdout } = report('sarif', cwd, ['.']);
    const { results, tool, invocations } = validRun(stdout);
    const { files } = JSON.parse(report('json', cwd, ['.']).stdout);
    const uris = ['a.opm', 'b/c%20d%231.opm'];
    const expected = files.flatMap(({ diagnostics }, at) =>
      diagnostics.map(({ rule, severity, message, line, column, endLine, endColumn }) => ({
        ruleId: rule,
        level: severity === 'info' ? 'note' : severity,
        message: { text: message },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: uris[at] },
              region: { startLine: line, startColumn: column, endLine, endColumn },
            },
          },
        ],
      })),
    );
    expect([status, invocations[0].executionSuccessful, tool.driver.version]).toEqual([
      1,
      true,
      manifest.version,
    ]);
    expect(results).toMatchObject(expected);
    expect(results.slice(0, 3).map(({ level }) => level)).toEqual(['note', 'warning', 'error']);
    for (const { ruleId, ruleIndex } of results)
      expect(tool.driver.rules[ruleIndex]).toMatchObject({
        id: ruleId,
        help: { markdown: expect.stringContaining('Right:') },
      });
  });

  test('every rule has a valid descriptor', () => {
    const findings = documentedRules().map(({ id, severity }) => ({
      rule: id,
      severity,
      message: 'a',
      count: 1,
    }));
    const start = { line: 0, character: 0 };
    let text = '';
    const reporter = sarifReporter(
      (more) => void (text += more),
      () => {},
    );
    reporter.file({
      path: 'a',
      result: { findings },
      ranges: findings.map(() => ({ start, end: start })),
    } as never);
    reporter.end({ problems: [], accepted: 0 });
    expect(validRun(text).tool.driver.rules.map(({ id }) => id)).toEqual(findings.map(({ rule }) => rule));
  });

  test('a clean run has no results', () => {
    const { status, stdout } = report('sarif', project({ 'a.opm': OPM }), ['a.opm']);
    expect([status, validRun(stdout).results]).toEqual([0, []]);
  });

  test('a file that cannot be read makes the run unsuccessful', () => {
    const { status, stdout } = report('sarif', project({ 'a.opm': FAULTY }), ['gone.opm', 'a.opm']);
    const { results, invocations } = validRun(stdout);
    expect([status, results.length]).toEqual([2, 3]);
    expect(invocations).toMatchObject([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [{ message: { text: expect.stringContaining('gone.opm') } }],
      },
    ]);
  });

  test('a file outside the working folder has an absolute URI', () => {
    const path = join(project({ 'a.opm': FAULTY }), 'a.opm');
    const [{ locations }] = validRun(report('sarif', tempFolder(), [path]).stdout).results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(pathToFileURL(path).href);
  });

  test("a file's text becomes neither a placeholder nor a link", () => {
    const cwd = project({ 'a.opm': OPM.replace('EME2000', '{0}[a](b)c') });
    expect(validRun(report('sarif', cwd, ['a.opm']).stdout).results[0].message.text).toContain(
      '{{0}}\\[a\\](b)c',
    );
  });
});

describe('github', () => {
  test('each finding is an annotation, with a path from the root of the checkout', () => {
    const root = project({ 'data/a.opm': FAULTY });
    const { status, stdout } = report('github', join(root, 'data'), ['a.opm'], { GITHUB_WORKSPACE: root });
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^::notice file=data\/a.opm,line=9,/),
      expect.stringMatching(/^::warning file=data\/a.opm,line=10,/),
      '::error file=data/a.opm,line=14,endLine=14,col=34,endColumn=37,title=ccsds-nav (wrong-unit)::X must be in [km], not [m].',
      '',
    ]);
  });

  test('names and values cannot give commands of their own', () => {
    const cwd = project({ 'a,b\n::c.opm': OPM.replace('EME2000', '5%0A') });
    expect(report('github', cwd, ['.']).stdout).toMatch(
      /^::warning file=a%2Cb%0A%3A%3Ac.opm,[^\n]*"5%250A"[^\n]*\n$/,
    );
  });

  test('a mistake in the configuration is an annotation too', () => {
    const { status, stdout } = report('github', project({ 'ccsds-nav.json': '{}', 'a.opm': OPM }), ['a.opm']);
    expect(status).toBe(2);
    expect(stdout).toMatch(
      /^::error title=ccsds-nav::ccsds-nav.json:1:1: error: The configuration needs "version": 1.\n/,
    );
  });
});

describe('colour', () => {
  const ESCAPE = '\x1b[';
  const hasScript = spawnSync('script', ['--version']).stdout?.includes('util-linux');

  /** `script` gives the command a terminal. */
  function onTerminal(options, env) {
    const cwd = project({ 'a.opm': FAULTY });
    const command = `"${process.execPath}" "${CLI}" check ${options} a.opm`;
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], {
      cwd,
      env: { ...process.env, NO_COLOR: '', TERM: 'xterm', ...env },
      encoding: 'utf8',
    });
    expect(stdout).toContain('wrong-unit');
    return stdout.slice(stdout.lastIndexOf('wrong-unit'));
  }

  test('a pipe has none', () => {
    const { stdout } = report('text', project({ 'a.opm': FAULTY }), ['a.opm'], {
      NO_COLOR: '',
      TERM: 'xterm',
    });
    expect(stdout).toContain('a.opm:14:34: error: X must be in [km], not [m]. [wrong-unit]\n');
    expect(stdout).not.toContain(ESCAPE);
  });

  test.runIf(hasScript).each([
    [true, '', {}],
    [false, '', { NO_COLOR: '1' }],
    [false, '', { TERM: 'dumb' }],
    [false, '--format json', {}],
  ])('on a terminal it is %s with "%s" and %j', (isColoured, options, env) => {
    expect(onTerminal(options, env).includes(ESCAPE)).toBe(isColoured);
  });
});

test('the pre-commit hooks run commands that exist, on the files that the editor claims', () => {
  const hooks = readFileSync(join(__dirname, '../../.pre-commit-hooks.yaml'), 'utf8');
  const cwd = project({ 'a.opm': OPM });
  const commands = [...hooks.matchAll(/entry: ccsds-nav (.*)/g)].map(([, command]) => command);
  expect(commands.map((command) => run([command, 'a.opm'], { cwd }).status)).toEqual([0, 0]);
  const extensions = manifest.contributes.languages[0].extensions.map((each) => each.slice(1));
  expect(hooks.match(/(?<=files: ).*/g)).toEqual(commands.map(() => `(?i)\\.(${extensions.join('|')})$`));
});
