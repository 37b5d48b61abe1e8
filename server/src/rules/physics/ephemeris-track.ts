/** The last three states of an ephemeris, each with the step that led to it. */
import type { Body } from '../../astro/bodies';
import { stateAt, type State } from '../../astro/vector';
import type { DataBatch } from '../../reading/events';
import { copyInstant } from '../../values/instant';
import { measureSteps, type Steps, type StepSetting } from './ephemeris-steps';
import { coarsestPlace } from './timed-state';

export interface Sample {
  state: State;
  /** The greater of its speed and that of a circular orbit. */
  speed: number;
  /** Of the step that led here: its length, the error allowed in km, and (error / allowed) squared. */
  seconds: number;
  tolerance: number;
  misfit: number;
  /** It has had its finding. */
  reported: boolean;
}

/** One unit of the last digit printed. */
interface Places {
  position: number;
  velocity: number;
}

export interface Track extends StepSetting {
  body: Body | undefined;
  /** Of the last record before the batch. */
  places: Places;
  /** How many of the samples, from `current` back, belong to an unbroken run. */
  length: number;
  /** How many steps in a row have been bad; it stops counting just past `PERSISTENT`. */
  streak: number;
  current: Sample;
  previous: Sample;
  earlier: Sample;
}

/** The misfit of a step that cannot be judged. */
export const UNJUDGED = -1;

/** More bad steps in a row than a few wrong lines would give. */
export const PERSISTENT = 5;

const SAMPLES = 3;

export function newSample(state: State = { position: [0, 0, 0], velocity: [0, 0, 0] }, speed = 0): Sample {
  return { state, speed, seconds: 0, tolerance: 0, misfit: UNJUDGED, reported: false };
}

function placesAt(batch: DataBatch, at: number): Places {
  const first = batch.firstCells[at];
  return { position: coarsestPlace(batch, first + 1), velocity: coarsestPlace(batch, first + 4) };
}

/** Takes in a record. One that is out of order breaks the run, since its time may be the mistake. */
function advance(track: Track, batch: DataBatch, steps: Steps, at: number): void {
  const seconds = steps.seconds[at];
  if (track.length > 0 && seconds <= 0) {
    track.length = 0;
    return;
  }
  const sample = newSample(
    stateAt(batch.values, batch.firstCells[at] + 1),
    Math.sqrt(steps.speedsSquared[at]),
  );
  if (track.length > 0 && !Number.isNaN(steps.allowedSquared[at])) {
    const from = at > 0 ? placesAt(batch, at - 1) : track.places;
    const to = placesAt(batch, at);
    const rounding = from.position + to.position + (seconds / 2) * (from.velocity + to.velocity);
    sample.seconds = seconds;
    sample.tolerance = Math.sqrt(steps.allowedSquared[at]) + rounding;
    sample.misfit = steps.errorsSquared[at] / sample.tolerance ** 2;
  }
  track.earlier = track.previous;
  track.previous = track.current;
  track.current = sample;
  track.length = sample.misfit === UNJUDGED ? 1 : Math.min(track.length + 1, SAMPLES);
  track.streak = sample.misfit > 1 ? Math.min(track.streak + 1, PERSISTENT + 1) : 0;
}

/** The first step from `at` on whose error needs the allowance for rounding, or that goes back in time. */
function nextDoubtful({ seconds, errorsSquared, allowedSquared }: Steps, at: number, count: number): number {
  while (at < count && !(errorsSquared[at] >= allowedSquared[at] || seconds[at] <= 0)) at++;
  return at;
}

/** Moves the track through a batch of complete records, and calls `judge` wherever one of its last two steps is bad. */
export function follow(track: Track, batch: DataBatch, judge: (at: number) => void): void {
  const { count, values, firstCells, times } = batch;
  const steps = measureSteps(batch, track);
  for (let at = 0; at < count; at++) {
    // Of a series of good steps, the track needs only the last few.
    if (track.length > 0 && track.current.misfit <= 1)
      at = Math.max(at, nextDoubtful(steps, at, count) - SAMPLES);
    advance(track, batch, steps, at);
    if (track.length === SAMPLES && (track.current.misfit > 1 || track.previous.misfit > 1)) judge(at);
  }
  const last = count - 1;
  copyInstant(times[last], track.time);
  track.places = placesAt(batch, last);
  for (let column = 1; column < track.columns.length; column++)
    track.columns[column] = values[firstCells[last] + column];
}
