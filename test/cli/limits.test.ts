import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';

const env = { NODE_OPTIONS: '--max-old-space-size=200' };
const MIB = 1 << 20;
const opm = example('orbit.opm');
const oem = example('ephemeris.oem');
const xml = converted(opm, 'xml');
const oemStart = oem.slice(0, oem.indexOf('COMMENT Before')).replace(/^(?:INTERP|USEABLE).*\n/gm, '');

function defining(count: number, values: string) {
  const definitions = Array.from({ length: count }, (_, at) => `DEFINE = ACS.IRU1.R${at}.${values}\n`);
  return example('hardware.nhm').replace('DEFINE', `${definitions.join('')}DEFINE`);
}

/** Each text's diagnostics, from one process with a small heap. */
function check(texts: string[], ...options) {
  const folder = tempFolder();
  const paths = texts.map((_, at) => join(folder, String(at)));
  texts.forEach((text, at) => writeFileSync(paths[at], text));
  const { stdout, status, stderr } = run(['check', '--format', 'json', ...options, ...paths], { env });
  expect([0, 1], stderr).toContain(status);
  return JSON.parse(stdout).files.map(({ diagnostics }, at) => ({ diagnostics, path: paths[at] }));
}

test('past a limit, the refusal names it', () => {
  const cases = [
    [opm + 'x'.repeat(30 * MIB), /line is longer than 1,048,576 bytes/],
    [`${oemStart}${'1 '.repeat(400_000)}\n`, /more than 20,000 values/],
    [xml.replace('850.0', '1'.repeat(30 * MIB)), /element does not end within 1,048,576 bytes/],
    [xml.replace('<body>', `<!--${'a'.repeat(2 * MIB)}`), /comment does not end within/],
    [xml.replace('<body>', '<a>'.repeat(MIB)), /nested more than 64 deep/],
    [
      xml.replace('<body', `<body${Array.from({ length: 999 }, (_, at) => ` a${at}=""`).join('')}`),
      /256 attributes/,
    ],
    [example('hardware.nhm').replaceAll('TEMP.V2', 'TEMP.V4000000000'), /10,?000/],
    [defining(5000, 'V1'), /^This segment defines more than 4,000 mnemonics.*$/],
    [defining(3000, 'V9999.F9999'), /^This segment defines more than 200,000 values.*$/],
    [xml.replace('<opm', '<!DOCTYPE opm [<!ENTITY a SYSTEM "absent.txt">]><opm'), /DOCTYPE is refused/],
  ] as const;
  check(cases.map(([text]) => text)).forEach(({ diagnostics }, at) =>
    expect(diagnostics.map(({ message }) => message).join('\n')).toMatch(cases[at][1]),
  );
});

test('just inside the limits, a small heap is enough', () => {
  const results = check([
    opm + `COMMENT${'\t'.repeat(MIB - 10)}\n`.repeat(2),
    oemStart + `${'1 '.repeat(19_000)}\n`.repeat(60),
    defining(3990, 'V50.F50'),
  ]);
  expect(results[0].diagnostics.map(({ rule }) => rule)).toContain('tab');
  expect(results[1].diagnostics.map(({ rule }) => rule)).toContain('column-count');
  expect(results[2].diagnostics).toEqual([]);
});

test('a file in which every line is wrong keeps few findings, and is fixed', () => {
  const lines = (time) =>
    Array.from(
      { length: 30_000 },
      (_, at) => `${time}12:00:00.${String(at).padStart(9, '0')} 7000.0 0.0 0.0 0.0 7.5 0.0\n`,
    ).join('');
  const wrong = oemStart + lines('2026/03/14 ');
  const [{ diagnostics }] = check([wrong]);
  const times = diagnostics.filter(({ rule }) => rule === 'invalid-time');
  expect(times.map(({ count = 1 }) => count)).toEqual([...Array(9).fill(1), 30_000 - 9]);
  const [{ path }] = check([wrong], '--fix');
  expect(readFileSync(path, 'utf8') === oemStart + lines('2026-03-14T')).toBe(true);
});

test('100 MB of XML on one line is read, and its last value is found', () => {
  const message = converted(oem, 'xml').replace(/^.*\n/, '').replace(/>\s+/g, '>');
  const [first] = /<stateVector>.*?<\/stateVector>/.exec(message);
  const count = Math.ceil(100e6 / first.length);
  const records = Array.from({ length: count }, (_, at) =>
    first.replace(':00.000', `:00.${String(at).padStart(12, '0')}`),
  );
  const text = message.replace(first, () => records.join('')).replace('-4638.092486', 'wrong');
  const [{ diagnostics }] = check([text]);
  expect(diagnostics.find(({ rule }) => rule === 'invalid-number')).toMatchObject({
    line: 1,
    column: text.indexOf('wrong') + 1,
  });
});
