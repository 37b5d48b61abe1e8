import { describe, expect, it } from 'vitest';
import { example, findings, fixed, ruleIds } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  const opm = (values: Record<string, string>) => sample('orbit.opm', values, encoding);

  it.each([
    '2026-03-14 12:00:00',
    '2026-3-14T12:0:0',
    '2026/03/14 12:00:00',
    '14 Mar 2026 12:00:00',
    '14-MAR-2026 12:00',
    '2026-03-14T12:00',
    '2026-03-14T14:00:00+02:00',
    '2026-03-14T12:00:00 UTC',
  ])('rewrites %s', (bad) => {
    const result = repair('orbit.opm', 'EPOCH', bad, '2026-03-14T12:00:00', encoding);
    expect(result).toMatchObject({ rule: 'invalid-time', severity: 'error', text: bad, repaired: true });
  });

  it('rewrites a colon before the fraction', () => {
    expect(
      repair('orbit.opm', 'EPOCH', '2026-03-14T12:00:00:000', '2026-03-14T12:00:00.000', encoding),
    ).toMatchObject({
      message: 'EPOCH has a colon before the fraction; write 2026-03-14T12:00:00.000.',
      repaired: true,
    });
  });

  it('offers both readings of 03/04/2024, and applies neither', () => {
    const finding = onlyFinding(opm({ CREATION_DATE: '03/04/2024 09:30:00' }));
    expect(finding.message).toContain('ambiguous');
    expect(finding.fixes).toEqual([
      { title: 'Change to 2024-04-03T09:30:00 (3 April 2024)', safe: false },
      { title: 'Change to 2024-03-04T09:30:00 (4 March 2024)', safe: false },
    ]);
  });

  it('names what is wrong with 30 February', () => {
    expect(onlyFinding(opm({ EPOCH: '2026-02-30T12:00:00' })).message).toBe(
      'EPOCH is not a real time: February 2026 has 28 days.',
    );
  });

  it('does not apply an offset from UTC to another time system', () => {
    const finding = onlyFinding(opm({ TIME_SYSTEM: 'TAI', EPOCH: '2026-03-14T14:00:00+02:00' }));
    expect(finding).toMatchObject({ rule: 'invalid-time', fixes: [{ safe: false }] });
  });

  it.each(['2026-073T12:00:00Z', '2026-03-14T12:00:00.000000000001', '2016-12-31T23:59:60.5'])(
    'accepts %s',
    (time) => {
      expect(findings(opm({ CREATION_DATE: time }))).toEqual([]);
    },
  );

  it('allows zeros in the date under MET, but not in CREATION_DATE', () => {
    const elapsed = { EPOCH: '0000-000T01:00:00', MAN_EPOCH_IGNITION: '0000-001T01:00:00' };
    expect(ruleIds(opm({ ...elapsed, TIME_SYSTEM: 'MET' }))).toEqual([]);
    expect(ruleIds(opm(elapsed))).toEqual(['invalid-time']);
    expect(ruleIds(opm({ TIME_SYSTEM: 'MET', CREATION_DATE: elapsed.EPOCH }))).toEqual(['invalid-time']);
  });

  it('refuses second 60 on an ordinary day', () => {
    expect(onlyFinding(opm({ CREATION_DATE: '2017-365T23:59:60.000' }))).toMatchObject({
      rule: 'leap-second',
      fixes: [{ title: 'Change to 2018-001T00:00:00.000', safe: false }],
    });
  });

  it('refuses a leap second outside UTC', () => {
    const leap = '2016-12-31T23:59:60';
    const finding = onlyFinding(opm({ TIME_SYSTEM: 'TAI', CREATION_DATE: leap, EPOCH: leap }));
    expect(finding.message).toBe('EPOCH has second 60, but TAI has no leap seconds.');
  });

  it('takes seconds from EPOCH_TZERO only where the keyword allows them', () => {
    expect(ruleIds(sample('attitude.acm', { STOP_TIME: '5.4e2' }, encoding))).toEqual([]);
    expect(ruleIds(opm({ EPOCH: '540.0' }))).toEqual(['invalid-time']);
  });
});

it('repairs a decimal comma in seconds from EPOCH_TZERO', () => {
  expect(repair('attitude.acm', 'STOP_TIME', '540,0', '540.0')).toMatchObject({
    rule: 'invalid-time',
    repaired: true,
  });
});

it('allows a Julian date in version 1.0 alone', () => {
  const EPOCH = '2461114.0';
  expect(ruleIds(sample('orbit.opm', { CCSDS_OPM_VERS: '1.0', EPOCH }))).not.toContain('invalid-time');
  expect(ruleIds(sample('orbit.opm', { EPOCH }))).toEqual(['invalid-time']);
});

it.each(['2026-3-14T12:04:00.000', '2026/03/14T12:04:00.000', '2026-03-14 12:04:00.000'])(
  'repairs %s in a data line',
  (bad) => {
    const text = example('ephemeris.oem').replace('2026-03-14T12:04:00.000', bad);
    expect(onlyFinding(text)).toMatchObject({ rule: 'invalid-time', text: bad });
    expect(fixed(text)).toBe(example('ephemeris.oem'));
  },
);

it('finds a false leap second in a data line', () => {
  const text = example('ephemeris.oem').replace('2026-03-14T12:04:00.000', '2026-03-14T23:59:60.000');
  expect(ruleIds(text)).toContain('leap-second');
});

it('lets an OCM announce a future leap second, which no other time may use', () => {
  const future = '2050-12-31T23:59:60';
  const announced = example('comprehensive.ocm').replace(
    /^(?:NEXT_LEAP_EPOCH.*\n)?META_STOP/m,
    `NEXT_LEAP_EPOCH = ${future}\nMETA_STOP`,
  );
  expect(announced).toContain(future);
  expect(ruleIds(announced)).not.toContain('leap-second');
  expect(ruleIds(sample('orbit.opm', { CREATION_DATE: future }))).toEqual(['leap-second']);
});
