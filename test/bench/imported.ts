/** Converting a million states from an STK ephemeris and from a table. */
import { appendFileSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { circularState, NAMES } from '../support/imported';
import { compare, peak } from './command-line';

const STATES = 1_000_000;
const LINES_AT_ONCE = 10_000;
const STEP = 10;
const SET = Object.entries({
  ...NAMES,
  CENTER_NAME: 'EARTH',
  REF_FRAME: 'EME2000',
  TIME_SYSTEM: 'UTC',
}).flatMap(([keyword, value]) => ['--set', `${keyword}=${value}`]);

const tableLine = (seconds) => [
  new Date(Date.UTC(2026, 2, 14) + 1000 * seconds).toISOString().slice(0, -1),
  ...circularState(seconds).map((each) => each.toFixed(9)),
];

const FILES = {
  // As STK writes it: metres, with 17 digits.
  'states.e': {
    head: 'stk.v.12.0\nBEGIN Ephemeris\nScenarioEpoch 14 Mar 2026 00:00:00\nCoordinateSystem J2000\nEphemerisTimePosVel\n',
    line: (seconds) =>
      [seconds, ...circularState(seconds).map((each) => 1000 * each)]
        .map((each) => each.toExponential(16))
        .join(' '),
    tail: 'END Ephemeris\n',
  },
  'states.csv': {
    head: 'EPOCH,X [km],Y [km],Z [km],X_DOT [km/s],Y_DOT [km/s],Z_DOT [km/s]\n',
    line: (seconds) => tableLine(seconds).join(','),
    tail: '',
  },
  // The plain script splits at blanks, so it gets the same table with those.
  'states-with-blanks.txt': { head: '', line: (seconds) => tableLine(seconds).join(' '), tail: '' },
};

function made(folder: string, name: keyof typeof FILES) {
  const [path, { head, line, tail }] = [join(folder, name), FILES[name]];
  if (existsSync(path)) return path;
  const draft = `${path}.part`;
  writeFileSync(draft, head);
  for (let first = 0; first < STATES; first += LINES_AT_ONCE)
    appendFileSync(
      draft,
      Array.from({ length: LINES_AT_ONCE }, (_, at) => `${line(STEP * (first + at))}\n`).join(''),
    );
  appendFileSync(draft, tail);
  renameSync(draft, path);
  return path;
}

export function importCases(folder: string) {
  const works = [
    ['STK', 'states.e', 'states.e'],
    ['CSV', 'states.csv', 'states-with-blanks.txt'],
  ] as const;
  return {
    import: () =>
      works.flatMap(([title, name, plainName]) => {
        const work = `convert, 1,000,000 states from ${title} to an OEM`;
        const args = ['convert', made(folder, name), '--to', 'kvn', ...SET];
        const ours = [process.execPath, join(__dirname, '../../dist/cli.js'), ...args];
        const plain = [process.execPath, join(__dirname, 'plain.cjs'), made(folder, plainName)];
        return [compare(work, ours, 'plain script', plain, 1.2, 3), peak(work, args, 150)];
      }),
  };
}
