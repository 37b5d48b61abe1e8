import { describe, expect, it } from 'vitest';
import { converted, example, fixed, ruleIds } from '../../support/check';
import { flagged, set, without } from './changes';

const opm = example('orbit.opm');
const omm = example('elements.omm');
const oem = example('ephemeris.oem');

const inVersion = (text, version) => without(set(text, 'CCSDS_..._VERS', version), 'MESSAGE_ID');

const SPACECRAFT = 'MASS|SOLAR_RAD_\\w+|DRAG_\\w+';

describe('examples', () => {
  it.each([opm, omm, oem])('are clean in both encodings and in version 2.0 (%#)', (text) => {
    expect(ruleIds(text)).toEqual([]);
    expect(ruleIds(converted(text, 'xml'))).toEqual([]);
    expect(ruleIds(inVersion(text, '2.0'))).toEqual([]);
  });

  it('give a new user six mistakes, each with one finding', () => {
    const mistakes = example('mistakes.opm');
    expect(ruleIds(mistakes).sort()).toEqual([
      'invalid-time',
      'keyword-order',
      'out-of-range',
      'unknown-keyword',
      'unregistered-value',
      'wrong-unit',
    ]);
    expect(fixed(mistakes)).toMatch(/^X += -159\.3158\d* +\[km\]/m);
  });
});

describe('OPM', () => {
  it('needs the mass only with a manoeuvre', () => {
    expect(flagged(without(opm, 'MASS'))).toEqual(['missing-mass: SOLAR_RAD_AREA']);
    expect(flagged(without(opm, SPACECRAFT))).toEqual(['missing-mass: MAN_EPOCH_IGNITION']);
    expect(ruleIds(converted(opm, 'xml').replace(/<MASS.*<\/MASS>/, ''))).toEqual(['missing-mass']);
    expect(ruleIds(without(opm, 'MASS|MAN_\\w+').replace(/COMMENT Drag.*\n/, ''))).toEqual([]);
  });

  it('needs only some spacecraft parameter with a manoeuvre in version 2.0, but all five in its XML', () => {
    const older = inVersion(opm, '2.0');
    expect(ruleIds(without(older, 'MASS'))).toEqual([]);
    expect(ruleIds(without(older, SPACECRAFT))).toEqual(['missing-mass']);
    expect(ruleIds(converted(older, 'xml').replace(/<MASS.*<\/MASS>/, ''))).toEqual(['missing-keyword']);
  });

  it('allows a burn without propellant only in XML', () => {
    expect(ruleIds(set(opm, 'MAN_DELTA_MASS', '0.0'))).toEqual(['out-of-range']);
    expect(ruleIds(converted(opm, 'xml').replace('-0.098', '0.0'))).toEqual([]);
  });

  it('wants the epoch of a frame of epoch', () => {
    expect(ruleIds(set(opm, 'REF_FRAME', 'MOE_EARTH'))).toEqual(['missing-keyword']);
    expect(ruleIds(set(opm, 'REF_FRAME', 'MOE_EARTH\nREF_FRAME_EPOCH = 2026-01-01T00:00:00'))).toEqual([]);
  });

  it('warns of TEME only in version 2.0', () => {
    const teme = set(opm, 'REF_FRAME', 'TEME');
    expect(ruleIds(teme)).toEqual([]);
    expect(flagged(inVersion(teme, '2.0'))).toEqual(['teme-without-tle: TEME']);
  });
});

