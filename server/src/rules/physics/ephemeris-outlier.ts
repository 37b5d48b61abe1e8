import { isImplausible } from '../../astro/plausibility';
import { coast, gravityOf } from '../../astro/propagate';
import { addScaled, distance, norm, subtract, type State, type Vector } from '../../astro/vector';
import { lastPlace } from '../../model/views/printed';
import { countsSeconds, settingOf } from '../../model/views/setting';
import { cartesianColumns, STATE_KEYWORDS } from '../../model/views/trajectory';
import type { DataRecord } from '../../reading/events';
import { figure } from '../../values/figures';
import { emptyInstant } from '../../values/instant';
import { recordCheck, type RecordContext, type Rule } from '../rule';
import { follow, newSample, PERSISTENT, UNJUDGED, type Sample, type Track } from './ephemeris-track';

/** A step must be five times worse than its neighbours, so that a noisy ephemeris is not all faults. */
const CONTRAST_SQUARED = 25;

/** Twenty times the tolerance, which the pull of another body can explain: a lunar orbit seen from the Earth. */
const MAX_USUAL_MISFIT = 400;

/** A lasting disagreement is reported from ten times the tolerance, and within this many radii of a planet. */
const PERSISTENT_FACTOR = 10;
const NEAR_RADII = 20;

/** A little under two, so that the step over one missing line counts as longer. */
const LONGER_STEP = 1.9;

/** Where a state is, against where coasting from another one leads. */
interface Departure {
  expected: State;
  actual: State;
  /** The distance that neither a burn within the step nor the tolerance explains; positive for a fault. */
  excess: number;
}

function departure(track: Track, from: Sample, to: Sample, seconds: number, tolerance: number): Departure {
  const expected = coast(from.state, seconds, track.gravity);
  const actual = to.state;
  // A burn at the middle of the step moves the object by half the step times its delta-v; one at either end,
  // by as much more or less. The rest of the allowance is for gravity's work on that offset, and for turning.
  const burn = subtract(actual.velocity, expected.velocity);
  const offset = addScaled(subtract(actual.position, expected.position), burn, -seconds / 2);
  return { expected, actual, excess: norm(offset) - 0.75 * Math.abs(seconds) * norm(burn) - tolerance };
}

function describe(part: keyof State, { expected, actual }: Departure, source: string): string {
  const error: Vector = subtract(actual[part], expected[part]);
  const [size, unit] = [norm(error), part === 'position' ? 'km' : 'km/s'];
  const axis = error.findIndex((component) => Math.abs(component) > 0.98 * size);
  if (axis < 0) return `This ${part} is ${figure(size, 3)} ${unit} from where ${source}.`;
  const name = STATE_KEYWORDS[axis + (part === 'position' ? 0 : 3)];
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(Math.min(size, part === 'position' ? 1 : 0.01))));
  const [given, meant] = [actual, expected].map((state) => state[part][axis].toFixed(decimals));
  return `${name} is ${given} ${unit}, but ${source} to about ${meant} ${unit}.`;
}

function isAnotherRulesFinding({ body, gravity }: Track, samples: Sample[]): boolean {
  return body !== undefined && samples.some((sample) => isImplausible(sample.state, body, gravity.spin));
}

function tagPlace(record: DataRecord): number {
  return Math.min(1, lastPlace(record.text(0).replace(/^.*:|Z$/g, '')));
}

/** Uneven steps between coarse time tags may be only the rounding of the tags. */
function timeAllowance({ current, previous }: Track, record: DataRecord): number {
  if (Math.abs(current.seconds - previous.seconds) < 1e-6) return 0;
  return current.speed * tagPlace(record);
}

/** The step to the current state is bad, and those before it were not, or far less so. */
function judgeCurrent(track: Track, context: RecordContext): void {
  const { record } = context;
  const { current, previous, earlier } = track;
  const usual = Math.max(previous.misfit, previous.misfit > 1 ? earlier.misfit : Math.min(earlier.misfit, 1));
  if (usual > MAX_USUAL_MISFIT || current.misfit < CONTRAST_SQUARED * usual) return;
  // After a longer step, wait for the next state: there may be a gap, or a time out of order.
  if (current.seconds > LONGER_STEP * previous.seconds) return;
  const found = departure(
    track,
    previous,
    current,
    current.seconds,
    current.tolerance + timeAllowance(track, record),
  );
  if (!(found.excess > 0) || isAnotherRulesFinding(track, [current])) return;
  current.reported = true;
  context.report(record, describe('position', found, 'the states before it lead'));
}

