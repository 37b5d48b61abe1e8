/** Comparing, merging and finding burns, on long ephemerides. */
import { copyFileSync, closeSync, existsSync, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { cli, compare, peak } from './command-line';

const LIMIT_MB = 150;
const LIMIT = 1.5;

/** A copy with a later CREATION_DATE, and the last digit of X changed in its first few dozen states. */
function revised(path: string) {
  const copy = `${path}.revised`;
  if (existsSync(copy)) return copy;
  copyFileSync(path, copy);
  const [file, head] = [openSync(copy, 'r+'), Buffer.alloc(4096)];
  readSync(file, head, 0, head.length, 0);
  const text = head
    .toString('latin1')
    .replace('T09:30', 'T10:30')
    .replace(/^(\d{4}-\S+ \S+)(\d) /gm, (_, start, digit) => `${start}${(Number(digit) + 1) % 10} `);
  writeSync(file, text, 0, 'latin1');
  closeSync(file);
  return copy;
}

export function comparisonCases(input) {
  const pair = (name) => [input(name), revised(input(name))];
  const diff = (name) => ['diff', ...pair(name), '--tolerance', '1'];
  const plain = [process.execPath, join(__dirname, 'plain.cjs')];
  const sizes = [
    ['1,000,000', 'states.oem'],
    ['10,000,000', 'states-x10.oem'],
  ];
  return {
    diff: () => [
      ...[
        ['two files of 1,000,000 states', diff('states.oem')],
        // Here every data line is compared as well as the orbits, which is the slowest case.
        ['1,000,000 states with themselves', ['diff', input('states.oem'), input('states.oem')]],
      ].map(([work, args]) =>
        compare(
          `diff, ${work}`,
          [...cli, ...args],
          'plain script on one file',
          [...plain, input('states.oem')],
          LIMIT,
          7,
        ),
      ),
      ...sizes.map(([count, name]) => peak(`diff, ${count} states`, diff(name), LIMIT_MB)),
    ],
    merge: () =>
      sizes.map(([count, name]) => peak(`merge, ${count} states`, ['merge', ...pair(name)], LIMIT_MB)),
    burns: () => [
      compare(
        'inspect with its search for burns, 1,000,000 states',
        [...cli, 'inspect', input('states.oem')],
        'plain script',
        [...plain, input('states.oem')],
        2,
        7,
      ),
      peak('inspect, 10,000,000 states', ['inspect', input('states-x10.oem')], LIMIT_MB),
    ],
  };
}
