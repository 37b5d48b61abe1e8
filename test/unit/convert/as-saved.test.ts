/** CSV, JSON and TLE as spreadsheets, scripts and people save them. */
import { describe, expect, test } from 'vitest';
import { decode, toUtf8 } from '../../../server/src/values/bytes';
import { converted } from '../../support/check';
import { noticesOf, ommsIn, refusalOf } from '../../support/conversion';
import { ELEMENTS, LINE_1, LINE_2, setsIn, tableOf, TLE } from '../../support/element-sets';

const CSV = tableOf([ELEMENTS]);
const [HEADER, ROW] = CSV.split('\n');
const JSON_TEXT = JSON.stringify([ELEMENTS], undefined, 1);
const UNITS = ',,UTC,rev/day,-,deg,deg,[deg],(deg),,,,,,1/ER,rev/day**2,rev/day^3';

const csvWith = (values) => tableOf([{ ...ELEMENTS, ...values }], ';');
const jsonWith = (values) => JSON.stringify({ ...ELEMENTS, ...values });
const withCommas = (text: string) => text.replaceAll('.', ',');
const read = (text, options = {}) => ommsIn(converted(text, 'kvn', options));

describe('gives the values of the clean file', () => {
  test.for([
    ['semicolons', tableOf([ELEMENTS], ';')],
    ['tabs', tableOf([ELEMENTS], '\t')],
    ['bars', tableOf([ELEMENTS], '|')],
    ['a blank after each comma', `${HEADER}\n"${ROW.replaceAll(',', '", "')}"`],
    ['decimal commas', withCommas(csvWith({}))],
    [
      'decimal commas in quotes',
      `${HEADER}\n"${withCommas(ROW.replaceAll(',', '"|"')).replaceAll('|', ',')}"\n`,
    ],
    ['a sep= line', `sep=~\r\n${tableOf([ELEMENTS], '~')}`],
    ['a title with a stray quote and a keyword', `"Our fleet\nSorted by,Mean motion\n\n${CSV}`],
    ['a row of units', `${HEADER}\n${UNITS}\n${ROW}\n`],
    ['a row of dashes', `${HEADER}\n${'-,'.repeat(16)}\n${ROW}\n`],
    ['units in the header', CSV.replace('INCLINATION', 'Inclination (deg)').replace('EPOCH', 'EPOCH [UTC]')],
    ['a line break in the header', CSV.replace('MEAN_MOTION', '"Mean motion\n[rev/day]"')],
    ['a code fence', `\`\`\`csv\n${CSV}\`\`\`\n`],
    ['old Mac line ends', CSV.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${tableOf([ELEMENTS], '\t')}`, 'utf16le')],
    ['a blank for the T', csvWith({ EPOCH: '2026-03-14 12:00:00.000' })],
    ['a date that can be read one way only', csvWith({ EPOCH: '14.03.2026 12:00:00.000' })],
    ['an offset from UTC', jsonWith({ EPOCH: '2026-03-14T14:00:00.000+02:00' })],
    ['whole numbers with a point', csvWith({ NORAD_CAT_ID: '99123.0', ELEMENT_SET_NO: '512.00' })],
    ['thousands commas', csvWith({ NORAD_CAT_ID: '99,123', REV_AT_EPOCH: '8\u00a0934' })],
    ['thousands points', withCommas(csvWith({})).replace('99123', '99.123')],
    ['JSON with trailing commas', JSON_TEXT.replace('\n }', ',\n },')],
    ['JSON with comments', `// Ours\n${JSON_TEXT.replace('"BSTAR"', '/* drag */ "BSTAR"')}`],
    ['JSON with a whole number as a real', JSON_TEXT.replace('"99123"', '99123.0')],
  ])('%s', ([, text]) => {
    expect(read(text)).toMatchObject([ELEMENTS]);
  });

  test.for([
    ['indented', TLE.replace(/^(?=.)/gm, '    ')],
    ['indented with tabs and non-breaking spaces', TLE.replace(/^(?=.)/gm, '\t\u00a0')],
    ['in a code fence', `\`\`\`\n${TLE}\`\`\`\n`],
  ])('a TLE that is %s', ([, text]) => {
    expect(converted(text, 'tle')).toBe(TLE);
  });

  test('tables that were joined end to end', () => {
    expect(read(`${CSV}${HEADER}\n${ROW}\n`)).toMatchObject([ELEMENTS, ELEMENTS]);
  });

  test('a version that a spreadsheet took for a number', () => {
    expect(read(csvWith({ CCSDS_OMM_VERS: '2' }))[0].CCSDS_OMM_VERS).toBe('2.0');
  });

  test('three decimals are decimals where the rest of the row has that mark', () => {
    expect(read(withCommas(csvWith({ INCLINATION: '98.123' })))[0].INCLINATION).toBe('98.123');
  });

  test('a column that only resembles a keyword beside it is user-defined', () => {
    expect(read(csvWith({ 'EPOCH (MJD)': '61113.5' }))).toMatchObject([
      { ...ELEMENTS, USER_DEFINED_EPOCH_MJD_: '61113.5' },
    ]);
  });
});

describe('says what it changed', () => {
  test.for([
    [`Our fleet\n${CSV}`, 'Line 1: What stands above the names of the columns is left out.'],
    [`${HEADER}\n${UNITS}\n${ROW}\n`, 'Line 2: This row is read as the units of the columns.'],
    [csvWith({ NORAD_CAT_ID: '45001.0' }), 'Line 2: NORAD_CAT_ID is read as 45001, from "45001.0".'],
    [jsonWith({ OBJECT_NAME: 'A\tB' }), 'Line 1: The tab in OBJECT_NAME becomes a blank.'],
    [jsonWith({}).replace('SAT 1', 'SAT\t1'), 'Line 1: The tab in OBJECT_NAME becomes a blank.'],
    [jsonWith({ OBJECT_NAME: 'A\u00a0B' }), 'Line 1: The non-breaking space in OBJECT_NAME becomes a blank.'],
    [jsonWith({ COMMENT: 'A\u200bB' }), 'Line 1: The zero-width space in COMMENT is left out.'],
  ])('%#', ([text, notice]) => {
    expect(noticesOf(text, 'xml')).toContain(notice);
  });
});

describe('does not guess', () => {
  test.for([
    [csvWith({ INCLINATION: '98,123' }), 'INCLINATION is 98,123, which may be 98.123 or 98123'],
    [
      withCommas(csvWith({})).replace('98,2', '98.123'),
      'INCLINATION is 98.123, which may be 98.123 or 98123',
    ],
    [csvWith({ EPOCH: '04/03/2026 12:00:00' }), /4 March 2026.*3 April 2026/],
    [csvWith({ EPOCH: '14/03/2026 12:00' }), 'no seconds'],
    [csvWith({ NORAD_CAT_ID: '8E+08' }), /NORAD_CAT_ID.*8E\+08/],
    [CSV.replace('EPOCH', 'EPOCH (TAI)'), 'The column of EPOCH is marked "TAI", but its time system is UTC.'],
    [`${HEADER}\n${UNITS.replace('deg', 'rad')}\n${ROW}\n`, /^Line 3: .*INCLINATION.*rad/],
    [`${HEADER}\n${withCommas(ROW)}\n`, 'A cell with "," in it must be in quotes.'],
  ] as const)('%#', ([text, reason]) => {
    expect(refusalOf(text, 'kvn').reasons[0]).toMatch(reason);
  });
});

describe('one bad set in a catalogue', () => {
  const named = (name: string, values = {}) => ({ ...ELEMENTS, OBJECT_NAME: name, ...values });
  const rows = (bad: string) => `${CSV}${bad}\n${ROW.replace('EXAMPLESAT 1', '"EXAMPLESAT 1"')}\n`;
  const objects = (bad: string) => `[${jsonWith({})},\n${bad},\n${jsonWith({})}]`;

  test.for([
    [
      TLE + TLE.replace('SAT 1', 'SAT 2').replace('98.2', '9O.2') + TLE,
      'Line 6: Columns 9 to 16',
      'EXAMPLESAT 2',
    ],
    [`${TLE}B\n${LINE_1}\n${TLE}`, 'Line 5: Line 2 of this element set is missing.', 'B'],
    [`${TLE}${LINE_2}\n${TLE}`, 'Line 4: Line 1 of this element set is missing.', 'this entry'],
    [`${TLE}B\n${LINE_1}\n${LINE_2.slice(1)}\n${TLE}`, 'Line 6: A line of a TLE must start with 1 or 2', 'B'],
    [
      `${TLE}${TLE}Regards\n`,
      'Line 7: This is neither a line of a TLE nor the name above one.',
      'this entry',
    ],
    [rows(`${ROW},1`), 'Line 3: This row must have 17 cells', 'this entry'],
    [rows(`"${ROW}`), 'Line 3: A cell that opens with a quote must end with one.', 'this entry'],
    [rows(`Total${','.repeat(16)}29.1`), 'Line 3: This is a row of totals', 'this entry'],
    [
      rows(ROW.replace('EXAMPLESAT 1', 'B').replace('U', 'U\0')),
      'Line 3: CLASSIFICATION_TYPE has the control',
      'B',
    ],
    [
      objects(JSON.stringify(named('B')).replace('"98.2"', 'NaN')),
      'Line 2: The JSON must have a number',
      'B',
    ],
    [
      objects(JSON.stringify(named('B', { BSTAR: [{ a: '}' }] }))),
      'Line 2: The JSON must have a number',
      'B',
    ],
    [objects(JSON.stringify(named('B', { epoch: '2026' }))), 'Line 2: EPOCH is given twice', 'B'],
  ])('is named, and force converts the others: %#', ([text, reason, name]) => {
    const { reasons, canForce } = refusalOf(text, 'xml');
    expect([reasons, canForce]).toEqual([[expect.stringContaining(reason)], true]);
    expect(reasons[0]).toContain(` Converting anyway leaves out ${name}.`);
    expect(converted(text, 'tle', { force: true })).toBe(TLE + TLE);
    expect(noticesOf(text, 'xml', { force: true })).toContain(
      reasons[0].replace('Converting anyway leaves out', 'Left out:'),
    );
  });
});

describe('each value has the place of its text', () => {
  const placed = (text: string | Uint8Array, name: string) => {
    const { start, end } = setsIn(text).sets.at(-1).values.get(name);
    return decode(typeof text === 'string' ? toUtf8(text) : text, start, end);
  };
  const table = `\ufeffTítulo\r\n${HEADER}\r\n${ROW}\r\n${ROW.replace('EXAMPLESAT 1', '"É ""1"",\n🛰"').replace(',98.2', ',  98.2 ')}`;

  test.for([
    [table, 'OBJECT_NAME', 'É ""1"",\n🛰'],
    [table, 'INCLINATION', '98.2'],
    [Buffer.from(CSV.replace('SAT 1', 'SAT É'), 'latin1'), 'BSTAR', '0.000087'],
    [jsonWith({ OBJECT_NAME: 'É "1"' }), 'OBJECT_NAME', 'É \\"1\\"'],
    [jsonWith({ OBJECT_NAME: 'É', INCLINATION: 98.2 }), 'INCLINATION', '98.2'],
    [`  0 É 1  \n${LINE_1}\n${LINE_2}`, 'OBJECT_NAME', 'É 1'],
    [`# één\n${TLE}`, 'COMMENT', 'één'],
    [`${LINE_1}\n ${LINE_2}`.replaceAll(' ', '\u00a0'), 'MEAN_ANOMALY', '32.6258'],
    [TLE, 'BSTAR', '87000-4'],
  ] as const)('%#', ([text, name, written]) => {
    expect(placed(text, name)).toBe(written);
  });
});

describe('a limit is named, and the text is not repeated', () => {
  const long = (length: number) => 'x'.repeat(length);

  test.for([
    ['The value of OBJECT_NAME is longer than 256 KiB', () => csvWith({ OBJECT_NAME: long(300_000) })],
    ['The value of USER_DEFINED_A is longer than 256 KiB', () => jsonWith({ A: long(300_000) })],
    [
      'The value of OBJECT_NAME is longer than 256 KiB',
      () => `${LINE_1}\n${long(300_000)}\n${LINE_1}\n${LINE_2}`,
    ],
    ['is longer than 200 characters', () => jsonWith({ [long(5000)]: '1' })],
    ['This row is longer than 1 MiB', () => CSV + long(3e6)],
    ['This row is longer than 1 MiB', () => `${CSV}"${long(1.5e6)}"\n${ROW}`],
    ['This row has more than 16,384 cells', () => CSV + ','.repeat(20_000)],
    ['More than 100 rows have a stray quote', () => CSV + '"a"b\n'.repeat(200)],
    ['at most 100 lines above it', () => 'Title\n'.repeat(101) + CSV],
    ['This object is longer than 1 MiB', () => jsonWith({ A: long(3e6) })],
    [
      'This object has more than 16,384 keys',
      () => jsonWith({}).replace('}', `${',"A":null'.repeat(20_000)}}`),
    ],
    ['This line is longer than 1 MiB', () => TLE + long(3e6)],
    ['This run of comments has more than 16,384 lines', () => TLE + '# a\n'.repeat(20_000)],
    ['This run of comments is longer than 1 MiB', () => TLE + `# ${long(1000)}\n`.repeat(2000)],
    ['BSTAR must be', () => jsonWith({ BSTAR: long(100_000) })],
  ] as const)('%s', ([reason, make]) => {
    const { reasons } = refusalOf(make(), 'tle');
    expect(reasons.join('\n')).toContain(reason);
    expect(reasons.join('\n').length).toBeLessThan(1000);
  });

  test('a table of more than one buffer keeps every row, and its place', () => {
    const sets = Array.from({ length: 3000 }, (_, at) => ({
      ...ELEMENTS,
      OBJECT_NAME: `"${at}\n${'É'.repeat(500)}"`,
    }));
    const bytes = toUtf8(tableOf(sets).replaceAll('0\n', '0\r\n'));
    const names = setsIn(bytes).sets.map(({ values }) => values.get('OBJECT_NAME'));
    expect(names.map(({ text }) => parseInt(text))).toEqual([...sets.keys()]);
    expect(names.every(({ start, end, text }) => decode(bytes, start, end) === text)).toBe(true);
  });
});
