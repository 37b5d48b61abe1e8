import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { FORMS, latin1, NOT_MESSAGES, utf16be, utf16le } from '../support/forms';
import { valuesOf } from '../support/values';

describe('each form', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-test-'));
  // The names say nothing of the content.
  const paths = FORMS.map((_, at) => join(folder, `${at}.${['txt', 'asc', 'aem', 'xml'][at % 4]}`));
  const check = (...options) =>
    JSON.parse(run(['check', '--format', 'json', ...options, ...paths]).stdout).files;
  let found;
  let left;
  beforeAll(() => {
    FORMS.forEach(({ file }, at) => writeFileSync(paths[at], file));
    found = check();
    left = check('--fix');
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(FORMS.map((form, at) => ({ ...form, at })))('$name', ({ at, file, rules, clean, says }) => {
    const { diagnostics } = found[at];
    const fixed = readFileSync(paths[at]);
    expect([...new Set(diagnostics.map(({ rule }) => rule))]).toEqual(rules);
    if (says) expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringMatching(says)]);
    else expect(left[at].diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    if (says || rules.length === 0) expect(fixed.equals(Buffer.from(file))).toBe(true);
    if (clean) expect(valuesOf(fixed)).toEqual(valuesOf(clean));
  });
});

describe('the encoding and line ends', () => {
  const text = example('orbit.opm').replace('one planned', 'öne planned');
  const ENCODINGS = [
    (each) => Buffer.from(each),
    (each) => Buffer.from(`\ufeff${each}`),
    (each) => utf16le(`\ufeff${each}`),
    (each) => utf16be(`\ufeff${each}`),
    latin1,
  ];
  const savings = ENCODINGS.flatMap((encode) =>
    ['\n', '\r\n', '\r', '\n\r'].map((end) => (each) => encode(each.replaceAll('\n', end))),
  );

  test.each([
    [
      'check --fix',
      text
        .replace(/^(CENTER_NAME.*\n)(REF_FRAME.*\n)/m, '$2$1')
        .replace('öne', 'öne\t')
        .replace('\t ', '\t'),
    ],
    ['format', text.replace(/^(OBJECT_ID) +=/m, '$1=')],
  ])('are kept by %s', (command, untidy) => {
    const folder = tempFolder();
    const tidy = command === 'format' ? run(['format', '-'], { input: text }).stdout : text;
    savings.forEach((save, at) => writeFileSync(join(folder, `${at}.opm`), save(untidy)));
    expect(run([...command.split(' '), folder]).status).toBe(0);
    savings.forEach((save, at) =>
      expect(readFileSync(join(folder, `${at}.opm`), 'latin1'), `${at}`).toBe(save(tidy).toString('latin1')),
    );
  });

  test('do not move a finding', () => {
    const folder = tempFolder();
    savings.forEach((save, at) => writeFileSync(join(folder, `${at}.opm`), save(text.replace('850.0', 'x'))));
    const { files } = JSON.parse(run(['check', '--format', 'json', folder]).stdout);
    const places = files.map(({ diagnostics }) => [diagnostics.at(-1).line, diagnostics.at(-1).column]);
    expect(places).toEqual(savings.map(() => [30, 22]));
  });
});

test('in a folder, other files are passed over and counted', () => {
  const folder = tempFolder();
  NOT_MESSAGES.forEach(({ file }, at) => writeFileSync(join(folder, `${at}.aem`), file));
  writeFileSync(join(folder, 'manual.md'), `# Manual\n\n\`\`\`\n${example('mistakes.opm')}\`\`\`\n`);
  expect(run(['check', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no navigation message'),
  });
  writeFileSync(join(folder, 'orbit.txt'), example('orbit.opm'));
  const { status, stderr } = run(['check', folder]);
  expect(stderr).toContain(`Checked 1 file: no errors. Passed over ${NOT_MESSAGES.length + 1} other files.`);
  expect(status).toBe(0);
});

test('a conversion reports the XML comments that it cannot keep', () => {
  const xml = run(['convert', '-', '--to', 'xml'], { input: example('orbit.opm') }).stdout;
  const { status, stderr } = run(['convert', '-', '--to', 'kvn'], {
    input: xml.replace('<body>', '<body><!-- a -->'),
  });
  expect(stderr).toMatch(/:9:9: This XML comment .* left out/);
  expect(status).toBe(0);
});

test('a conversion says when it has guessed the code page', () => {
  const convert = (input) => run(['convert', '-', '--to', 'xml'], { input });
  const text = example('orbit.opm').replace('one planned', 'öne planned');
  const { stdout, stderr } = convert(latin1(text));
  expect(stderr).toMatch(/:2:49: This is not UTF-8, so it is read as Windows-1252 \("ö"\)/);
  expect(convert(text)).toMatchObject({ stdout, stderr: '' });
  expect(convert(latin1(stdout.replace('UTF-8', 'ISO-8859-1')))).toMatchObject({ stdout, stderr: '' });
  expect(convert(latin1(stdout.replace('UTF-8', 'windows-1251'))).stderr).toContain('Windows-1252');
});
