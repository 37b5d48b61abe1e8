import { describe, expect, test } from 'vitest';
import { converted, example, findings, fixed } from '../../support/check';

const [opm, oem, tdm, cdm] = ['orbit.opm', 'ephemeris.oem', 'tracking.tdm', 'conjunction.cdm'].map(example);
const errorsOf = (text: string) => findings(text).filter(({ severity }) => severity === 'error');
const titlesOf = ({ fixes }) => fixes.map(({ title }) => title);

/** In XML, both tags of the first such element. */
function renamed(text: string, name: string, wrong: string) {
  const result = text.startsWith('<')
    ? text.replace(new RegExp(`<${name}\\b([^<]*)</${name}>`), `<${wrong}$1</${wrong}>`)
    : text.replace(new RegExp(`^${name}\\b`, 'm'), wrong);
  expect(result).not.toBe(text);
  return result;
}

describe.each(['kvn', 'xml'])('in %s', (encoding) => {
  const encoded = (text: string) => (encoding === 'kvn' ? text : converted(text, 'xml'));

  test.each([
    ['TRANSMIT_DELAY_2', 'TRANSMIT_DELAY_6'],
    ['RECEIVE_DELAY_2', 'RECEIVE_DELAY_0'],
    ['PARTICIPANT_1', 'PARTICIPANT_6'],
    ['PARTICIPANT_2', 'PARTICIPANT_6'],
    ['CORRECTION_RANGE', 'CORRECTION_RATE'],
  ])('%s written %s stays an error, and the right name is offered', (name, wrong) => {
    const original = encoded(tdm);
    const text = renamed(original, name, wrong);
    expect(fixed(text)).toBe(text);
    const errors = errorsOf(text);
    expect(errors).toMatchObject([{ rule: 'unknown-keyword', text: wrong }]);
    expect(errors[0].fixes.find(({ title }) => title === `Change to ${name}`).apply()).toBe(original);
  });

  test.each([
    [cdm, 'CT_R', 'CR_T'],
    [oem, 'TIME_SYSTEM', 'SYSTEM_TIME'],
    [tdm, 'TRANSMIT_DELAY_2', 'TRANSMT_DELAY_2'],
  ])('a name with one reading is one finding, and is mended: %#', (kvn, name, wrong) => {
    const text = renamed(encoded(kvn), name, wrong);
    expect(errorsOf(text).map(titlesOf)).toEqual([[`Change to ${name}`]]);
    expect(fixed(text)).toBe(encoded(kvn));
  });

  test('a keyword that is there already is not suggested', () => {
    const text = renamed(encoded(opm), 'DRAG_COEFF', 'OBJECT_NAMES');
    expect(errorsOf(text).map(({ message }) => message)).toEqual([
      'OBJECT_NAMES is not a keyword of OPM 3.0.',
    ]);
  });
});

test('SYSTEM TIME is TIME_SYSTEM', () => {
  const text = renamed(oem, 'TIME_SYSTEM', 'SYSTEM TIME');
  expect(findings(text)).toHaveLength(1);
  expect(fixed(text)).toBe(oem);
});

test.each([
  ['an index on a data keyword that has none', renamed(tdm, 'RANGE', 'RANGE2')],
  ['a dash for the equals sign', opm.replace(/^OBJECT_NAME +=/m, 'OBJECT_NAME -')],
  ['a copied line with an index', tdm.replace(/^TRANSMIT_DELAY_2.*\n/m, '$&$&')],
  [
    'a time that falls between two others',
    tdm.replace(/^(RANGE += 2026-03-14T08:)02:00(.*\n)/m, '$102:00$2$101:07$2'),
  ],
  ['a soft hyphen for a minus', opm.replace('-159.3158', '\u00ad159.3158')],
  [
    'the name of another column',
    converted(oem, 'xml').replace(/<X_DOT>(.*)<\/X_DOT>/, '<X_DDOT>$1</X_DDOT>'),
  ],
])('%s is left for the user', (_title, text) => {
  expect(errorsOf(text)).not.toEqual([]);
  expect(fixed(text)).toBe(text);
});

describe('keywords of AEM 1.0 under version 2.0', () => {
  const aem = example('attitude.aem');

  test('are not renamed to one that is not allowed there', () => {
    const text = aem.replace(/^ATTITUDE_TYPE.*\n/m, '$&RATE_FRAME = REF_FRAME_B\n');
    expect(findings(text).map(titlesOf)).toEqual([['Declare version 1.0', 'Keep it as a comment']]);
  });

  test('B2A is never dropped', () => {
    const [finding] = findings(aem.replace(/^REF_FRAME_B.*\n/m, '$&ATTITUDE_DIR = B2A\n'));
    expect(finding.message).toMatch(/B2A reverses the rotation/);
    expect(titlesOf(finding)).toEqual(['Declare version 1.0']);
  });
});
