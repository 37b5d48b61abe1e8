import { describe, expect, test } from 'vitest';
import { converted, example, findings, ruleIds } from '../../support/check';
import { comprehensive, ephemeris, every, flight, trajectory } from '../../support/ephemeris';
import { withValues } from '../../support/physics';

const GEOSTATIONARY = { semiMajorAxis: 42164, eccentricity: 0.0002, inclination: 0.001 };
const [OPM, OMM, CDM, RDM, AEM, TDM] = [
  'orbit.opm',
  'elements.omm',
  'conjunction.cdm',
  'reentry.rdm',
  'attitude.aem',
  'tracking.tdm',
].map(example);

const shifted = (rows, column, amount) => rows.map((row) => row.with(column, row[column] + amount));
const segments = (first, second, options = {}) =>
  ephemeris(first) + ephemeris(second, options).replace(/^[^]*?(?=META_START)/, '');
const trajectories = (first, second) =>
  trajectory(first) + trajectory(second).replace(/^[^]*?(?=TRAJ_START)/, '');

describe.each([
  ['KVN', (text) => text],
  ['XML', (text) => converted(text, 'xml')],
])('in %s', (_, encoded) => {
  const found = (text) => findings(encoded(text));
  const said = (text) => found(text).map(({ rule, message }) => `${rule}: ${message}`);
  const only = (rule, part) => [expect.stringMatching(new RegExp(`^${rule}: .*${part}`))];

  describe('position-jump', () => {
    const rows = flight({ times: every(60, 16) });
    const [before, after] = [rows.slice(0, 8), rows.slice(7)];
    const other = flight({ times: every(60, 16), orbit: { trueAnomaly: 5.501 } });

    test.each([segments, trajectories])('gives the distance, on the first state after it (%#)', (join) => {
      const text = join(before, other.slice(7));
      expect(said(text)).toEqual(only('position-jump', 'is 6.8 km from'));
      expect(found(text)[0].text).toContain(other[7][1].toFixed(5).slice(0, -1));
    });

    test('is silent on a burn, on tens of metres, over a gap and between frames', () => {
      expect(said(segments(before, [after[0].with(4, after[0][4] + 0.3)]))).toEqual([]);
      expect(said(segments(before, shifted(after, 1, 0.05)))).toEqual([]);
      expect(said(segments(before, rows.slice(8)))).toEqual([]);
      expect(said(segments(before, other.slice(11)))).toEqual([]);
      expect(said(segments(before, other.slice(7), { frame: 'TOD' }))).toEqual([]);
    });

    test('sees across one missing step', () => {
      const far = flight({ times: every(60, 16), orbit: { trueAnomaly: 5.52 } });
      expect(said(segments(before, far.slice(8)))).toEqual(only('position-jump', 'is 13\\d km'));
    });

    test('compares the ends of the usable spans, not the padding', () => {
      const padded = (second) =>
        segments(rows.slice(0, 12), second.slice(3))
          .replace('STOP_TIME', 'USEABLE_STOP_TIME = 2026-03-14T12:07:00\n$&')
          .replace(/STOP_TIME(?![^]*STOP_TIME)/, 'USEABLE_START_TIME = 2026-03-14T12:07:00\n$&');
      expect(said(padded(rows))).toEqual([]);
      expect(said(padded(other))).toEqual(only('position-jump', 'is 6.8 km from'));
    });

    test('leaves one wrong line to ephemeris-outlier', () => {
      const wrong = shifted([after[0]], 1, 40)[0];
      expect(said(segments(before.with(7, wrong), after))).toEqual(only('ephemeris-outlier', ''));
      expect(said(segments(before, after.with(0, wrong)))).toEqual(only('ephemeris-outlier', ''));
    });
  });

  describe('frame-motion-mismatch', () => {
    test.each([
      ['a low orbit', 60, {}, 6],
      ['steps of a second with few digits', 1, {}, 0],
      ['steps of ten minutes', 600, {}, 6],
      ['a polar orbit over the equator', 10, { inclination: Math.PI / 2, pericentre: 0, trueAnomaly: 0 }, 6],
      ['a geostationary orbit', 600, GEOSTATIONARY, 6],
    ])('names the likely frame for %s, either way round', (_what, step, orbit, decimals) => {
      for (const [frame, wrong] of [
        ['EME2000', 'ITRF2014'],
        ['ITRF', 'GCRF'],
      ]) {
        const rows = flight({ times: every(step, 80), frame, orbit });
        expect(said(ephemeris(rows, { frame, decimals })).join()).not.toMatch(/frame-motion|outlier/);
        expect(
          said(ephemeris(rows, { frame: wrong, decimals })).filter((each) => !each.includes('decimal')),
        ).toEqual(only('frame-motion-mismatch', `${wrong}, which .* such as ${frame}`));
      }
    });

    test('holds at Mars and in an OCM', () => {
      const rows = flight({ times: every(60, 5), centre: 'MARS', frame: 'MCI' });
      expect(said(ephemeris(rows, { centre: 'MARS', frame: 'FIXED_CB' }))).toEqual(
        only(
          'frame-motion-mismatch',
          'FIXED_CB, which turns with Mars, but the motion of these states fits one that is inertial, such as MCI',
        ),
      );
      expect(said(trajectory(flight({ times: every(60, 5), frame: 'ITRF' })))).toEqual(
        only(
          'frame-motion-mismatch',
          'GCRF, which is inertial, but the motion of these states fits one that turns with the Earth, such as ITRF',
        ),
      );
    });

    test('is silent on a burn and on a ground station', () => {
      expect(said(ephemeris(flight({ times: every(60, 20), push: () => 1e-3 })))).toEqual([]);
      const station = every(60, 20).map((time) => [time, 4000, 3000, 3950, 0, 0, 0]);
      expect(said(ephemeris(station, { frame: 'ITRF' })).join()).not.toContain('frame-motion');
    });

    const opm = (frame, speed) =>
      withValues(OPM.slice(0, OPM.indexOf('\n', OPM.indexOf('Z_DOT')) + 1), {
        ...{ REF_FRAME: frame, X: '42164.0', Y: '0.0', Z: '0.0' },
        ...{ X_DOT: '0.0', Y_DOT: speed, Z_DOT: '0.001' },
      });

    test.each([
      ['ITRF2014', '3.0747', 'escape', 'EME2000'],
      ['EME2000', '0.0', 'fall', 'ITRF'],
    ])('relabels a geostationary state called %s', (frame, speed, fate, likely) => {
      expect(said(opm(frame, speed))).toEqual(only('frame-motion-mismatch', `would ${fate}`));
      const [{ text, fixes }] = found(opm(frame, speed));
      expect([text, fixes[0].safe]).toEqual([frame, false]);
      expect(fixes[0].apply()).toBe(encoded(opm(likely, speed)));
      expect(said(opm(likely, speed))).toEqual([]);
    });

    test('is silent at the apogee of a transfer orbit', () => {
      expect(said(opm('EME2000', '1.6'))).toEqual([]);
    });
  });

  describe('covariances', () => {
    // Sigmas of 50 m, 2 km and 30 m, in m**2.
    const ROWS = [
      [2500],
      [-1000, 4e6],
      [0, 0, 900],
      [0, 0, 0, 4.4],
      [0, 0, 0, 0, 0.0028],
      [0, 0, 0, 0, 0, 0.001],
    ];
    const printed = (factor) => ROWS.map((row) => row.map((value) => (value * factor).toExponential(3)));
    const MATRIX = OPM.match(/^C[XYZ]_.*\n/gm).join('');
    const states = flight({ times: every(60, 3) });
    const asKeywords = (text) => (factor) => {
      const entries = printed(factor).flat();
      return text.replace(/^(C[XYZ]_\w+ *= *)\S+/gm, (_line, lead) => lead + entries.shift());
    };
    const inOem = (factor) =>
      `${ephemeris(states)}COVARIANCE_START\nEPOCH = 2026-03-14T12:00:00\n${printed(factor)
        .map((row) => row.join(' '))
        .join('\n')}\nCOVARIANCE_STOP\n`;
    const inOcm = (factor) =>
      trajectory(states) +
      comprehensive('COV', [
        'COV_REF_FRAME = GCRF',
        'COV_TYPE = CARTPV',
        'COV_ORDERING = LTM',
        `0.0 ${printed(factor).flat().join(' ')}`,
      ]).replace(/^[^]*?(?=COV_START)/, '');
    const numbersIn = (text) => text.match(/-?\d+(?:\.\d*)?(?:e[-+]?\d+)?/gi).map(Number);

    describe.each([
      ['OEM', inOem],
      ['OCM', inOcm],
      ['OPM', asKeywords(OPM)],
      ['OMM', asKeywords(OMM.replace('USER_DEFINED', `${MATRIX}$&`))],
      ['RDM', asKeywords(RDM.replace('WET_MASS', `COV_REF_FRAME = RTN\n${MATRIX}$&`))],
    ])('of an %s', (_type, withScale) => {
      test('in m**2 is reported with its sigmas, and an unsafe fix gives km**2', () => {
        expect(said(withScale(1))).toEqual(only('covariance-in-wrong-unit', 'sigmas of 50, 2000 and 30 km'));
        const [fix] = found(withScale(1))[0].fixes;
        expect(fix.safe).toBe(false);
        expect(numbersIn(fix.apply())).toEqual(numbersIn(encoded(withScale(1e-6))));
        expect(findings(fix.apply())).toEqual([]);
      });

      test('of zeros is reported', () => {
        expect(said(withScale(0))).toEqual(only('zero-covariance', 'perfect knowledge'));
      });
    });

    test('an object that is lost only along its track passes', () => {
      expect(said(inOem(1e-6).replace('4.000e+0\n', '4.000e+6\n'))).toEqual([]);
    });

    const cdm = (factor) =>
      CDM.replace(
        /^(C(?:[RTN](?:DOT)?|DRG|SRP|THR)_(?:[RTN](?:DOT)?|DRG|SRP|THR) *= *)(\S+)/gm,
        (_line, lead, value) => lead + (/^C[RTN]/.test(lead) ? Number(value) * factor : 0).toExponential(8),
      );

    test("a CDM's in km**2 or of zeros is reported for each object", () => {
      const [first] = found(cdm(1e-6));
      expect(first).toMatchObject({
        rule: 'covariance-in-wrong-unit',
        message: expect.stringContaining('in km**2'),
      });
      const firstObject = (text) => numbersIn(text.slice(0, text.indexOf('OBJECT2')));
      expect(firstObject(first.fixes[0].apply())).toEqual(firstObject(encoded(cdm(1))));
      expect(found(cdm(0)).map(({ rule }) => rule)).toEqual(['zero-covariance', 'zero-covariance']);
    });
  });

  describe('tracking data', () => {
    const tdm = (metadata, key, ...values) =>
      `${TDM.slice(0, TDM.indexOf('META_START'))}META_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = A\nPARTICIPANT_2 = B\n` +
      `MODE = SEQUENTIAL\nPATH = 1,2,1\n${metadata}META_STOP\nDATA_START\n` +
      `${values.map((value, at) => `${key} = 2026-03-14T08:00:0${at} ${value}\n`).join('')}DATA_STOP\n`;

    test('a pass in m/s is one finding, though it goes through zero', () => {
      const text = tdm('', 'DOPPLER_INSTANTANEOUS', '-6241.37', '-3000.0', '10.0', '4000.0');
      expect(said(text)).toEqual(
        only('impossible-range-rate', 'looks like m/s, and would then be -6.241 km/s'),
      );
      expect(found(text)[0].text).toBe('-6241.37');
      expect(said(tdm('', 'DOPPLER_INSTANTANEOUS', '380.0'))).toEqual([]);
    });

    test.each([
      ['', 'RECEIVE_FREQ_1', '-1520.25', 'is -1520.25 Hz, .* FREQ_OFFSET'],
      ['', 'RECEIVE_FREQ_1', '1520.25', 'which no carrier can be'],
      ['FREQ_OFFSET = 2200.0\n', 'RECEIVE_FREQ_1', '-1520.25', 'plus FREQ_OFFSET is 679.75 Hz'],
      ['RECEIVE_BAND = S\n', 'RECEIVE_FREQ_1', '8.42e9', 'is 8.42 GHz, far outside RECEIVE_BAND = S'],
      ['TRANSMIT_BAND = X\n', 'TRANSMIT_FREQ_1', '2.1e9', 'far outside TRANSMIT_BAND = X'],
      ['', 'TRANSMIT_FREQ_1', '7188.9', 'the whole frequency, in Hz'],
    ])('%j with %s of %s is reported once', (metadata, key, value, part) => {
      expect(said(tdm(metadata, key, value, value))).toEqual(only('impossible-frequency', part));
    });

    test.each([
      ['RECEIVE_BAND = S\nFREQ_OFFSET = 2.2e9\n', 'RECEIVE_FREQ_1', '-1520.25'],
      ['TRANSMIT_BAND = X\n', 'TRANSMIT_FREQ_1', '7.145e9'],
      ['TRANSMIT_BAND = X\n', 'TRANSMIT_FREQ_2', '32.0e9'],
      ['TRANSMIT_BAND = GREEN\n', 'TRANSMIT_FREQ_1', '5.6e14'],
    ])('%j with %s of %s passes', (metadata, key, value) => {
      expect(said(tdm(metadata, key, value))).toEqual([]);
    });
  });

  describe('quaternion-sign-flip', () => {
    const negated = (minutes) =>
      AEM.replace(
        new RegExp(`^(\\S+T08:0${minutes}\\S+)((?: +\\S+){4})$`, 'gm'),
        (_line, time, numbers) => time + numbers.replace(/ 0/g, '-0'),
      );

    test('is reported on the first line of the other sign', () => {
      const text = negated('[345]');
      expect(said(text)).toEqual(only('quaternion-sign-flip', 'LAGRANGE interpolation'));
      expect(found(text)[0].text).toContain('T08:03:00');
    });

    test('is one finding for one line, and none without interpolation', () => {
      expect(said(negated('3:0'))).toHaveLength(1);
      expect(said(negated('[345]').replace(/^INTERPOLATION.*\n/gm, ''))).toEqual([]);
    });
  });
});

test('an unknown keyword may be the missing FREQ_OFFSET', () => {
  const text = TDM.replace('RANGE_MODE', 'CARRIER = 2.2e9\n$&').replace(
    /TRANSMIT_FREQ_1(.*) \S+/,
    'RECEIVE_FREQ_1$1 -15.0',
  );
  expect(ruleIds(text)).toEqual(['unknown-keyword']);
});
