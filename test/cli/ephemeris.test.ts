import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { finalsWith } from '../support/finals';

const withOem = (command, ...args) => run([command, '-', ...args], { input: example('ephemeris.oem') });

describe('ccsds-nav state', () => {
  it('answers the times that it can, as JSON, and fails for the others', () => {
    const { status, stdout, stderr } = withOem(
      'state',
      '--at',
      '2026-03-14T12:10',
      '2026-03-15',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout).states).toMatchObject([
      {
        epoch: '2026-03-14T12:10:00.000',
        frame: 'EME2000',
        position: [-1334.077081, -6511.551059, 2428.845256],
      },
    ]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/2026-03-15T00:00:00 is outside the usable span/),
    ]);
  });
});

describe('ccsds-nav convert', () => {
  it('takes UT1 from --eop', () => {
    const path = join(tempFolder(), 'finals2000A.daily');
    writeFileSync(path, finalsWith(0.25));
    const { stdout } = withOem(
      'convert',
      '--time-system',
      'UT1',
      '--eop',
      path,
      '--stop',
      '2026-03-14T12:10',
    );
    expect(stdout).toMatch(/^STOP_TIME += 2026-03-14T12:10:00.250000000$/m);
  });

  it.each([
    [['--step', '-5'], /--step must be a number of seconds above zero/],
    [['--start', 'noon'], /--start must be a time/],
    [['--eop', 'examples/orbit.opm'], /orbit.opm: Line 1 .* not a line of an IERS finals file/],
  ])('takes %j for a wrong call', (args, reason) => {
    const { status, stdout, stderr } = withOem('convert', ...args);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(reason)]);
  });
});
