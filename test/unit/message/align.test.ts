import { expect, test } from 'vitest';
import { converted, example, findings } from '../../support/check';

const oem = example('ephemeris.oem');
const lines = oem.split('\n');
const firstRow = lines.findIndex((line) => line.startsWith('COV_REF_FRAME')) + 1;

test.each([1, 2, 3, 4])('a matrix that stops after row %i is one mistake', (rows) => {
  const beforeAnother = lines.toSpliced(firstRow + rows, 6 - rows);
  const atTheEnd = [...lines.slice(0, firstRow + rows), ''];
  const message = expect.stringMatching(new RegExp(`^Row ${rows + 1}\\b.* row 6 are missing`));
  for (const each of [beforeAnother, atTheEnd])
    expect(findings(each.join('\n'))).toMatchObject([
      { rule: 'missing-keyword', line: firstRow + rows, message },
    ]);
});

test.each([2, 3, 4, 5, 6])('a value too few in row %i is one mistake', (row) => {
  const at = firstRow + row - 1;
  const text = lines.with(at, lines[at].replace(/ +\S+$/, '')).join('\n');
  expect(findings(text)).toMatchObject([{ rule: 'column-count', line: at + 1 }]);
});

test.each(['ephemeris.oem', 'tracking.tdm', 'conjunction.cdm'])(
  'in %s, an empty segment is one mistake wherever it stands',
  (file) => {
    const xml = converted(example(file), 'xml');
    for (const empty of ['<segment></segment>', '<segment/>', '<segment>\n</segment>']) {
      for (const place of [/^ *<segment>/m, /^ *<\/body>/m]) {
        const found = findings(xml.replace(place, `${empty}\n$&`));
        const line = xml.slice(0, xml.search(place)).split('\n').length;
        expect(found).toMatchObject([
          { rule: 'missing-block', line, message: expect.stringContaining('segment is empty') },
        ]);
        expect(found[0].fixes[0].apply()).toBe(xml);
      }
    }
  },
);

test.each([
  [converted(example('orbit.opm'), 'xml').replace('<segment>', '<segment></segment>\n$&')],
  [oem.replace('COVARIANCE_START', '$&\nCOVARIANCE_STOP\n$&')],
])('an empty copy of a block that may stand only once is one too many: %#', (text) => {
  expect(findings(text)).toMatchObject([{ rule: 'repeated-block' }]);
});
