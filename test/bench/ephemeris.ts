/** Another frame, another step, and the state at a time. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cli, compare, peak } from './command-line';

const plain = [process.execPath, join(__dirname, 'plain.cjs')];

/** That of a line near the end of the file, which is the most work to find. */
function lateTime(path: string) {
  const [bytes, file] = [Buffer.alloc(1 << 12), openSync(path, 'r')];
  readSync(file, bytes, 0, bytes.length, statSync(path).size - bytes.length);
  closeSync(file);
  return `${/^\d{4}-\S+T\d\d:\d\d:\d\d/m.exec(String(bytes))[0]}.5`;
}

export function ephemerisCases(input) {
  const toItrf = (name) => ['convert', input(name), '--frame', 'ITRF'];
  const state = (name) => ['state', input(name), '--at', lateTime(input(name))];
  const sizes = [
    ['1,000,000', 'states.oem'],
    ['10,000,000', 'states-x10.oem'],
  ];
  return {
    frames: () => [
      compare(
        'EME2000 to ITRF, 1,000,000 states',
        [...cli, ...toItrf('states.oem')],
        'plain script',
        [...plain, input('states.oem')],
        2.5,
        5,
      ),
      ...sizes.map(([count, name]) => peak(`EME2000 to ITRF, ${count} states`, toItrf(name), 150)),
    ],
    state: () => [
      compare(
        'state at a time, 1,000,000 states',
        [...cli, ...state('states.oem')],
        'check',
        [...cli, 'check', input('states.oem')],
        1,
      ),
      ...sizes.map(([count, name]) => peak(`state at a time, ${count} states`, state(name), 150)),
    ],
  };
}
