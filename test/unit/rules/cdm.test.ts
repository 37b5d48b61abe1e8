import { describe, expect, test } from 'vitest';
import { rowKeywords } from '../../../server/src/standards/cdm/covariance';
import { converted, example, findings, fixed, ruleIds } from '../../support/check';

const cdm = example('conjunction.cdm').replace(/ +/g, ' ');
const draft = example('conjunction-2011-draft.cdm').replace(/ +/g, ' ');

/** Changes the first match after `marker`. */
function after(text, marker, from, to) {
  const at = text.indexOf(marker);
  return text.slice(0, at) + text.slice(at).replace(from, to);
}

const inSecond = (from, to, text = cdm) => after(text, 'OBJECT2', from, to);

const UNITS = {
  7: ['m**3/kg', 'm**3/(kg*s)', 'm**4/kg**2'],
  8: ['m**3/kg', 'm**3/(kg*s)', 'm**4/kg**2'],
  9: ['m**2/s**2', 'm**2/s**3', 'm**3/(kg*s**2)'],
};

function row(number, value = '0') {
  return rowKeywords(number)
    .map(
      (name, at) =>
        `${name} = ${value} [${name === 'CTHR_THR' ? 'm**2/s**4' : UNITS[number][Math.floor(at / 3)]}]\n`,
    )
    .join('');
}

test('the example is clean in both encodings', () => {
  expect(findings(cdm)).toEqual([]);
  expect(findings(converted(cdm, 'xml'))).toEqual([]);
});

describe('object-order', () => {
  test('blames the second of two OBJECT1', () => {
    const text = cdm.replace('OBJECT2', 'OBJECT1');
    const line = cdm.split('\n').indexOf('OBJECT = OBJECT2') + 1;
    expect(findings(text)).toMatchObject([
      { rule: 'object-order', line, fixes: [{ title: 'Change to OBJECT2', safe: false }] },
    ]);
  });

  test('blames the first of two OBJECT2', () => {
    const line = cdm.split('\n').indexOf('OBJECT = OBJECT1') + 1;
    expect(findings(cdm.replace('OBJECT1', 'OBJECT2'))).toMatchObject([{ rule: 'object-order', line }]);
  });

  test.each(['kvn', 'xml'])('reports exchanged labels once in %s', (encoding) => {
    const text = encoding === 'xml' ? converted(cdm, 'xml') : cdm;
    const exchanged = text.replace(/OBJECT([12])/g, (_, digit) => `OBJECT${3 - digit}`);
    expect(findings(exchanged).filter(({ severity }) => severity === 'error')).toMatchObject([
      { rule: 'object-order', text: 'OBJECT2' },
    ]);
  });

  test('leaves a label that is not allowed to another rule', () => {
    expect(ruleIds(cdm.replace('OBJECT2', 'OBJECT3'))).toEqual(['invalid-value']);
  });

  test('finds a message with only one object', () => {
    const cutOff = cdm.slice(0, cdm.indexOf('OBJECT = OBJECT2'));
    const secondAlone = converted(cdm, 'xml').replace(/<segment>.*?<\/segment>/s, '');
    expect(findings(cutOff)).toMatchObject([{ message: expect.stringContaining('OBJECT2 is missing') }]);
    expect(findings(secondAlone)).toMatchObject([{ message: expect.stringContaining('OBJECT1 is missing') }]);
  });

  test.each(['kvn', 'xml'])('moves exchanged objects back in %s', (encoding) => {
    const [start, second] = ['OBJECT1', 'OBJECT2'].map((label) => cdm.indexOf(`OBJECT = ${label}`));
    const text =
      encoding === 'xml'
        ? converted(cdm, 'xml').replace(/(<segment>.*?<\/segment>)(\s*)(<segment>.*?<\/segment>)/s, '$3$2$1')
        : cdm.slice(0, start) + cdm.slice(second) + cdm.slice(start, second);
    const found = findings(text).filter(({ severity }) => severity === 'error');
    expect(found.map(({ rule }) => rule)).toEqual(['object-order']);
    expect(findings(found[0].fixes[0].apply())).toEqual([]);
  });
});

describe('conjunction-frame', () => {
  test('finds two frames', () => {
    expect(findings(inSecond('EME2000', 'ITRF'))).toMatchObject([
      { rule: 'conjunction-frame', text: 'ITRF' },
    ]);
    expect(ruleIds(inSecond('EME2000', 'GCRF', converted(cdm, 'xml')))).toEqual(['conjunction-frame']);
  });

  test('takes neither case nor a misspelling for another frame', () => {
    expect(ruleIds(inSecond('EME2000', 'eme2000'))).toEqual(['value-case']);
    expect(ruleIds(inSecond('EME2000', 'EME200'))).toEqual(['invalid-value']);
  });
});

describe('conjunction-center', () => {
  const centred = (name) => cdm.replace('REF_FRAME', `ORBIT_CENTER = ${name}\nREF_FRAME`);

  test('compares with the default', () => {
    expect(ruleIds(centred('EARTH'))).toEqual([]);
    expect(findings(centred('MARS'))).toMatchObject([{ rule: 'conjunction-center', text: 'MARS' }]);
  });

  test('accepts another body for both', () => {
    expect(ruleIds(inSecond('REF_FRAME', 'ORBIT_CENTER = MARS\nREF_FRAME', centred('MARS')))).toEqual([]);
  });

  test('leaves a misspelt body to the registry', () => {
    expect(ruleIds(centred('EARHT'))).toEqual(['unregistered-value']);
  });
});

