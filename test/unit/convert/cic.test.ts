import { expect, test } from 'vitest';
import { converted, findings } from '../../support/check';
import { refusalOf } from '../../support/conversion';
import {
  asKvn,
  checked,
  CIC_ATTITUDE,
  cicOrbit,
  circularState,
  recordsOf,
  STK_WITH_COVARIANCES,
  valuesOf,
} from '../../support/imported';

test('reads an orbit, and supplies its span', () => {
  const oem = converted(cicOrbit(), 'kvn');
  expect(recordsOf(oem)[0].slice(0, 2)).toEqual(['2026-03-14T12:00:00.500', '7000.000000000']);
  expect(valuesOf(oem, 'STOP_TIME')).toEqual(['2026-03-14T12:09:00.500']);
  expect([findings(oem), checked(cicOrbit())]).toEqual([[], []]);
  expect(converted(oem, 'cic')).toContain('META_STOP\n\n61113 43200.500 7000.000000000 ');
  expect(converted(converted(oem, 'cic'), 'kvn')).toBe(oem);
});

test('takes accelerations on some lines only', () => {
  const records = recordsOf(converted(cicOrbit().replace(/^61113.*/m, '$& -0.008 0 0'), 'kvn'));
  expect([records[0].slice(7), records[1].length]).toEqual([['-0.008', '0', '0'], 7]);
});

test('derives velocities', () => {
  expect(Number(recordsOf(converted(cicOrbit(3), 'kvn'))[4][4])).toBeCloseTo(circularState(240)[3], 8);
});

test('takes the real part to be first, unless told', () => {
  expect(valuesOf(converted(CIC_ATTITUDE, 'kvn'), 'QUATERNION_TYPE')).toEqual(['FIRST']);
  expect(converted(CIC_ATTITUDE, 'xml')).toMatch(/<QC>0.80<\/QC>/);
  expect(valuesOf(asKvn(CIC_ATTITUDE, { QUATERNION_TYPE: 'LAST' }), 'QUATERNION_TYPE')).toEqual(['LAST']);
});

test('writes the real part first, from either version of an AEM', () => {
  const first = asKvn(CIC_ATTITUDE, { QUATERNION_TYPE: 'LAST' });
  const second = first.replace('= 1.0', '= 2.0').replace(/^(?:ATTITUDE_DIR|QUATERNION_TYPE).*\n/gm, '');
  for (const aem of [first, second]) {
    expect(converted(aem, 'cic')).toContain('ATTITUDE_DIR = A2B\n');
    expect(converted(aem, 'cic')).toContain(
      'QUATERNION_TYPE = FIRST\nMETA_STOP\n\n61113 0.000 0.48 0.80 0.36 0.00\n',
    );
  }
});

test('reads second 86400 as a leap second only where there was one', () => {
  const timeAt = (day) =>
    recordsOf(
      converted(CIC_ATTITUDE.replace('61113 30.000', `${day} 86400`).replace('61113', day), 'kvn'),
    )[1][0];
  expect([timeAt('57753'), timeAt('57754')]).toEqual(['2016-12-31T23:59:60.000', '2017-01-02T00:00:00.000']);
});

test('shows faults at their lines', () => {
  expect(checked(CIC_ATTITUDE.replace('0.60', '0.90'))).toEqual([expect.stringMatching(/^Line 17: /)]);
  expect(checked(CIC_ATTITUDE.replace(' 0.64', ''))).toEqual([
    expect.stringMatching(/^Line 17: .*6 values, not 5/),
  ]);
  expect(checked(CIC_ATTITUDE.replace('TIME_SYSTEM', 'TIME_SYTSEM')).join()).toMatch(
    /Line 12: .*TIME_SYTSEM/,
  );
  expect(checked('CIC_MEM_VERS = 1.0\n').join()).toContain('mission data');
});

test('leaves covariances out only with force', () => {
  expect(refusalOf(asKvn(STK_WITH_COVARIANCES), 'cic')).toEqual({
    reasons: [expect.stringContaining('no covariances')],
    canForce: true,
  });
});
