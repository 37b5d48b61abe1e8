/** Converting TLE, JSON and CSV at one and at ten times the size: the time must grow no faster, and memory hardly. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { converted } from '../support/check';
import { ELEMENTS, tableOf, TLE } from '../support/element-sets';
import { ratio, type Figure } from './figures';

const MAX_GROWTH = 12;
const MAX_MEMORY_GROWTH = 1.5;

const sets = (count: number) => Array.from({ length: count }, () => ELEMENTS);
const withBlanks = (count: number) => converted(TLE, 'xml').replace('EXAMPLESAT ', `A${' '.repeat(count)}`);

/** Each is refused at both sizes if its status is 1. */
const WORKS = [
  { work: '3,000 sets, CSV to XML', to: 'xml', make: (scale) => tableOf(sets(3000 * scale)) },
  { work: '3,000 sets, JSON to XML', to: 'xml', make: (scale) => JSON.stringify(sets(3000 * scale)) },
  { work: '3,000 sets, TLE to XML', to: 'xml', make: (scale) => TLE.repeat(3000 * scale) },
  { work: '90,000 blanks in a name, to KVN', to: 'kvn', make: (scale) => withBlanks(90_000 * scale) },
  { work: '90,000 blanks in a name, to TLE', to: 'tle', make: (scale) => withBlanks(90_000 * scale) },
  {
    work: '0.7 MB of TLE comments, refused',
    to: 'kvn',
    status: 1,
    make: (scale) => TLE + '# note\n'.repeat(100_000 * scale) + TLE,
  },
];

function measure(folder: string, { work, to, make, status: expected = 0 }, scale: number) {
  const input = join(folder, 'flat-input');
  writeFileSync(input, make(scale));
  const program = ['--require', join(__dirname, 'peak-memory.cjs'), join(__dirname, '../../dist/cli.js')];
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [...program, 'convert', input, '--to', to, '--force'],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (status !== expected) throw new Error(`${work} ended with status ${status}: ${stderr}`);
  return { ms: performance.now() - start, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1e6 };
}

export function flatFormatCases(folder: string) {
  return {
    flat: () =>
      WORKS.flatMap((each): Figure[] => {
        const [small, large] = [1, 10].map((scale) => measure(folder, each, scale));
        const measured = `${large.megabytes.toFixed(0)} MB; a tenth ${small.megabytes.toFixed(0)} MB`;
        return [
          ratio(`convert, ten times ${each.work}`, large.ms, small.ms, 'a tenth', MAX_GROWTH),
          {
            work: `peak memory, ten times ${each.work}`,
            measured,
            value: large.megabytes / small.megabytes,
            limit: MAX_MEMORY_GROWTH,
          },
        ];
      }),
  };
}
