import { afterAll, beforeAll, expect, test } from 'vitest';
import { example } from '../support/check';
import { finalsWith } from '../support/finals';
import { startServer } from '../support/lsp';

const uri = 'untitled:Untitled-1';
let server;
beforeAll(async () => {
  server = await startServer();
  await server.open(uri, example('ephemeris.oem'));
});
afterAll(async () => {
  await server.stop();
  expect(server.log).toEqual([]);
});

const stateWith = (finals) =>
  server.request('ccsdsNav/state', { uri, at: '2026-03-14T12:10', frame: 'ITRF', finals });

test('the outline has the usable span', async () => {
  expect(await server.request('ccsdsNav/ephemeris', { uri })).toMatchObject({
    type: 'OEM',
    start: '2026-03-14T12:02:00',
  });
});

test("half a second more of UT1 turns a state by half a second of the Earth's rotation", async () => {
  const [early, late] = await Promise.all([-0.25, 0.25].map((ut1) => stateWith(finalsWith(ut1))));
  const longitude = ({ states: [{ state }] }) => Math.atan2(state.position[1], state.position[0]);
  expect(longitude(early) - longitude(late)).toBeCloseTo(7.292115e-5 / 2, 10);
});

test('a file that is not of the IERS is refused, with the name of its setting', async () => {
  const reasons = [expect.stringMatching(/not a line of an IERS finals file.*earthOrientationFile/)];
  expect((await stateWith('nonsense')).refusals).toEqual(reasons);
  const { refusal } = await server.request('ccsdsNav/convert', {
    uri,
    to: 'kvn',
    frame: 'ITRF',
    finals: 'nonsense',
  });
  expect(refusal.reasons).toEqual(reasons);
});
