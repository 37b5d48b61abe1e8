/** The attitude of an AEM or an ACM at any time, as a quaternion. */
import { DEGREE } from '../../astro/elements';
import { AstroError } from '../../astro/errors';
import { interpolationNamed, type Interpolation } from '../../astro/interpolation/method';
import { QuaternionInterpolator } from '../../astro/interpolation/quaternions';
import { fromDirectionCosines, fromEulerAngles } from '../../astro/rotations';
import type { RecordLayout } from '../../standards/table';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { sequence, type Message } from '../message';
import { rootOf } from '../scoped-block';
import { QUATERNION_KEYWORDS } from './attitude';
import { segmentGroupOf } from './ephemeris';
import { firstBatchOf, History, type Coverage } from './history';
import { RecordFeed, type SampleReader } from './record-feed';

export interface SampledAttitude {
  /** Q1, Q2, Q3, QC, of unit length. */
  quaternion: number[];
  interpolation: Interpolation;
}

export class AttitudeSegment extends History {
  /** QUATERNION, EULER_ANGLE and so on, without what follows a slash. */
  readonly type = (this.block.value('ATTITUDE_TYPE') ?? this.block.value('ATT_TYPE'))?.split('/')[0];

  /** The rotation is from the first to the second. */
  get frames(): (string | undefined)[] {
    const frames = [this.block.value('REF_FRAME_A'), this.block.value('REF_FRAME_B')];
    return this.block.value('ATTITUDE_DIR') === 'B2A' ? frames.reverse() : frames;
  }

  /** A block of an ACM may hold rates alone. */
  get givesAttitude(): boolean {
    return /^(?:QUATERNION|EULER_ANGLES?|DCM|SPIN)$/.test(this.type ?? '');
  }

  /** Where the message names no method, the turn between two records is steady. */
  *attitudeAt(time: Instant, { records }: Coverage): Task<SampledAttitude> {
    const [read, width] = this.readerFor(firstBatchOf(this.batches).layout(0));
    const wanted = this.statesInterpolation ? this.interpolation : interpolationNamed('LINEAR');
    const interpolator = new QuaternionInterpolator(wanted, width);
    const feed = new RecordFeed(this, records.start, interpolator, read);
    const seconds = feed.secondsOf(time);
    yield* feed.advanceTo(seconds);
    const quaternion: number[] = [];
    interpolator.evaluate(feed.feedTo(seconds), quaternion);
    if (!quaternion.every(Number.isFinite))
      throw new AstroError('A quaternion of length zero is no attitude.');
    return { quaternion, interpolation: interpolator.interpolation };
  }

  private readerFor({ columns, rest }: RecordLayout): [SampleReader, 4 | 8] {
    if (this.type === 'SPIN')
      throw new AstroError(
        'SPIN data are not interpolated, since the body may turn many times between two records.',
      );
    if (rest) throw new AstroError('The keywords do not tell what the columns of the attitude are.');
    if (this.type === 'DCM') {
      return [
        (batch, record, sample) =>
          sample.set(fromDirectionCosines((row, column) => batch.number(record, 1 + row + 3 * column))),
        4,
      ];
    }
    if (this.type !== 'QUATERNION') return [this.eulerReader(), 4];
    const names = [...QUATERNION_KEYWORDS, ...QUATERNION_KEYWORDS.map((name) => `${name}_DOT`)];
    const places = names
      .map((wanted) => columns.findIndex(({ name }) => name === wanted))
      .filter((at) => at > 0);
    const read: SampleReader = (batch, record, sample) =>
      sample.set(places.map((column) => (column < batch.width(record) ? batch.number(record, column) : NaN)));
    return [read, places.length === 8 ? 8 : 4];
  }

  private eulerReader(): SampleReader {
    const order = this.block.value('EULER_ROT_SEQ') ?? '';
    if (!/^(?:[XYZ]{3}|[123]{3})$/.test(order))
      throw new AstroError('Euler angles need an EULER_ROT_SEQ of three axes.');
    const axes = Array.from(order, (axis) => 'XYZ123'.indexOf(axis) % 3);
    return (batch, record, sample) =>
      sample.set(
        fromEulerAngles(
          axes,
          [1, 2, 3].map((column) => batch.number(record, column) * DEGREE),
        ),
      );
  }
}

export function hasAttitudes({ table: { type } }: Message): boolean {
  return type === 'AEM' || type === 'ACM';
}

export function attitudeSegmentsOf(message: Message): Iterable<AttitudeSegment> {
  return sequence(function* () {
    for (const block of rootOf(message).each(segmentGroupOf(message.table))) yield new AttitudeSegment(block);
  });
}
