import { describe, expect, test } from 'vitest';
import { converted, example, findings, fixed, ruleIds } from '../../support/check';

function lineOf(name) {
  return new RegExp(`^[ <]*${name}\\b.*\\n`, 'm');
}

/** Takes a keyword's line out, and puts it back after another's. */
function moved(text, name, after) {
  const [line] = lineOf(name).exec(text);
  return text.replace(line, '').replace(lineOf(after), (found) => found + line);
}

function words(text) {
  return text.split(/\s+/);
}

describe.each(['kvn', 'xml'])('in %s', (encoding) => {
  const sample = (name) => (encoding === 'kvn' ? example(name) : converted(example(name), 'xml'));
  const opm = sample('orbit.opm');

  test.each([
    ['X', 'Z_DOT'],
    ['Z_DOT', 'EPOCH'],
    ['OBJECT_ID', 'DRAG_AREA'],
    ['CZ_Z', 'ORIGINATOR'],
  ])('%s moved after %s is one finding, whose fix moves it back', (name, after) => {
    const text = moved(opm, name, after);
    expect(findings(text)).toMatchObject([{ rule: 'keyword-order', text: name }]);
    expect(words(fixed(text))).toEqual(words(opm));
  });

  test('a misspelt keyword is not also missing', () => {
    const found = findings(opm.replaceAll('CENTER_NAME', 'CENTRE_NAME'));
    expect(found).toMatchObject([{ rule: 'unknown-keyword', text: 'CENTRE_NAME' }]);
    expect(found[0].message).toContain('CENTER_NAME');
    expect(found[0].fixes[0].apply()).toBe(opm);
  });

  test('a repeated keyword is marked where it comes again', () => {
    const text = opm.replace(lineOf('MASS'), '$&$&');
    const first = opm.slice(0, opm.search(lineOf('MASS'))).split('\n').length;
    expect(findings(text)).toMatchObject([{ rule: 'repeated-keyword', line: first + 1 }]);
    expect(fixed(text)).toBe(opm);
  });

  test('no safe fix chooses between two values of a keyword', () => {
    const text = opm.replace(lineOf('MASS'), (line) => line + line.replace('850', '851'));
    expect(ruleIds(text)).toEqual(['repeated-keyword']);
    expect(fixed(text)).toBe(text);
  });

  test('a missing keyword is inserted in its place, but never unasked', () => {
    const text = opm.replace(lineOf('OBJECT_ID'), '');
    const [finding, ...others] = findings(text);
    expect([finding.rule, others]).toEqual(['missing-keyword', []]);
    expect(finding.fixes[0].apply()).toMatch(/OBJECT_NAME.*\n.*OBJECT_ID.*\n.*CENTER_NAME/);
    expect(fixed(text)).toBe(text);
  });

  test('a block is all or none', () => {
    expect(findings(opm.replace(lineOf('INCLINATION'), ''))).toMatchObject([
      { rule: 'missing-keyword', message: expect.stringContaining('INCLINATION') },
    ]);
  });

  test('only one anomaly may be given', () => {
    const text = opm.replace(lineOf('TRUE_ANOMALY'), (line) => line + line.replaceAll('TRUE', 'MEAN'));
    expect(ruleIds(text)).toEqual(['conflicting-keywords']);
  });

  test('a keyword of a later version names that version', () => {
    expect(findings(opm.replace(/(= |version=")3\.0/, '$12.0'))).toMatchObject([
      { rule: 'other-version-keyword', text: 'MESSAGE_ID', message: expect.stringContaining('3.0') },
    ]);
  });

  test('a version without a table gets one warning, and its new keywords a note', () => {
    const text = opm
      .replace(/(= |version=")3\.0/, '$14.0')
      .replace(lineOf('MASS'), (line) => line + line.replaceAll('MASS', 'FUEL_LEFT'));
    expect(findings(text)).toMatchObject([
      { rule: 'unknown-version', severity: 'warning' },
      { rule: 'unchecked-keyword', severity: 'info', text: 'FUEL_LEFT' },
    ]);
  });

  test('a version without its decimal is still that version, and hides no mistake', () => {
    const text = opm.replace(/(= |version=")3\.0/, '$13').replaceAll('DRAG_COEFF', 'DRAG_COEF');
    expect(findings(text)).toMatchObject([
      { rule: 'unknown-version', fixes: [{ safe: true }] },
      { rule: 'unknown-keyword' },
    ]);
  });

  test('a comment among the keywords of a block is misplaced', () => {
    const comment = encoding === 'kvn' ? 'COMMENT late\n' : '<COMMENT>late</COMMENT>\n';
    expect(ruleIds(opm.replace(lineOf('Y'), `$&${comment}`))).toEqual(['misplaced-comment']);
  });

  test('several mistakes are all shown, in the order of the file', () => {
    const text = moved(opm, 'X', 'Z').replaceAll('DRAG_COEFF', 'DRAG_COEF').replace(lineOf('ORIGINATOR'), '');
    expect(ruleIds(text)).toEqual(['missing-keyword', 'keyword-order', 'unknown-keyword']);
  });

  describe('a record', () => {
    const oem = sample('ephemeris.oem');
    const record = (minute) =>
      encoding === 'kvn'
        ? new RegExp(`^2026-03-14T12:${minute}.*\\n`, 'm')
        : new RegExp(` *<stateVector>\\s*<EPOCH>2026-03-14T12:${minute}[^]*?</stateVector>\\n`);
    const errors = (text) => findings(text).filter(({ severity }) => severity === 'error');

    test('out of order is one error', () => {
      const [early] = record('04').exec(oem);
      const text = oem.replace(early, '').replace(record('12'), `$&${early}`);
      expect(errors(text)).toMatchObject([{ rule: 'record-order', text: '2026-03-14T12:04:00.000' }]);
    });

    test('given twice is one finding', () => {
      expect(ruleIds(oem.replace(record('06'), '$&$&'))).toEqual(['duplicate-record']);
    });

    test('before START_TIME names both times', () => {
      const text = oem.replace(/(?<=START_TIME\W+2026-03-14T12:)00/, '01');
      expect(findings(text)).toMatchObject([
        { rule: 'record-outside-span', message: expect.stringContaining('12:01:00') },
      ]);
    });
  });
});

test.each(['META_START', 'META_STOP', 'COVARIANCE_STOP'])(
  'a deleted %s is one error, and its fix puts it back',
  (name) => {
    const oem = example('ephemeris.oem');
    const found = findings(oem.replace(lineOf(name), ''));
    expect(found).toMatchObject([{ rule: 'unbalanced-block' }]);
    expect(words(found[0].fixes[0].apply())).toEqual(words(oem));
  },
);

test('a short data line says how many values it needs', () => {
  expect(findings(example('ephemeris.oem').replace(' -4.824101290', ''))).toMatchObject([
    { rule: 'column-count', line: 23 },
  ]);
});

test('in an unknown version, a keyword may have the name of a block of the draft', () => {
  const cdm = example('conjunction.cdm')
    .replace('= 1.0', '= 9.0')
    .replace(/^REF_FRAME.*\n/m, '$&TIME_LASTOB = 2026-03-14T05:12:30\n');
  expect(ruleIds(converted(cdm, 'xml'))).toEqual(['unknown-version', 'unchecked-keyword']);
});

test('no safe fix chooses between two units of an element that a record repeats', () => {
  const xml = converted(example('ephemeris.oem'), 'xml');
  const x = '<X>-159.315800</X>';
  expect(fixed(xml.replace(x, x + x))).toBe(xml);
  expect(findings(xml.replace(x, `<X units="m">-159.315800</X>${x}`))).toMatchObject([
    { rule: 'record-elements', fixes: [{ safe: false }] },
  ]);
});

test('an unknown attribute is renamed only to one that the element lacks', () => {
  const xml = converted(`${example('orbit.opm')}USER_DEFINED_TANK = 3\n`, 'xml');
  const offered = (attributes) =>
    findings(xml.replace('parameter="TANK"', attributes)).map(({ fixes }) => fixes.map(({ title }) => title));
  expect(offered('name="TANK"')).toEqual([['Change to parameter']]);
  expect(offered('parameter="TANK" name="TANK"')).toEqual([[]]);
});
