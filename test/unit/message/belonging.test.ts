/** What stands outside the place that the table has for it is still given to the right block. */
import { describe, expect, test } from 'vitest';
import { isMeantForEncoding } from '../../../server/src/formats/encodings/detect';
import { conversion, converted, example, findings, fixed, ruleIds, sourceOf } from '../../support/check';
import { formatted } from '../../support/format';

const errorsOf = (text: string) => findings(text).filter(({ severity }) => severity === 'error');

function beforeLast(text: string, line: string, added: string, offset = 0) {
  const at = text.lastIndexOf(`${line}\n`) + offset;
  return text.slice(0, at) + added + text.slice(at);
}

describe('comments just above a marker belong to the block below', () => {
  const comments = 'COMMENT After the burn\nCOMMENT Predicted\n';

  test.each([
    ['ephemeris.oem', 'META_START'],
    ['ephemeris.oem', 'COVARIANCE_START'],
    ['tracking.tdm', 'META_START'],
    ['tracking.tdm', 'DATA_START'],
    ['attitude.aem', 'META_START'],
    ['comprehensive.ocm', 'MAN_START'],
    ['attitude.acm', 'PHYS_START'],
    ['attitude.apm', 'MAN_START'],
  ])('%s, %s', (file, marker) => {
    const bare = example(file).replace(/^COMMENT.*\n/gm, '');
    const text = beforeLast(bare, marker, comments);
    const right = beforeLast(bare, marker, comments, marker.length + 1);
    expect(ruleIds(text)).toEqual(['misplaced-comment']);
    expect(fixed(text)).toBe(right);
    expect(converted(text, 'xml')).toBe(converted(right, 'xml'));
    expect(formatted(text)).toContain(`${comments}${marker}\n`);
  });

  test.each(['ephemeris.oem', 'tracking.tdm', 'conjunction.cdm'])('%s in XML', (file) => {
    const xml = converted(example(file).replace(/^COMMENT.*\n/gm, ''), 'xml');
    const comment = '<COMMENT>After the burn</COMMENT>\n';
    const right = beforeLast(xml, '<metadata>', comment, '<metadata>\n'.length);
    for (const tag of ['<segment>', '<metadata>']) {
      const text = beforeLast(xml, tag, comment);
      expect(converted(text, 'kvn')).toBe(converted(right, 'kvn'));
      expect(fixed(text).replace(/\s/g, '')).toBe(right.replace(/\s/g, ''));
    }
  });
});

test.each(['conjunction.cdm', 'orbit.opm', 'tracking.tdm'])(
  'in %s, an unknown first keyword is the header’s',
  (file) => {
    const text = example(file).replace(/= \d\.0\n/, '= 9.0\nPRIORITY = HIGH\n');
    expect(converted(text, 'xml')).toMatch(/<header>[^]*<PRIORITY>HIGH<\/PRIORITY>[^]*<CREATION_DATE>/);
  },
);

describe('a block of a later version', () => {
  const oem = example('ephemeris.oem').replace(/^(?:MESSAGE_ID|CLASSIFICATION).*\n/gm, '');
  const old = oem.replace('= 3.0', '= 1.0');

  test('is one finding, whose fix raises the version', () => {
    const errors = errorsOf(old);
    expect(errors).toMatchObject([{ rule: 'other-version-keyword', text: 'COVARIANCE_START' }]);
    expect(errors[0].fixes.at(-1).apply()).toBe(oem);
    expect(conversion(old, 'xml', { force: true }).refusal).toBeDefined();
  });

  test('is so however long it is', () => {
    const long = old.replace(/^EPOCH[^]*?(?=^EPOCH)/m, (matrix) => matrix.repeat(400));
    expect(errorsOf(long)).toHaveLength(1);
  });

  test('is one finding for each element in XML', () => {
    const xml = converted(oem, 'xml').replace('version="3.0"', 'version="1.0"');
    expect(errorsOf(xml).map(({ text }) => text)).toEqual(['covarianceMatrix', 'covarianceMatrix']);
  });
});

test.each([
  ['comprehensive.ocm', '502.0-B-3'],
  ['tracking.tdm', 'CCSDS 503.0-B-2'],
])('in %s, the number of the book becomes its version', (file, book) => {
  const text = example(file).replace(/= \d\.0/, `= ${book}`);
  expect(ruleIds(text)).toEqual(['invalid-version']);
  expect(fixed(text)).toBe(example(file));
});

describe('without its version line', () => {
  const files =
    'orbit.opm elements.omm ephemeris.oem comprehensive.ocm tracking.tdm attitude.apm attitude.aem attitude.acm conjunction.cdm reentry.rdm';

  test.each(files.split(' '))('%s is read as what it is', (file) => {
    const text = example(file).replace(/.*\n/, '');
    const errors = errorsOf(text);
    expect(errors).toMatchObject([{ rule: 'missing-keyword', line: 1 }]);
    expect(errors[0].fixes.map((fix) => fix.apply().replace(/ +/g, ' '))).toContain(
      example(file).replace(/ +/g, ' '),
    );
    expect(formatted(text)).toBe(text);
    expect(ruleIds(text.replace(/^(CREATION_DATE *= ).*/m, '$1today'))).toContain('invalid-time');
  });

  test.each([
    `The header reads:\n${example('orbit.opm').replace(/.*\n/, '')}`,
    'CLASSIFICATION = internal\nOWNER = operations\n',
    'COMMENT nothing here\n',
  ])('other text is no message: %#', (text) => {
    expect(ruleIds(text)).toEqual(['not-a-message']);
    expect(isMeantForEncoding(sourceOf(text))).toBe(false);
  });
});

test('a TDM needs a participant, and only its XML needs the first', () => {
  const tdm = (participant: string) =>
    'CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-GS1\nMETA_START\nTIME_SYSTEM = UTC\n' +
    `${participant}META_STOP\nDATA_START\nPRESSURE = 2026-03-14T08:00:00 1008.4\nDATA_STOP\n`;
  const second = tdm('PARTICIPANT_2 = EXAMPLE-GS1\n');
  expect(findings(second)).toEqual([]);
  expect(conversion(second, 'xml').refusal.reasons).toMatchObject([
    { message: 'The XML schema demands PARTICIPANT_1 in the metadata.' },
  ]);
  expect(ruleIds(tdm(''))).toEqual(['missing-keyword']);
});

describe('data lines as bare text in XML', () => {
  test.each([
    ['comprehensive.ocm', 'trajLine'],
    ['comprehensive.ocm', 'covLine'],
    ['comprehensive.ocm', 'manLine'],
    ['attitude.acm', 'attLine'],
  ])('in %s are one finding for a block, which names <%s>', (file, element) => {
    const xml = converted(example(file), 'xml');
    const run = new RegExp(`(?: *<${element}>.*\\n)+`);
    const text = xml.replace(run, (lines) => lines.replace(/<[^<>]*>/g, ''));
    expect(findings(text)).toMatchObject([
      { rule: 'stray-text', message: expect.stringContaining(`<${element}>`) },
    ]);
    expect(fixed(text)).toBe(xml);
  });

  test('in an OEM are one finding, which names <stateVector>', () => {
    const line = /^2026.*/m.exec(example('ephemeris.oem'))[0];
    const text = converted(example('ephemeris.oem'), 'xml').replace(
      /<stateVector>[^]*?(?=<\/data>)/,
      `${line}\n`,
    );
    expect(errorsOf(text)).toMatchObject([
      { rule: 'stray-text', message: expect.stringContaining('<stateVector>') },
    ]);
  });
});
