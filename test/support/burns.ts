/** Adding burns to an ephemeris, and finding them. A row is seconds and X to Z_DOT. */
import { bodyAt } from '../../server/src/astro/bodies';
import { BurnDetector } from '../../server/src/astro/burns/detector';
import { fromAxes, rtnAxes } from '../../server/src/astro/frames';
import { coast, gravityOf } from '../../server/src/astro/propagate';
import { addScaled, stateAt } from '../../server/src/astro/vector';

const EARTH = bodyAt('EARTH');
const columns = ({ position, velocity }) => [...position, ...velocity];

/**
 * The rows, with a steady thrust of `deltaV` (m/s, in RTN) over whole seconds. Only the thrust's effect is added, so
 * every force that made the rows is still in them.
 */
export function withBurn(rows, { start, duration, deltaV }, body = EARTH) {
  const gravity = gravityOf(body, 0);
  const burned = [rows[0]];
  for (let at = 1; at < rows.length; at++) {
    let [pushed, left] = [stateAt(burned[at - 1], 1), stateAt(rows[at - 1], 1)];
    const [from, to] = [rows[at - 1][0], rows[at][0]];
    const pieces = from < start + duration && to > start ? to - from : 1;
    for (let piece = 0; piece < pieces; piece++) {
      const half = (to - from) / pieces / 2;
      [pushed, left] = [pushed, left].map((state) => coast(state, half, gravity));
      if (to > start && from + piece >= start && from + piece < start + duration) {
        const velocity = addScaled(pushed.velocity, fromAxes(rtnAxes(pushed), deltaV), 1e-3 / duration);
        pushed = { ...pushed, velocity };
      }
      [pushed, left] = [pushed, left].map((state) => coast(state, half, gravity));
    }
    const [moved, unmoved] = [columns(pushed), columns(left)];
    burned.push([to, ...moved.map((value, column) => rows[at][column + 1] + (value - unmoved[column]))]);
  }
  return burned;
}

export function findBurns(rows, options = {}) {
  const burns = [];
  const detector = new BurnDetector({ body: EARTH, spin: 0, resolution: 1e-9, ...options }, (burn) =>
    burns.push(burn),
  );
  for (const row of rows) detector.push(row[0], row, 1);
  return { ...detector.finish(), burns };
}
