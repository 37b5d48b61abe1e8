/** What an OEM needs to be an STK ephemeris, which has one frame, one time system and one run of times. */
import { samplesFor } from '../../astro/interpolation/method';
import { localFrameNamed } from '../../astro/transforms/frame-names';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { isWithin } from '../../model/views/history';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { eachRecord, placeOf, requireUtc } from '../imported/exporter';
import type { Remarks } from '../notes';
import { NEEDS_EPOCH, systemOfFrame } from './names';

export const TITLE = 'An STK ephemeris';

/** The keywords that all segments must agree on. */
export interface StkSetting {
  centre: string;
  system: string;
  systemEpoch: Instant | undefined;
}

export class StkSurvey {
  setting: StkSetting | undefined;
  interpolation: { method: 'Hermite' | 'Lagrange'; samples: number } | undefined;
  /** Empty for that of the states. */
  covarianceSystem: string | undefined;
  /** The earliest time of a state or a covariance. */
  first: Instant | undefined;
  states = 0;
  covariances = 0;
  /** The fewest numbers that a state has. */
  width = 9;
  readonly boundaries: Instant[] = [];
  private last: Instant | undefined;

  constructor(private readonly remarks: Remarks) {}

  *segment(segment: TrajectorySegment): Task<void> {
    requireUtc(segment, TITLE, this.remarks);
    this.takeSetting(segment);
    this.takeInterpolation(segment);
    yield* this.takeStates(segment);
    for (const { frame = '', place, time } of segment.covariances) {
      const local = localFrameNamed(frame);
      const system = frame === segment.frame ? '' : local === 'RTN' ? 'RIC' : local;
      if (system === undefined || system !== (this.covarianceSystem ??= system)) {
        const message = `${TITLE} has all its covariances in the frame of the states, in RTN or in TNW; add --covariance-frame RTN.`;
        this.remarks.losses.addOnce('covariance', place, message);
      }
      if (this.first && compareInstants(time, this.first) < 0) this.first = time;
      if (++this.covariances % 1024 === 0) yield place.end;
    }
  }

  private takeSetting(segment: TrajectorySegment): void {
    const { losses } = this.remarks;
    const { centre = '', frame = '', frameEpoch } = segment;
    const at = placeOf(segment, 'REF_FRAME');
    const named = systemOfFrame(frame, centre);
    // These short names are frozen where an epoch is given.
    const system = frameEpoch && /^(?:TOD|MOD|TEME)$/.test(frame) ? named?.replace('Date', 'Epoch') : named;
    const systemEpoch = NEEDS_EPOCH.test(system ?? '') ? frameEpoch : undefined;
    if (!/^[A-Z]+$/.test(centre))
      losses.addOnce(
        'centre',
        placeOf(segment, 'CENTER_NAME'),
        `STK has no central body that is called "${centre}".`,
      );
    else if (system === undefined || (NEEDS_EPOCH.test(system) && !systemEpoch))
      losses.addOnce(
        'frame',
        at,
        `STK has no name for the frame ${frame} about ${centre}; add --frame EME2000.`,
      );
    else {
      const setting = { centre, system, systemEpoch };
      if (JSON.stringify(setting) !== JSON.stringify((this.setting ??= setting)))
        losses.addOnce(
          'frame',
          at,
          `${TITLE} has one centre and one frame, but this segment differs; add --frame EME2000, or split the file.`,
        );
    }
  }

  private takeInterpolation(segment: TrajectorySegment): void {
    const { block } = segment;
    if (!/^(?:HERMITE|LAGRANGE|LINEAR)$/.test(block.value('INTERPOLATION') ?? '')) return;
    const { interpolation } = segment;
    const method = interpolation.method === 'HERMITE' ? 'Hermite' : 'Lagrange';
    const samples = Math.max(2, Math.ceil(samplesFor(interpolation)));
    const kept = (this.interpolation ??= { method, samples });
    if (kept.method === method && kept.samples === samples) return;
    if (kept.method === method) kept.samples = Math.max(kept.samples, samples);
    const message = `${TITLE} has one interpolation: the first segment's method, with its highest degree.`;
    this.remarks.notices.addOnce('interpolation', placeOf(segment, 'INTERPOLATION'), message);
  }

  private *takeStates(segment: TrajectorySegment): Task<void> {
    const { losses, obstacles } = this.remarks;
    const { usable } = segment;
    let isOpening = true;
    yield* eachRecord(segment, (batch, record, time) => {
      if (!isWithin(time, usable)) {
        const message = `${TITLE} cannot mark a state as outside the usable times, so --force leaves this one out.`;
        return obstacles.addOnce('unusable', batch.place(record), message);
      }
      const width = batch.width(record) - 1;
      if (this.states++ > 0 && width !== this.width)
        obstacles.addOnce(
          'width',
          batch.place(record),
          `${TITLE} has accelerations on all lines or on none, so --force leaves them out.`,
        );
      this.width = Math.min(this.width, width);
      const { last } = this;
      const order = last ? compareInstants(time, last) : 1;
      if (order < 0 || (order === 0 && !isOpening))
        losses.addOnce(
          'order',
          batch.place(record),
          `${TITLE} must go forward in time, but this state does not.`,
        );
      else if (last && isOpening) {
        this.boundaries.push(...(order > 0 ? [last, time] : [time]));
        if (order > 0)
          obstacles.addOnce(
            'gap',
            batch.place(record),
            `${TITLE} cannot show the gap before this state, so a reader would interpolate across it.`,
          );
      }
      this.first ??= time;
      this.last = time;
      isOpening = false;
    });
  }
}