describe('OMM', () => {
  const withTheory = (theory) => set(omm, 'MEAN_ELEMENT_THEORY', theory);
  const withAxis = (text) => text.replace(/^MEAN_MOTION .*/m, 'SEMI_MAJOR_AXIS = 7078.137');
  const extended = withTheory('SGP4-XP')
    .replace(/^BSTAR.*/m, 'BTERM = 0.01')
    .replace(/^MEAN_MOTION_DDOT.*/m, 'AGOM = 0.02');

  it.each([
    ['CENTER_NAME', 'VENUS'],
    ['REF_FRAME', 'GCRF'],
    ['TIME_SYSTEM', 'TAI'],
  ])('holds a TLE to its %s', (keyword, value) => {
    expect(flagged(set(omm, keyword, value))).toEqual([`tle-convention: ${value}`]);
  });

  it('accepts the conventions in lower case', () => {
    expect(ruleIds(set(omm, 'REF_FRAME', 'teme'))).not.toContain('tle-convention');
  });

  it("gives the orbit's size as the theory expects", () => {
    const dsst = set(withTheory('DSST'), 'REF_FRAME', 'GCRF');
    expect(flagged(withAxis(omm))).toEqual(['tle-convention: SEMI_MAJOR_AXIS']);
    expect(flagged(dsst)).toEqual(['mean-motion-without-tle: MEAN_MOTION']);
    expect(ruleIds(withAxis(dsst))).toEqual([]);
    expect(ruleIds(withAxis(withTheory('DSST')))).toEqual(['teme-without-tle']);
  });

  it('assumes nothing of a theory that the book does not name', () => {
    expect(ruleIds(without(withTheory('BROUWER'), 'BSTAR|NORAD_CAT_ID'))).toEqual([]);
  });

  it.each([
    ['SGP4', 'BSTAR', ['missing-keyword']],
    ['SGP/SGP4', 'NORAD_CAT_ID', ['missing-keyword']],
    ['SGP4', 'MEAN_MOTION_D+OT', []],
    ['SGP', 'BSTAR', []],
    ['SGP', 'MEAN_MOTION_DOT', ['missing-keyword']],
    ['SGP', 'MEAN_MOTION_DDOT', ['missing-keyword']],
  ])('%s without %s gives %j', (theory, keywords, expected) => {
    const text = without(withTheory(theory), keywords);
    expect(ruleIds(text)).toEqual(expected);
    expect(ruleIds(inVersion(text, '2.0'))).toEqual(expected);
  });

  it('reports the wrong one of a pair once', () => {
    expect(ruleIds(extended)).toEqual([]);
    expect(ruleIds(extended.replace('BTERM', 'BSTAR'))).toEqual(['keyword-not-allowed']);
    expect(ruleIds(omm.replace(/^BSTAR.*/m, 'BTERM = 0.01'))).toEqual(['keyword-not-allowed']);
    expect(ruleIds(extended.replace('BTERM', 'BSTAR = 0.0001\nBTERM'))).toEqual(['conflicting-keywords']);
  });

  it.each(['BSTAR', 'MEAN_MOTION_DOT', 'MEAN_MOTION_DDOT'])('always needs %s in XML', (name) => {
    expect(ruleIds(converted(omm, 'xml').replace(new RegExp(`<${name}\\b.*</${name}>`), ''))).toEqual([
      'missing-keyword',
    ]);
  });
});

describe('OEM', () => {
  const lastEpoch = (time) => oem.replace(/^EPOCH += .*12:48:00/m, `EPOCH = 2026-03-14T${time}`);

  it('keeps covariance epochs increasing', () => {
    expect(flagged(lastEpoch('12:24:00'))).toEqual(['covariance-epoch-order: 2026-03-14T12:24:00.000']);
    expect(ruleIds(lastEpoch('12:24:01'))).toEqual([]);
  });

  it('starts the order afresh in each segment', () => {
    const section = oem.match(/COVARIANCE_START[^]*?\n\n/)[0] + 'COVARIANCE_STOP\n';
    const second = oem.lastIndexOf('META_START');
    expect(ruleIds(oem.slice(0, second) + section + oem.slice(second))).toEqual([]);
  });

  it("keeps covariance epochs in the segment's span", () => {
    const late = lastEpoch('12:48:01');
    expect(ruleIds(late)).toEqual(['covariance-outside-span']);
    expect(ruleIds(converted(late, 'xml'))).toEqual(['covariance-outside-span']);
  });

  it('allows accelerations, all three or none, from version 2.0', () => {
    const states = oem.slice(0, oem.indexOf('COVARIANCE_START'));
    const adding = (columns) => states.replace(/^2026.*/m, `$& ${columns}`);
    expect(ruleIds(adding('0.000179 0.004452 -0.006599'))).toEqual([]);
    expect(ruleIds(adding('0.000179'))).toEqual(['column-count']);
    expect(ruleIds(inVersion(adding('0.000179 0.004452 -0.006599'), '1.0'))).toEqual(['column-count']);
  });
});
