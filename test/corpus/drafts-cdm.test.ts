import { describe, expect, test } from 'vitest';
import { converted, findings, fixed } from '../support/check';
import { geostationary, obligatory, optional, xml } from './cdm-draft-figures';

const NOTICE = ['draft-format', expect.any(String)];
// With CT_T and CRDOT_RDOT it makes a correlation of -1.4. Every example has this matrix.
const COVARIANCE = ['impossible-covariance', '-5.476E+00'];
// The two states give -93.7 m.
const RELATIVE_STATE = ['relative-state-mismatch', '-70.2'];

const flagged = (message) => findings(message).map(({ rule, text }) => [rule, text]);

describe('the examples of the 2011 CDM draft', () => {
  test('figure 3-1, with mandatory keywords alone', () => {
    expect(flagged(obligatory)).toEqual([NOTICE, COVARIANCE]);
  });

  test('figure 3-2, with both forms of TIME_LASTOB', () => {
    expect(flagged(optional)).toEqual([
      NOTICE,
      RELATIVE_STATE,
      ['invalid-time', '2010-03-12T18:29:32:212'],
      ['invalid-time', '2010-03-15T18:29:32:212'],
      COVARIANCE,
    ]);
  });

  test('figure 3-3, whose objects are 55,000 km apart', () => {
    expect(flagged(geostationary)).toEqual([
      NOTICE,
      ['miss-distance-mismatch', '104.92'],
      ['relative-speed-mismatch', '12093.52'],
      ['invalid-time', '2012-09-12T18:29:32:212'],
      ['invalid-time', '2012-16-15T18:29:32:212'],
      ['reversed-span', '2010-12-13T23:44:29.324'],
      ['missing-unit', '4.142E+01'],
      COVARIANCE,
    ]);
  });

  test('figure 4-2, in XML', () => {
    expect(flagged(xml)).toEqual([
      NOTICE,
      RELATIVE_STATE,
      COVARIANCE,
      ['unknown-keyword', 'N_BODY_PERTUBATIONS'],
    ]);
  });

  test('figure 3-2, once fixed, goes to XML and back with every line intact', () => {
    const lines = (text) =>
      text
        .split('\n')
        .filter(Boolean)
        .map((line) => line.replace(/ +/g, ' '));
    const mended = fixed(optional);
    expect(lines(converted(converted(mended, 'xml'), 'kvn'))).toEqual(lines(mended));
  });
});