/** Both steps round the previous state are bad. It is to blame if its neighbours agree with each other. */
function judgePrevious(track: Track, context: RecordContext): void {
  const { record } = context;
  const { current, previous, earlier } = track;
  const tolerance = previous.tolerance + current.tolerance;
  const seconds = previous.seconds + current.seconds;
  const across = departure(track, earlier, current, seconds, tolerance);
  const gap = ({ actual, expected }: Departure): number =>
    distance(actual.position, expected.position) +
    (seconds / 4) * distance(actual.velocity, expected.velocity);
  if (!(gap(across) <= tolerance)) return;
  const found = departure(track, earlier, previous, previous.seconds, previous.tolerance);
  if (!previous.reported) {
    if (!(gap(found) > 5 * gap(across) + previous.tolerance + timeAllowance(track, record))) return;
    if (isAnotherRulesFinding(track, [previous])) return;
    const moved = distance(found.actual.position, found.expected.position);
    const part = moved > gap(found) / 2 ? 'position' : 'velocity';
    context.report(context.previousRecord(), describe(part, found, 'the states on both sides lead'));
  }
  // The current state is borne out, so it can vouch for the next.
  current.misfit = previous.misfit = track.streak = 0;
}

/** The first step of a run was bad, and the second is good. */
function judgeFirst(track: Track, context: RecordContext): void {
  const { record } = context;
  const { current, previous, earlier } = track;
  if (previous.misfit < CONTRAST_SQUARED * current.misfit || previous.seconds > LONGER_STEP * current.seconds)
    return;
  const found = departure(
    track,
    previous,
    earlier,
    -previous.seconds,
    previous.tolerance + timeAllowance(track, record),
  );
  if (!(found.excess > 0) || isAnotherRulesFinding(track, [earlier])) return;
  const apart = figure(distance(found.actual.position, found.expected.position), 3);
  context.report(
    context.previousRecord(),
    `The position before this one is ${apart} km from where this state and the next lead back to.`,
  );
}

/** No step has been good for a while. Far out, that may be an orbit round another body, sampled too seldom. */
function judgeStreak(track: Track, context: RecordContext): void {
  const { record } = context;
  const { body, current, previous } = track;
  if (!body || body.name === 'the Sun' || norm(current.state.position) > NEAR_RADII * body.equatorialRadius)
    return;
  const tolerance = PERSISTENT_FACTOR * current.tolerance + current.speed * tagPlace(record);
  const found = departure(track, previous, current, current.seconds, tolerance);
  if (!(found.excess > 0) || isAnotherRulesFinding(track, [previous, current])) return;
  const apart = figure(distance(found.actual.position, found.expected.position), 3);
  context.report(
    record,
    `The positions here do not follow from the velocities: ${PERSISTENT} steps in a row disagree, this one by ${apart} km against a tolerance of ${figure(current.tolerance, 2)} km.`,
  );
}

function judge(track: Track, context: RecordContext): void {
  const { current, previous, earlier } = track;
  if (current.misfit <= 1) {
    if (earlier.misfit === UNJUDGED) judgeFirst(track, context);
  } else if (previous.misfit <= 1) judgeCurrent(track, context);
  else if (earlier.misfit <= 1) judgePrevious(track, context);
  else if (track.streak === PERSISTENT) judgeStreak(track, context);
  else judgeCurrent(track, context);
}

export const ephemerisOutlier: Rule = {
  id: 'ephemeris-outlier',
  severity: 'warning',
  types: ['OEM', 'OCM'],
  docs: {
    summary: "A state disagrees with its neighbours' positions and velocities.",
    detail:
      'One wrong digit spoils every interpolation near it. Each state is compared with where the one before it leads under gravity. A change of velocity counts as a burn, and the position may then differ by as much as that burn can move it. In low Earth orbit the tolerance is about 20 m at steps of one minute and 230 m at four, plus the rounding of the numbers. A disagreement that lasts is reported once, on its fifth step. Nothing is compared across segments, across steps of more than 40 degrees of orbit, or with a centre, frame or time system that is not known.',
    example: {
      file: 'ephemeris.oem',
      good: '2026-03-14T12:08:00.000 -1128.154811',
      bad: '2026-03-14T12:08:00.000 -1182.154811',
    },
  },
  records: recordCheck<Track>({
    start(block, [layout], _records, context) {
      if (!layout || cartesianColumns(layout, block) < 6 || !countsSeconds(block)) return undefined;
      const { body, barycentre, spin } = context.view(settingOf, block);
      if (spin === undefined || !(body || barycentre)) return undefined;
      return {
        body: barycentre ? undefined : body,
        gravity: gravityOf(body, spin),
        unevenMonths: /^(?:UTC|GLONASS|MET|MRT)$/.test(block.value('TIME_SYSTEM') ?? ''),
        time: emptyInstant(),
        columns: new Float64Array(1 + STATE_KEYWORDS.length),
        places: { position: 0, velocity: 0 },
        length: 0,
        streak: 0,
        current: newSample(),
        previous: newSample(),
        earlier: newSample(),
      };
    },
    check(batch, track, context) {
      if (batch.complete && batch.hasTimes) follow(track, batch, (at) => judge(track, context.on(at)));
      else track.length = 0;
    },
  }),
};