describe('covariance rows', () => {
  test.each([[[7]], [[7, 8]], [[7, 8, 9]]])('rows %j may follow the sixth', (rows) => {
    expect(findings(cdm + rows.map((number) => row(number)).join(''))).toEqual([]);
  });

  test.each([
    [[8], 'CSRP_R', /row 7 .* before/],
    [[7, 9], 'CTHR_R', /needs row 8 /],
    [[9], 'CTHR_R', /row 7 .* and row 8 /],
  ])('rows %j leave a gap', (rows, text, message) => {
    expect(findings(cdm + rows.map((number) => row(number)).join(''))).toMatchObject([
      { rule: 'covariance-rows', text, message: expect.stringMatching(message) },
    ]);
  });

  test('a row with an entry missing or empty is one mistake', () => {
    expect(ruleIds(cdm + row(7).replace(/CDRG_N =.*\n/, '') + row(8))).toEqual(['missing-keyword']);
    expect(ruleIds(cdm + row(7).replace('CDRG_N = 0', 'CDRG_N =') + row(8))).toEqual([
      'empty-mandatory-value',
    ]);
  });

  test('a row of empty values counts as left out', () => {
    expect(new Set(ruleIds(cdm + row(8, '')))).toEqual(new Set(['empty-optional-value']));
    expect(ruleIds(cdm + row(7, '') + row(8))).toContain('covariance-rows');
  });

  test('the draft allows a gap, and has no brackets in its units', () => {
    expect(ruleIds(draft + row(8).replace(/[()]/g, ''))).toEqual(['draft-format']);
  });
});

describe('identifier-format', () => {
  test.each([
    ['24901A', '2024-901A'],
    ['98067A', '1998-067A'],
    ['2024-901-A', '2024-901A'],
  ])('rewrites the designator %s', (written, standard) => {
    const text = cdm.replace('2024-901A', written);
    expect(findings(text)).toMatchObject([{ rule: 'identifier-format', severity: 'warning', text: written }]);
    expect(fixed(text)).toBe(cdm.replace('2024-901A', standard));
  });

  test('only offers UNKNOWN for anything else', () => {
    expect(findings(cdm.replace('2024-901A', '90001'))).toMatchObject([
      { rule: 'identifier-format', fixes: [{ title: 'Change to UNKNOWN', safe: false }] },
    ]);
    expect(ruleIds(cdm.replace('2024-901A', 'UNKNOWN'))).toEqual([]);
  });

  test('limits the characters of an identifier in the published CDM alone', () => {
    const withId = (text, id) => text.replace(/MESSAGE_ID +=.*/, `MESSAGE_ID = ${id}`);
    expect(ruleIds(withId(cdm, 'A/1'))).toEqual(['identifier-format']);
    expect(ruleIds(withId(cdm, '01_conj_02 B-3'))).toEqual([]);
    expect(ruleIds(withId(draft, 'A/1'))).toEqual(['draft-format']);
    expect(ruleIds(withId(example('reentry.rdm'), 'A/1'))).toEqual([]);
  });
});

describe('where the book and the schema differ', () => {
  test('KVN may give part of the relative state; XML may not', () => {
    expect(ruleIds(cdm.replace(/RELATIVE_VELOCITY_N.*\n/, ''))).toEqual([]);
    expect(ruleIds(converted(cdm, 'xml').replace(/<RELATIVE_VELOCITY_N.*\n/, ''))).toEqual([
      'missing-keyword',
    ]);
  });

  test('KVN may count no observations; XML may not', () => {
    expect(ruleIds(cdm.replace('OBS_USED = 161', 'OBS_USED = 0'))).toEqual([]);
    expect(ruleIds(converted(cdm, 'xml').replace('>161<', '>0<'))).toEqual(['out-of-range']);
  });
});

describe('the 2011 draft', () => {
  const aged = (age) => draft.replace('< 6', age);

  test('gets one notice, and keeps both forms of TIME_LASTOB through XML', () => {
    const xml = converted(aged('6-12'), 'xml');
    expect(ruleIds(draft)).toEqual(['draft-format']);
    expect(ruleIds(xml)).toEqual(['draft-format']);
    expect(xml).toMatch(/<TIME_LASTOB>\s*<lastObAt>2026-03-14T05:12:30<\/lastObAt>\s*<\/TIME_LASTOB>/);
    expect(xml).toMatch(/<TIME_LASTOB>\s*<timeSince units="h">6-12<\/timeSince>\s*<\/TIME_LASTOB>/);
    expect(
      converted(xml, 'kvn')
        .match(/^TIME_LASTOB.*/gm)
        ?.map((line) => line.replace(/ +/g, ' ')),
    ).toEqual(['TIME_LASTOB = 2026-03-14T05:12:30', 'TIME_LASTOB = 6-12 [h]']);
  });

  test('allows only its own bands of age', () => {
    expect(ruleIds(aged('> 48'))).toEqual(['draft-format']);
    expect(ruleIds(aged('3-9'))).toEqual(['draft-format', 'value-format']);
  });

  test("respells an age in the other encoding's notation", () => {
    expect(ruleIds(aged('LT 6'))).toEqual(['draft-format', 'age-notation']);
    expect(fixed(aged('LT 6'))).toBe(draft);
    expect(fixed(converted(aged('> 12'), 'xml'))).toContain('>GT 12</timeSince>');
  });

  test.each([
    ['MESSAGE_FOR', 'CDM_FOR'],
    ['OBJECT_DESIGNATOR', 'OBJECT_NUMBER'],
    ['CATALOG_NAME', 'SAT_CATALOG'],
    ['INTERNATIONAL_DESIGNATOR', 'OBJECT_ID'],
    ['AREA_PC', 'AREA'],
  ])('one stray old name for %s is a mistake with a fix', (name, former) => {
    const text = cdm.replace(name, former);
    expect(findings(text)).toMatchObject([{ severity: 'error', text: former }]);
    expect(fixed(text)).toBe(cdm);
  });
});
