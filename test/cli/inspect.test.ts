import { describe, expect, it } from 'vitest';
import { example } from '../support/check';
import { run } from '../support/cli';

const inspect = (input, ...args) => run(['inspect', '-', ...args], { input });

describe('ccsds-nav inspect', () => {
  it('gives a conjunction as JSON, with the radius asked for', () => {
    const { status, stdout } = inspect(example('conjunction.cdm'), '--format', 'json', '--hbr', '5');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).messages).toMatchObject([
      {
        type: 'CDM',
        version: '1.0',
        conjunction: { hardBodyRadius: 5, missDistance: expect.closeTo(215.2, 1) },
      },
    ]);
  });

  it('gives every message of a catalogue', () => {
    const { stdout } = inspect(example('elements.omm').repeat(3), '--format', 'json');
    expect(JSON.parse(stdout).messages.map(({ type }) => type)).toEqual(['OMM', 'OMM', 'OMM']);
  });

  it('summarises a file with errors, and says that it has them', () => {
    const { status, stdout, stderr } = inspect(example('orbit.opm').replace('DRAG_AREA', 'DRAG_ARAE'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/Perigee height +691.5 km/);
    expect(stderr).toContain('has 1 error');
  });

  it('fails on what is not a message, and on a bad radius', () => {
    const { status, stdout } = inspect('Dear colleague\n', '--format', 'json');
    expect([status, JSON.parse(stdout)]).toEqual([1, { messages: [] }]);
    expect(inspect(example('conjunction.cdm'), '--hbr', '0').status).toBe(2);
  });
});
