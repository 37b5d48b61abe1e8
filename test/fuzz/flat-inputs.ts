/** Random element sets, written as TLE, JSON or CSV in the ways that people save them, with no part of the engine. */
import fc from 'fast-check';
import { damaged, words, type Input } from './inputs';

const PIECES = {
  json: words(
    '{¦}¦[¦]¦{}¦,¦:¦"¦\\¦\\"¦\\n¦\\t¦\\u0000¦\\ud800¦null¦true¦//¦/*¦*/¦```¦"A":1,¦"COMMENT":"a",¦"EPOCH"¦"GM":"1 [m]",',
  ),
  csv: words(
    ',¦;¦|¦, ¦"¦""¦"a\nb"¦\'=¦sep=;\n¦Title\n¦,,,\n¦```\n¦ [deg]¦ (rad)¦deg¦Total¦1,234¦1.234¦COMMENT¦CCSDS_OMM_VERS',
  ),
  tle: words('1 ¦2 ¦0 ¦# a\n¦#¦NAME\n¦```\n¦O¦I¦A¦4¦    ¦00000-0¦ 0.0 1440.0'),
};

const decimal = (min: number, max: number, decimals: number) =>
  fc.noBias(fc.integer({ min, max })).map((units) => (units / 10 ** decimals).toFixed(decimals));
const angle = decimal(0, 3_599_999, 4);
const name = fc
  .array(fc.constantFrom(...'A1 ,;|"\'[]()=+-#\\/&<É€'), { maxLength: 20 })
  .map((characters) => `S${characters.join('')}`.trim());

const elementSet = fc.record(
  {
    OBJECT_NAME: name,
    OBJECT_ID: fc.constantFrom('2024-123A', '1998-067ABC'),
    // 108 s is a whole number of a TLE's steps.
    EPOCH: fc
      .integer({ min: Date.UTC(2025, 0) / 108_000, max: Date.UTC(2026, 0) / 108_000 })
      .map((steps) => `${new Date(steps * 108_000).toISOString().slice(0, -1)}000`),
    MEAN_MOTION: decimal(1e8, 14e8, 8),
    ECCENTRICITY: decimal(0, 500_000, 7),
    INCLINATION: decimal(0, 180_000, 3),
    RA_OF_ASC_NODE: angle,
    ARG_OF_PERICENTER: angle,
    MEAN_ANOMALY: angle,
    NORAD_CAT_ID: decimal(1, 99_999, 0),
    REV_AT_EPOCH: decimal(0, 99_999, 0),
    BSTAR: fc.integer({ min: 10_000, max: 99_999 }).map((digits) => `0.${digits}E-4`),
    MEAN_MOTION_DOT: decimal(-99_999, 99_999, 8),
    MEAN_MOTION_DDOT: fc.constant('0.00000E+0'),
  },
  { noNullPrototype: true },
);

const style = fc.record({
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  start: fc.constantFrom('', '\ufeff', '\n'),
  indent: fc.constantFrom('', '  ', '\t'),
  delimiter: fc.constantFrom(',', ', ', ';', '\t', '|'),
  title: fc.constantFrom('', 'Our fleet\n\n', 'Saved,today\n'),
  hasDecimalComma: fc.boolean(),
  hasQuotes: fc.boolean(),
  hasUnits: fc.boolean(),
  hasBlankForT: fc.boolean(),
  hasTrailingComma: fc.boolean(),
});

const isText = (key: string) => key.startsWith('OBJECT');

function spelled(key: string, text: string, { hasBlankForT }) {
  return key === 'EPOCH' && hasBlankForT ? text.replace('T', ' ') : text;
}

function asCsv(sets, how) {
  const cell = (text) => (how.hasQuotes || /[",;|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const keys = Object.keys(sets[0]);
  const rows = sets.map((set) =>
    keys.map((key) =>
      spelled(key, how.hasDecimalComma && !isText(key) ? set[key].replace('.', ',') : set[key], how),
    ),
  );
  const units = keys.map((key) => ({ INCLINATION: 'deg', MEAN_MOTION: '[rev/day]' })[key] ?? '');
  const table = [keys, ...(how.hasUnits ? [units] : []), ...rows];
  return how.title + table.map((cells) => `${cells.map(cell).join(how.delimiter)}\n`).join('');
}

function asJson(sets, how) {
  const list = (items) => `\n${items.join(',\n')}${how.hasTrailingComma ? ',' : ''}\n`;
  const member = ([key, text]) => {
    const isQuoted = how.hasQuotes || isText(key) || key === 'EPOCH';
    return `${how.indent}"${key}": ${isQuoted ? JSON.stringify(spelled(key, text, how)) : text}`;
  };
  return `[${list(sets.map((set) => `{${list(Object.entries(set).map(member))}}`))}]\n`;
}

function summed(line: string) {
  const sum = [...line].reduce((total, each) => total + (each === '-' ? 1 : Number(each) || 0), 0);
  return line + (sum % 10);
}

function linesOf(set) {
  const year = Number(set.EPOCH.slice(0, 4));
  const day = (Date.parse(`${set.EPOCH}Z`) - Date.UTC(year, 0, 0)) / 86_400_000;
  const number = set.NORAD_CAT_ID.padStart(5, '0');
  const angle = (key) => set[key].padStart(8);
  const first = [
    `1 ${number}U`,
    set.OBJECT_ID.slice(2).replace('-', '').padEnd(8),
    `${year % 100}${day.toFixed(8).padStart(12, '0')}`,
    set.MEAN_MOTION_DOT.replace('0.', '.').padStart(10),
    ` 00000+0  ${set.BSTAR.slice(2).replace('E', '')} 0  999`,
  ];
  const second = [
    `2 ${number}`,
    ...['INCLINATION', 'RA_OF_ASC_NODE'].map(angle),
    set.ECCENTRICITY.slice(2),
    ...['ARG_OF_PERICENTER', 'MEAN_ANOMALY'].map(angle),
    set.MEAN_MOTION.padStart(11) + set.REV_AT_EPOCH.padStart(5),
  ];
  return [set.OBJECT_NAME, summed(first.join(' ')), summed(second.join(' '))];
}

function asTle(sets, { indent }) {
  return sets
    .flatMap(linesOf)
    .map((line) => `${indent}${line}\n`)
    .join('');
}

const WRITERS = { json: asJson, csv: asCsv, tle: asTle };

export function flatInputs(format: keyof typeof WRITERS): fc.Arbitrary<Input> {
  const files = fc.tuple(fc.array(elementSet, { minLength: 1, maxLength: 3 }), style).map(([sets, how]) => {
    const text = (how.start + WRITERS[format](sets, how)).replaceAll('\n', how.lineEnd);
    return { text: Buffer.from(text).toString('latin1'), sets };
  });
  return damaged(files, PIECES[format]);
}
