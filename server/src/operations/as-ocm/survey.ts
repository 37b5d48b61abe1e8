/** What an OCM cannot hold of an OEM, or holds otherwise; and the span of all segments. */
import type { Remarks } from '../../formats/notes';
import type { BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Field, Span } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { compareInstants, type Instant } from '../../values/instant';
import { isNumber } from '../../values/number';
import type { Task } from '../../values/task';
import { cellsOf, matricesOf } from './covariances';
import { contentsOf, isStray, metadataOf } from './oem-parts';
import { statesOf } from './trajectories';

export const DESIGNATOR = /^\d{4}-\d{3}[A-Z]{1,3}$|^UNKNOWN$/;

interface Bound {
  field: Field;
  time: Instant | undefined;
}

function further(bound: Bound | undefined, field: Field, block: ScopedBlock, direction: 1 | -1): Bound {
  const time = timeOf(field, block);
  const isFurther = !bound?.time || (time !== undefined && compareInstants(time, bound.time) * direction > 0);
  return bound && !isFurther ? bound : { field, time };
}

export class OemSurvey {
  segments = 0;
  first: ScopedBlock | undefined;
  start: Bound | undefined;
  stop: Bound | undefined;

  constructor(private readonly remarks: Remarks) {}

  /** Those outside the block's sequences. */
  keywords(node: BlockNode): void {
    for (const field of contentsOf(node)) {
      if (field.kind !== 'field') continue;
      if (field.keyword?.type === 'time') this.checkTime(field.text, field);
      if (!isStray(field)) continue;
      const message = `An OCM has no place for this ${field.written}, so it becomes a comment.`;
      this.remarks.notices.add('stray', field, message);
    }
  }

  *segment(segment: ScopedBlock): Task<void> {
    this.segments++;
    this.first ??= segment;
    this.keywords(segment.node);
    const metadata = metadataOf(segment);
    for (const field of metadata?.fields ?? []) {
      if (field.name === 'START_TIME') this.start = further(this.start, field, metadata!, -1);
      if (field.name === 'STOP_TIME') this.stop = further(this.stop, field, metadata!, 1);
      if (segment === this.first) this.noteFirst(field);
      else this.noteLater(field, this.first.find(field.name)?.text ?? '');
    }
    yield* this.states(segment);
    for (const matrix of matricesOf(segment)) {
      this.keywords(matrix.node);
      if (!cellsOf(matrix))
        this.remarks.losses.add(
          'matrix',
          matrix.first,
          'A covariance line needs the epoch and all 21 entries.',
        );
      yield matrix.end;
    }
  }

  private *states(segment: ScopedBlock): Task<void> {
    const { notices, losses } = this.remarks;
    let width = 0;
    for (const batch of statesOf(segment)) {
      for (let record = 0; record < batch.count; record++) {
        if (width > 0 && batch.width(record) !== width) {
          const text =
            'Accelerations start or stop here, so a new trajectory begins: its lines must be alike.';
          notices.add('columns', batch.place(record), text);
        }
        width = batch.width(record);
        if (!batch.hasTime(record)) this.checkTime(batch.text(record, 0), batch.place(record));
      }
      yield batch.end;
    }
    if (width === 0)
      losses.add('no states', segment.first, 'A segment without states has no place in an OCM.');
  }

  /** OEM 1.0 allows Julian dates, which would keep their text and lose their meaning. */
  private checkTime(text: string, at: Span): void {
    if (!isNumber(text)) return;
    const message = `An OCM would take ${text} for seconds from EPOCH_TZERO; write the times as calendar dates first.`;
    this.remarks.losses.addOnce('number', at, message);
  }

  private noteFirst(field: Field): void {
    const { notices, losses } = this.remarks;
    const { name, text } = field;
    if (name === 'START_TIME')
      notices.add('zero', field, `Supplied for the OCM: EPOCH_TZERO = ${text}. The lines keep their dates.`);
    else if (name === 'OBJECT_ID' && text !== '' && !DESIGNATOR.test(text))
      notices.add(name, field, `${text} is no international designator, so it becomes OBJECT_DESIGNATOR.`);
    else if (name === 'TIME_SYSTEM' && text.toUpperCase() === 'SCLK')
      losses.add(
        name,
        field,
        "With SCLK, an OCM needs the clock's reading at a UTC time, which an OEM lacks.",
      );
  }

  private noteLater(field: Field, first: string): void {
    const { notices, losses } = this.remarks;
    const { name, text } = field;
    if (name === 'TIME_SYSTEM' && text.toUpperCase() !== first.toUpperCase())
      losses.add(name, field, `An OCM has one TIME_SYSTEM, so it cannot change from ${first} to ${text}.`);
    else if (name === 'START_TIME')
      notices.addOnce(
        name,
        field,
        "Each segment's START_TIME and STOP_TIME become comments of its trajectory.",
      );
    else if (name.startsWith('OBJECT_') && text !== first)
      notices.add(name, field, `An OCM has one ${name}, so this one becomes a comment of its trajectory.`);
  }
}
