import { describe, expect, test } from 'vitest';
import { converted, example, findings, ruleIds } from '../../support/check';

const rdm = example('reentry.rdm').replace(/ +/g, ' ');

const without = (pattern) =>
  rdm
    .split('\n')
    .filter((line) => !pattern.test(line))
    .join('\n');
const withLine = (before, line, text = rdm) => text.replace(new RegExp(`^(?=${before} )`, 'm'), `${line}\n`);

test('the example is clean in both encodings', () => {
  expect(findings(rdm)).toEqual([]);
  expect(findings(converted(rdm, 'xml'))).toEqual([]);
});

describe('conditions', () => {
  const state = /^(?:EPOCH |[XYZ]|COMMENT Predicted)/;

  test('REF_FRAME is needed with a state vector, and only then', () => {
    expect(findings(without(/^REF_FRAME/))).toMatchObject([
      { rule: 'missing-keyword', message: expect.stringContaining('REF_FRAME') },
    ]);
    expect(ruleIds(without(state).replace(/^REF_FRAME.*\n/m, ''))).toEqual([]);
  });

  test('a covariance needs a state vector', () => {
    const names = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];
    const units = ['km**2', 'km**2/s', 'km**2/s**2'];
    const covariance = names
      .flatMap((row, i) =>
        names
          .slice(0, i + 1)
          .map(
            (column, j) =>
              `C${row}_${column} = ${i === j ? '1.0E-06' : '0.0'} [${units[Number(i > 2) + Number(j > 2)]}]`,
          ),
      )
      .join('\n');
    expect(ruleIds(withLine('WET_MASS', covariance))).toEqual([]);
    expect(ruleIds(withLine('WET_MASS', covariance, without(state)))).toEqual(['missing-block']);
  });

  test.each(['IMPACT_REF_FRAME', 'NOMINAL_IMPACT_LON', 'NOMINAL_IMPACT_LAT', 'IMPACT_2_STOP_LAT'])(
    'an impact location needs %s',
    (name) => {
      expect(findings(without(new RegExp(`^${name} `)))).toMatchObject([
        { rule: 'missing-keyword', message: expect.stringContaining(name) },
      ]);
    },
  );

  test('the location may be left out altogether', () => {
    expect(ruleIds(without(/^(?:IMPACT_(?:\d|REF)|NOMINAL_IMPACT_L)/))).toEqual([]);
  });

  test('NEXT_MESSAGE_EPOCH is a time, or N/A in KVN', () => {
    const next = (value) => withLine('ORBIT_LIFETIME', `NEXT_MESSAGE_EPOCH = ${value}`);
    const timed = next('2026-04-09T12:00:00');
    expect(ruleIds(timed)).toEqual([]);
    expect(ruleIds(next('N/A'))).toEqual([]);
    expect(ruleIds(next('TOMORROW'))).toEqual(['invalid-time']);
    expect(ruleIds(converted(timed, 'xml').replace('2026-04-09T12:00:00', 'N/A'))).toEqual(['invalid-time']);
  });
});

describe('impact-frame', () => {
  test.each([
    ['EME2000', ['impact-frame']],
    ['TEME', ['impact-frame']],
    ['WGS84', []],
    ['SITE_GRID', ['unregistered-value']],
  ])('%s', (frame, rules) => {
    expect(ruleIds(rdm.replace('ITRF2000', frame))).toEqual(rules);
  });
});

describe('impact intervals', () => {
  test('must not skip a number', () => {
    expect(findings(rdm.replaceAll('IMPACT_2', 'IMPACT_3'))).toMatchObject([
      { rule: 'impact-interval-gap', text: 'IMPACT_3_CONFIDENCE', fixes: [{ safe: false }] },
    ]);
    expect(findings(rdm.replaceAll('IMPACT_2', 'IMPACT_3'))[0].fixes[0].apply()).toBe(rdm);
    expect(ruleIds(without(/^IMPACT_1/))).toEqual(['impact-interval-gap']);
    expect(ruleIds(without(/^IMPACT_2/))).toEqual([]);
  });

  test.each([
    ['68.1', []],
    ['68.0', ['impact-confidence-order']],
    ['50', ['impact-confidence-order']],
    ['-95', ['out-of-range']],
  ])('a second confidence of %s after 68.0', (level, rules) => {
    expect(ruleIds(rdm.replace('IMPACT_2_CONFIDENCE = 95.0', `IMPACT_2_CONFIDENCE = ${level}`))).toEqual(
      rules,
    );
  });
});

describe('lifetime-mismatch', () => {
  const living = (days) => rdm.replace('0.02050', days);

  test('gives both numbers', () => {
    expect(findings(living('0.02500'))).toMatchObject([
      { rule: 'lifetime-mismatch', text: '0.02500', message: expect.stringMatching(/0\.02500 .* 0\.02050 /) },
    ]);
  });

  test.each(['0.02', '0.03', '2.1E-02', '0.0210'])('allows for the digits of %s', (days) => {
    expect(ruleIds(living(days))).toEqual([]);
  });

  test('checks the window too, and takes a wrong EPOCH_TZERO as one mistake', () => {
    const windowed = (end) =>
      withLine(
        'NOMINAL_REENTRY_EPOCH',
        `ORBIT_LIFETIME_WINDOW_START = 0.0200 [d]\nORBIT_LIFETIME_WINDOW_END = ${end} [d]`,
      );
    expect(ruleIds(windowed('0.0211'))).toEqual([]);
    expect(findings(windowed('0.0311'))).toMatchObject([{ rule: 'lifetime-mismatch', text: '0.0311' }]);
    expect(ruleIds(windowed('0.0211').replace('TZERO = 2026-04-09', 'TZERO = 2026-04-08'))).toEqual([
      'lifetime-mismatch',
    ]);
  });

  test('is silent on a lifetime in the wrong unit', () => {
    expect(ruleIds(rdm.replace('0.02050 [d]', '0.492 [h]'))).toEqual(['wrong-unit']);
  });
});
