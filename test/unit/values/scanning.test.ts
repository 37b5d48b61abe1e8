import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyInstant } from '../../../server/src/values/instant';
import {
  NUMBER_PADDING,
  NumberColumns,
  standardNumber,
  scanNumbers,
} from '../../../server/src/values/scan-number';
import { parseTime } from '../../../server/src/values/time';
import { TimeScanner } from '../../../server/src/values/time-scanner';

const options = { seed: 1, numRuns: 3000 };

function inBytes(text) {
  const bytes = Uint8Array.from(Buffer.from(text + '\0'.repeat(NUMBER_PADDING), 'latin1'));
  return { bytes, view: new DataView(bytes.buffer) };
}

function scanned(line, until) {
  const into = new NumberColumns(8);
  const { starts, ends } = into;
  const count = scanNumbers(inBytes(line).view, 0, into, 0, until);
  return Array.from({ length: count }, (_, column) => line.slice(starts[column], ends[column]));
}

test('a plain number is the float nearest to its text', () => {
  const number = fc.stringMatching(/^[+-]?\d{1,5}(\.\d{1,11})?([eE][+-]?\d{1,2})?$/);
  fc.assert(
    fc.property(number, (text) => void expect(standardNumber(text)).toBe(Number(text))),
    options,
  );
});

test('any byte but a digit ends the decimals, wherever it falls among four', () => {
  for (let byte = 0; byte < 256; byte++) {
    const character = String.fromCharCode(byte);
    if (/[\deE]/.test(character)) continue;
    for (const text of ['1.2', '1.23', '1.234', '1.2345', '1.23456'])
      expect(scanned(`${text}${character}6789`, 1)).toEqual([text]);
  }
});

test.each([
  ['1.5  -2.25 3e2 4', ['1.5', '-2.25', '3e2']],
  ['1.5 abc 2', ['1.5']],
  ['1.5-2.5', ['1.5']],
  ['1.5 2e 3', ['1.5']],
  ['1.5 .5 3', ['1.5', '.5', '3']],
  ['1.5 ', ['1.5']],
])('three columns of "%s" are %j', (line, columns) => {
  expect(scanned(line, 3)).toEqual(columns);
});

test('a time reads the same whatever time came before it', () => {
  const time = fc.stringMatching(/^202[34]-(0[23]-[23][09]|36[56]|060)[T ][02][34]:59:[56]0(\.\d{1,2})?$/);
  const scanner = new TimeScanner(false);
  const readsAlike = (text) => {
    const { bytes, view } = inBytes(text);
    const instant = emptyInstant();
    expect(scanner.scan(bytes, view, 0, instant) === text.length ? instant : undefined).toEqual(
      parseTime(text),
    );
  };
  fc.assert(fc.property(time, readsAlike), options);
});
