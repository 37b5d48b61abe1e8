/** Writes an OEM as modified ITC, in which each state has a covariance. */
import { localFrameNamed } from '../../astro/transforms/frame-names';
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { matrixCovariance } from '../../model/views/covariances';
import { segmentsOf, type TrajectorySegment } from '../../model/views/ephemeris';
import { isWithin } from '../../model/views/history';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { formatTime, parseTime } from '../../values/time';
import { secondsBetween } from '../../values/time-arithmetic';
import { LEAST_DECIMALS } from '../imported/extent';
import {
  eachRecord,
  entriesOf,
  oneLine,
  placeOf,
  requireUtc,
  writeCell,
  type Exporter,
} from '../imported/exporter';
import { exactTime } from '../imported/times';
import type { Remarks } from '../notes';
import type { Output } from '../output';

const TITLE = 'Modified ITC';
const ENTRIES_PER_LINE = 7;

interface Point {
  batch: RecordBatch;
  record: number;
  time: Instant;
  matrix: ScopedBlock | undefined;
}

/** Each usable state, with the covariance of its time. `skip` is told of the other states and covariances. */
function* eachPoint(
  segment: TrajectorySegment,
  take: (point: Point) => void,
  skip: (at: Span) => void,
): Task<void> {
  const { usable } = segment;
  const matrices = segment.block.each('covarianceMatrix');
  let matrix = matrices.next().value as ScopedBlock | undefined;
  const advance = (): void => void (matrix = matrices.next().value as ScopedBlock | undefined);
  yield* eachRecord(segment, (batch, record, time) => {
    if (!isWithin(time, usable)) return skip(batch.place(record));
    let order = -1;
    for (; matrix && (order = compareInstants(matrixCovariance(matrix).time, time)) < 0; advance())
      skip(matrix);
    take({ batch, record, time, matrix: order === 0 ? matrix : undefined });
    if (order === 0) advance();
  });
  if (matrix) skip(matrix);
}

class ItcSurvey {
  first: Instant | undefined;
  last: Instant | undefined;
  /** In seconds. NaN once the steps differ. */
  step: number | undefined;
  /** As the fourth line names it. */
  frame: string | undefined;

  constructor(private readonly remarks: Remarks) {}

  *segment(segment: TrajectorySegment): Task<void> {
    const { losses, obstacles } = this.remarks;
    const { centre, frame = 'no frame' } = segment;
    requireUtc(segment, TITLE, this.remarks);
    if (centre !== 'EARTH')
      losses.addOnce(
        'centre',
        placeOf(segment, 'CENTER_NAME'),
        `${TITLE} is only for orbits about the Earth.`,
      );
    else if (!/^(?:EME2000|J2000)$/.test(frame))
      losses.addOnce(
        'frame',
        placeOf(segment, 'REF_FRAME'),
        `${TITLE} is in EME2000, not ${frame}; add --frame EME2000.`,
      );
    if (segment.index > 0)
      obstacles.addOnce(
        'segment',
        placeOf(segment, 'START_TIME'),
        `${TITLE} has no segments, so a reader would interpolate from the last into this one.`,
      );
    const unplaced = `${TITLE} holds only usable states and the covariances of their times, so --force leaves this out.`;
    yield* eachPoint(
      segment,
      (point) => this.point(point),
      (at) => obstacles.addOnce('unplaced', at, unplaced),
    );
  }

  private point({ batch, record, time, matrix }: Point): void {
    const { losses, obstacles } = this.remarks;
    const place = batch.place(record);
    if (batch.width(record) > 7)
      obstacles.addOnce('width', place, `${TITLE} has no accelerations, so --force leaves them out.`);
    if (this.last) {
      const step = secondsBetween(this.last, time, 'UTC');
      if (step < 0)
        losses.addOnce('order', place, `${TITLE} must go forward in time, but this state does not.`);
      this.step = Math.abs(step - (this.step ?? step)) < 1e-6 ? step : NaN;
    }
    this.first ??= time;
    this.last = time;
    if (!matrix)
      return losses.addOnce(
        'covariance',
        place,
        `${TITLE} needs a covariance at the time of each state, and this one has none.`,
      );
    const { frame = '' } = matrixCovariance(matrix);
    const named = localFrameNamed(frame) === 'RTN' ? 'UVW' : frame.replace(/^J2000$/, 'EME2000');
    if ((named !== 'UVW' && named !== 'EME2000') || named !== (this.frame ??= named))
      losses.addOnce(
        'axes',
        matrix,
        `${TITLE} has all its covariances in RTN or all in EME2000; add --covariance-frame RTN.`,
      );
  }
}

function headerTime(time: Instant): string {
  return `${formatTime(time).replace('T', ' ')} UTC`;
}

/** The first three lines are free text. These are as Starlink has them, which other readers expect. */
function headerOf(message: Message, { first, last, step, frame }: ItcSurvey): string {
  const root = rootOf(message);
  const created = parseTime(root.value('CREATION_DATE') ?? new Date().toISOString().replace(/\.\d+Z$/, ''));
  const lines = [
    `created:${created ? headerTime(created) : ''}`,
    `ephemeris_start:${headerTime(first!)} ephemeris_stop:${headerTime(last!)}${step ? ` step_size:${Number(step.toFixed(6))}` : ''}`,
    `ephemeris_source:${oneLine(root.find('ORIGINATOR')?.text ?? '')}`,
    frame,
  ];
  return `${lines.join('\n')}\n`;
}

function writePoint(output: Output, { batch, record, time, matrix }: Point): void {
  output.text(exactTime(time, LEAST_DECIMALS, 'dayOfYear').replace(/[-T:]/g, ''));
  for (let column = 1; column <= 6; column++) writeCell(output, batch, record, column);
  entriesOf(matrix!).forEach((text, at) => output.text((at % ENTRIES_PER_LINE === 0 ? '\n' : ' ') + text));
  output.text('\n');
}

export const itcExporter: Exporter = {
  title: TITLE,
  types: ['OEM'],
  *survey(message, remarks) {
    const survey = new ItcSurvey(remarks);
    for (const segment of segmentsOf(message)) yield* survey.segment(segment);
    if (!survey.first) remarks.losses.add('empty', message.version, 'There is no state to write.');
    remarks.notices.add(
      'names',
      message.version,
      `${TITLE} has no place for the object's names, comments or interpolation, so they are left out.`,
    );
    return function* (output) {
      output.text(headerOf(message, survey));
      for (const segment of segmentsOf(message))
        yield* eachPoint(
          segment,
          (point) => writePoint(output, point),
          () => {},
        );
    };
  },
};
