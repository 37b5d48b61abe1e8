import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { ephemeris, every, flight } from '../support/ephemeris';

const rows = flight({ times: every(60, 10) });

function folderWith(files: Record<string, string>) {
  const cwd = tempFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd, command: (line: string, input?: string) => run(line.split(' '), { cwd, input }) };
}

test('diff exits by the meaning, and with a tolerance by the orbits alone', () => {
  const { command } = folderWith({
    a: ephemeris(rows),
    moved: ephemeris(rows.map(([time, x, ...rest]) => [time, x + 0.005, ...rest])).replace(
      'EXAMPLE',
      'OTHER',
    ),
    later: ephemeris(rows, { start: '2026-03-15T00:00:00' }),
  });
  expect(command('diff a -', converted(ephemeris(rows), 'xml')).status).toBe(0);
  const { status, stdout } = command('diff a moved --format json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      keywords: [{ keyword: 'ORIGINATOR', a: 'EXAMPLE', b: 'OTHER' }],
      orbit: { largest: { distance: expect.closeTo(5, 2) } },
    },
  ]);
  const csv = command('diff a moved --tolerance 5.1 --format csv');
  expect([csv.status, csv.stdout.split('\n').length]).toEqual([0, 12]);
  expect(csv.stdout).toMatch(/^epoch,distance,radial,.*\n2026-03-14T12:00:00.000,5,/);
  expect(command('diff a moved --tolerance 4.9').status).toBe(1);
  expect(command('diff a later --tolerance 1e9')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no common span'),
  });
  expect(command('diff a missing').status).toBe(2);
});

test('split gives safe names and replaces nothing; merge never overwrites an input', () => {
  const { cwd, command } = folderWith({
    'day.oem': example('ephemeris.oem').replaceAll('EXAMPLESAT 1', '../A/B'),
  });
  for (let again = 0; again < 2; again++) expect(command('split day.oem --out-dir parts').status).toBe(0);
  expect(readdirSync(join(cwd, 'parts')).sort()).toEqual(
    ['1-.._A_B-2', '1-.._A_B', '2-.._A_B-2', '2-.._A_B'].map((name) => `day-${name}.oem`),
  );
  const parts = 'parts/day-2-.._A_B.oem parts/day-1-.._A_B.oem';
  expect(command(`merge ${parts} -o whole.oem`).status).toBe(0);
  expect(readFileSync(join(cwd, 'whole.oem'), 'utf8').match(/^2026/gm)).toHaveLength(26);
  expect(command(`merge day.oem whole.oem -o whole.oem`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
});
