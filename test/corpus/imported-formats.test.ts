/** Public STK, SP3, modified ITC and CIC files, and the corpus through our writers and back. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conversion, converted, findings } from '../support/check';
import { refusalOf } from '../support/conversion';
import { asKvn, checked, entriesIn, NAMES, recordsOf, valuesOf } from '../support/imported';
import { contentOf } from '../support/plain-reader';
import { corpusText, manifest, sharedPath } from './shared';

const sample = (name: string) => readFileSync(sharedPath('reference/neighbours', name), 'utf8');

test('STK: states with accelerations, and a burn', () => {
  const [first] = recordsOf(asKvn(sample('stk/stk_02674_pva.e')));
  expect([first[0], first[1], first[4], first[9]]).toEqual([
    '2007-01-12T00:00:00.000883',
    '-4.2001828159554983e+03',
    '5.4770282903204152e+00',
    '4.6186527996456137e-03',
  ]);
  const burn = asKvn(sample('stk/stk_impulsive_maneuver.e'));
  expect(valuesOf(burn, 'START_TIME').map((time) => time.slice(11, 26))).toEqual([
    '00:00:00.000883',
    '00:05:00.000883',
  ]);
  expect([5, 6].map((at) => recordsOf(burn)[at][4])).toEqual([
    '-2.3954153910685013e+00',
    '-2.4109546214707530e+00',
  ]);
  for (const name of ['02674_p', '02674_pva', 'impulsive_maneuver'])
    expect(checked(sample(`stk/stk_${name}.e`))).toEqual([]);
});

test("STK: derived velocities are within 0.2 m/s of the file's twin", () => {
  const [derived, stated] = ['p', 'pva'].map((name) => recordsOf(asKvn(sample(`stk/stk_02674_${name}.e`))));
  expect(derived).toHaveLength(11);
  derived.forEach((cells, at) => {
    for (const column of [4, 5, 6])
      expect(Math.abs(Number(cells[column]) - Number(stated[at][column]))).toBeLessThan(2e-4);
  });
});

test('STK: covariances over several lines', () => {
  expect(entriesIn(asKvn(sample('stk/stk_cov.e'))).slice(21, 42)).toEqual(
    Array.from({ length: 21 }, (_, at) => `${at + 1}.0`),
  );
});

test("SP3: derived velocities are within 1 cm/s of the producer's own", () => {
  const text = sample('sp3/issue895-minutes-increment.sp3');
  const [stated, derived] = [text, text.replace('#cV', '#cP').replace(/^V.*\n/gm, '')].map((each) =>
    recordsOf(converted(each, 'kvn', { set: { REF_FRAME: 'ITRF2008' } })),
  );
  expect(stated).toHaveLength(91);
  expect(stated[0]).toEqual(
    '2016-07-06T16:00:00.000 -2569.593685 3318.210958 11520.877465 5.1267791751 3.1170091266 0.2724965811'.split(
      ' ',
    ),
  );
  derived.forEach((cells, at) => {
    for (const column of [4, 5, 6])
      expect(Math.abs(Number(cells[column]) - Number(stated[at][column]))).toBeLessThan(1e-5);
  });
});

test.each([
  ['example-a-1', 'G02', '-21998.652100', 'ITRF1992'],
  ['example-c-1', 'G03', '9335.606450', 'ITRF-97'],
  ['example-c-2', 'G02', '-12593.593500', 'ITRF-97'],
  ['example-d-1', 'G02', '-22412.401440', 'WGS84'],
  ['example-d-2', 'G01', '-11044.805800', 'ITRF-97'],
  ['three-hours', 'C02', '7290.092380', 'ITRF'],
])('SP3: %s', (name, SATELLITE, x, frame) => {
  const set = { SATELLITE, ...(frame === 'ITRF' && { REF_FRAME: frame }) };
  const oem = converted(sample(`sp3/${name}.sp3`), 'kvn', { set, force: true });
  expect([recordsOf(oem)[0][1], valuesOf(oem, 'REF_FRAME')[0], valuesOf(oem, 'TIME_SYSTEM')[0]]).toEqual([
    x,
    frame,
    'GPS',
  ]);
});

test('SP3: 136 satellites', () => {
  expect(
    new Set(valuesOf(converted(sample('sp3/issue1327-136-sats.sp3'), 'kvn', { force: true }), 'OBJECT_NAME'))
      .size,
  ).toBe(136);
});

test.each([
  ['stk/stk_invalid_coordinate_system.e', /^Line 21: "ASDF"/],
  ['sp3/missing-eof.sp3', /^Line 24: EOF is missing/],
  ['sp3/truncated-line.sp3', /^Line 27: .*cut off/],
  ['sp3/wrong-number-of-epochs.sp3', /^Line 1: The header states "192" epochs/],
])('%s is refused', (name, reason) => {
  expect(refusalOf(sample(name), 'kvn', { set: NAMES }).reasons[0]).toMatch(reason);
});

test("ITC: Starlink's points come back byte for byte", () => {
  const text = sample('itc/sample_starlink_ephemeris.txt');
  const oem = asKvn(text);
  expect([recordsOf(oem).length, entriesIn(oem)[20]]).toEqual([50, '5.5565409602e-12']);
  expect(converted(oem, 'itc').split('UVW')[1].trim()).toBe(text.replaceAll('\r', '').split('UVW')[1].trim());
});

test('CIC: an attitude', () => {
  const aem = converted(sample('cic/attitude.txt'), 'kvn');
  expect(recordsOf(aem)[4]).toEqual('2026-05-01T00:02:00.000 0.951057 0.185410 0.000000 0.247214'.split(' '));
  expect(findings(aem)).toEqual([]);
});

test.each([
  ['OEM', 'stk'],
  ['OEM', 'cic'],
  ['OEM', 'csv'],
  ['AEM', 'csv'],
  ['TDM', 'csv'],
  ['TDM', 'wide-csv'],
])('the records of each %s come back from %s', (type, to) => {
  const numbersIn = (kvn: string) =>
    (kvn.match(/^(?:\w+ *= )?\d{4}-\S+ [-+.\d].*/gm) ?? [])
      .map((line) =>
        line
          .replace(/\d{4}-\S+ /, '')
          .split(/[ =]+/)
          .map((cell) => (/^[A-Z]/.test(cell) ? cell : Number(cell)))
          .sort()
          .join(),
      )
      .sort();
  let compared = 0;
  for (const { file } of manifest.filter((each) => each.type === type)) {
    if (corpusText(file).length > 50_000) continue;
    const [kvn, other] = ['kvn', to].map((format) => conversion(corpusText(file), format));
    if (kvn.refusal || other.refusal) continue;
    const needed = {
      OEM: /^(?:OBJECT_\w+|CENTER_NAME|REF_FRAME|TIME_SYSTEM)$/,
      AEM: /^(?:OBJECT_\w+|REF_FRAME_.|TIME_SYSTEM)$/,
      TDM: /^$/,
    }[type];
    const set = Object.fromEntries(
      contentOf(kvn.text).values.flatMap(({ name, text }) => (needed.test(name) ? [[name, text]] : [])),
    );
    const back = conversion(other.text, 'kvn', { set: { ...set, ORIGINATOR: 'CNES' }, force: true });
    expect.soft(back.refusal?.reasons ?? numbersIn(back.text), file).toEqual(numbersIn(kvn.text));
    compared++;
  }
  expect(compared).toBeGreaterThan(5);
});
