import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';

const NAME = 'MEME_25544_ISS_0731200_oper__unclassified.txt';

test('an STK file becomes an upload for Space-Track, once its values are given', () => {
  const oem = example('ephemeris.oem').replace(/^USEABLE.*\n/gm, '');
  const stk = converted(oem.slice(0, oem.lastIndexOf('META_START')), 'stk', { force: true });
  // The profile that the folder is held to has no say in a delivery to another.
  const cwd = writeFiles(tempFolder(), { 'orbit.e': stk, 'ccsds-nav.json': { use: ['tracss'] } });
  const convert = (...more) => run(['convert', 'orbit.e', '--out-dir', 'upload', '--for', ...more], { cwd });

  const asked = convert('space-track');
  expect([asked.status, existsSync(join(cwd, 'upload'))]).toEqual([1, false]);
  expect(asked.stderr).toContain('--set OBJECT_NAME=... --set OBJECT_ID=...');

  const done = convert('space-track', '--set', 'OBJECT_NAME=ISS', '--set', 'OBJECT_ID=25544');
  expect([done.status, readdirSync(join(cwd, 'upload'))]).toEqual([0, [NAME]]);
  expect(done.stderr).toContain('orbit.e: The result passes profile "space-track".');
  expect(readFileSync(join(cwd, 'upload', NAME), 'utf8')).toMatch(
    /^2026-03-14T12:00:00.000 +-159.3158\d* +-3959.509334/m,
  );

  expect(convert('spacetrack')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('space-track, tracss'),
  });
});
