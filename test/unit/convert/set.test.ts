import { describe, expect, it } from 'vitest';
import { parseSettings, valuesWanted } from '../../../server/src/api/wanted';
import { conversion, converted, example } from '../../support/check';
import { noticesOf, refusalOf, withValues } from '../../support/conversion';

const opm = example('orbit.opm');
const oem = example('ephemeris.oem');
const valuesOf = (kvn: string, name: string) =>
  [...kvn.matchAll(new RegExp(`^${name} *= (.*)$`, 'gm'))].map(([, value]) => value);
const set = (text: string, values, options = {}) => converted(text, 'kvn', { set: values, ...options });

describe('--set', () => {
  it('replaces a value in every segment, and touches nothing else', () => {
    const result = set(oem, { OBJECT_NAME: 'OTHER' });
    expect(result).toBe(converted(oem, 'kvn').replaceAll(valuesOf(oem, 'OBJECT_NAME')[0], 'OTHER'));
  });

  it('supplies what is missing, and asks for the rest at once', () => {
    const lacking = withValues(opm, { ORIGINATOR: undefined, OBJECT_ID: undefined, TIME_SYSTEM: undefined });
    const { refusal, text } = conversion(lacking, 'kvn', { set: { OBJECT_ID: '2025-001A' } });
    const wanted = valuesWanted(refusal.reasons);
    expect([text, wanted.map(({ keyword }) => keyword)]).toEqual(['', ['ORIGINATOR', 'TIME_SYSTEM']]);
    expect(wanted[1].choices).toContain('TAI');
    const result = set(lacking, { OBJECT_ID: '2025-001A', ORIGINATOR: 'ESA', TIME_SYSTEM: 'UTC' });
    expect(result).toBe(converted(withValues(opm, { OBJECT_ID: '2025-001A', ORIGINATOR: 'ESA' }), 'kvn'));
  });

  it('mends a wrong value, and the errors that follow from it', () => {
    expect(valuesOf(set(withValues(opm, { MASS: 'heavy [g]' }), { MASS: '12.5' }), 'MASS')).toEqual([
      '12.5 [kg]',
    ]);
    const one = oem.slice(0, oem.lastIndexOf('META_START'));
    const [START_TIME] = valuesOf(one, 'START_TIME');
    const late = withValues(one, { START_TIME: '2026-03-14T12:10:00' });
    expect(conversion(late, 'kvn').refusal).toBeDefined();
    expect(set(late, { START_TIME })).toBe(converted(one, 'kvn'));
  });

  it('checks the new value, and keeps the errors that it does not touch', () => {
    expect(refusalOf(opm, 'kvn', { set: { MASS: 'heavy' } }).reasons).toEqual([
      expect.stringMatching(/heavy/),
    ]);
    const broken = withValues(opm, { MASS: 'heavy' });
    expect(refusalOf(broken, 'kvn', { set: { OBJECT_NAME: 'A' } }).reasons[0]).toMatch(/heavy/);
  });

  it('refuses an unknown keyword, the version and a second line', () => {
    const reason = (values) => refusalOf(opm, 'kvn', { set: values }).reasons[0];
    expect(reason({ OBJECT_NAM: 'A' })).toMatch(/no keyword of OPM 3.0. Did you mean OBJECT_NAME/);
    expect(reason({ CCSDS_OPM_VERS: '2.0' })).toMatch(/--to-version/);
    expect(reason({ OBJECT_NAME: 'A\nX = 1' })).toMatch(/on one line/);
  });

  it('sets a keyword that only the result has, with its block', () => {
    const result = set(oem, { OPERATOR: 'ACME', USER_DEFINED_HBR: '3' }, { as: 'ocm' });
    expect(valuesOf(result, 'OPERATOR')).toEqual(['ACME']);
    expect(result).toMatch(/USER_START\nUSER_DEFINED_HBR *= 3\nUSER_STOP/);
  });

  it('removes a keyword that is given no value', () => {
    expect(valuesOf(set(opm, { DRAG_AREA: '' }), 'DRAG_AREA')).toEqual([]);
  });

  it('says that a new frame is only a label', () => {
    expect(noticesOf(opm, 'kvn', { set: { REF_FRAME: 'GCRF' } })).toEqual([
      expect.stringMatching(/EME2000 becomes GCRF. The numbers stay as they are; --frame/),
    ]);
  });

  it('tells the objects of a CDM apart', () => {
    const cdm = example('conjunction.cdm');
    expect(refusalOf(cdm, 'kvn', { set: { OBJECT_NAME: 'A' } }).reasons[0]).toMatch(/OBJECT1.OBJECT_NAME/);
    expect(valuesOf(set(cdm, { 'OBJECT2.OBJECT_NAME': 'A' }), 'OBJECT_NAME')).toEqual([
      valuesOf(cdm, 'OBJECT_NAME')[0],
      'A',
    ]);
  });

  it('reads the flags', () => {
    expect(parseSettings(['object_name=A = B', 'MASS='])).toEqual({ OBJECT_NAME: 'A = B', MASS: '' });
    expect(parseSettings(['MASS'])).toMatch(/KEYWORD=VALUE/);
    expect(parseSettings(['X=1', 'x=2'])).toMatch(/twice/);
  });
});
