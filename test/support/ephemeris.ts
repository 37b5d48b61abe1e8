/** Made-up ephemerides for the tests of the physics rules and the summary. */
import { bodyAt } from '../../server/src/astro/bodies';
import { DEGREE, stateOf } from '../../server/src/astro/elements';
import { frameSpin, withoutSpin } from '../../server/src/astro/frames';
import { coast, gravityOf } from '../../server/src/astro/propagate';
import { addScaled, direction } from '../../server/src/astro/vector';

/** The first record of `ephemeris` is on this line. */
export const FIRST_LINE = 13;

/** Rows of seconds and X to Z_DOT. `push(t)` is a change of speed, in km/s, in the second before `t`. */
export function flight({ times, centre = 'EARTH', frame = 'EME2000', orbit = {}, push = undefined }) {
  const body = bodyAt(centre);
  const spin = frameSpin(frame, body);
  const gravity = gravityOf(body, spin);
  const elements = {
    semiMajorAxis: body.equatorialRadius + 420,
    eccentricity: 0.001,
    inclination: 51.6 * DEGREE,
  };
  let state = withoutSpin(
    stateOf({ ...elements, node: 1, pericentre: 2, trueAnomaly: 5.5, ...orbit }, body.gm),
    -spin,
  );
  let now = 0;
  return times.map((time) => {
    while (now < time) {
      const step = Math.min(time - now, push ? 1 : 60);
      state = coast(state, step, gravity);
      now += step;
      if (push)
        state = { ...state, velocity: addScaled(state.velocity, direction(state.velocity), push(now)) };
    }
    return [time, ...state.position, ...state.velocity];
  });
}

export function every(step, count) {
  return Array.from({ length: count }, (_, at) => at * step);
}

export function ephemeris(
  rows,
  {
    centre = 'EARTH',
    frame = 'EME2000',
    timeSystem = 'UTC',
    start = '2026-03-14T12:00:00',
    decimals = 6,
  } = {},
) {
  const tag = (seconds) => new Date(Date.parse(`${start}Z`) + seconds * 1000).toISOString().slice(0, -1);
  const line = ([seconds, ...state]) =>
    [tag(seconds), ...state.map((value, at) => value.toFixed(decimals + (at < 3 ? 0 : 3)))].join(' ');
  return `CCSDS_OEM_VERS = 2.0
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE
META_START
OBJECT_NAME = TESTSAT
OBJECT_ID = 2024-123A
CENTER_NAME = ${centre}
REF_FRAME = ${frame}
TIME_SYSTEM = ${timeSystem}
START_TIME = ${tag(rows[0][0])}
STOP_TIME = ${tag(rows.at(-1)[0])}
META_STOP
${rows.map(line).join('\n')}
`;
}

/** An OCM whose one block, on line 8, holds `lines`. */
export function comprehensive(marker, lines) {
  return `CCSDS_OCM_VERS = 3.0
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE
META_START
TIME_SYSTEM = UTC
EPOCH_TZERO = 2026-03-14T12:00:00
META_STOP
${marker}_START
${lines.join('\n')}
${marker}_STOP
`;
}

/** Its first record is on line 12. */
export function trajectory(rows) {
  const lines = rows.map(([seconds, ...state]) =>
    [seconds, ...state.map((value) => value.toFixed(9))].join(' '),
  );
  return comprehensive('TRAJ', [
    'CENTER_NAME = EARTH',
    'TRAJ_REF_FRAME = GCRF',
    'TRAJ_TYPE = CARTPV',
    ...lines,
  ]);
}
