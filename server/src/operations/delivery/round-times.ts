/** Moves the states of an OEM or OCM to times with fewer decimals. Half a millisecond is 4 m in a low orbit. */
import { AstroError } from '../../astro/errors';
import { ComputedBatchBuilder } from '../../model/computed-cells';
import { withChanged, withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import { segmentGroupOf, TrajectorySegment } from '../../model/views/ephemeris';
import {
  earlierOf,
  History,
  isWithin,
  laterOf,
  type Coverage,
  type TimeSpan,
} from '../../model/views/history';
import { InterpolatingSampler } from '../../model/views/sampler';
import type { RecordBatch } from '../../reading/batch';
import { counted } from '../../rules/wording';
import type { Table } from '../../standards/table';
import { compareInstants, emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { addSeconds, roundTime, writeTime } from '../../values/time-arithmetic';
import { announce, changeEach, mapBatches, withHead, withRecords } from '../ephemeris/changes';
import type { DeliveryContext, Step } from './context';

const FEMTO_DIGITS = 15;

/** The direction in which each is rounded, so that nothing is extrapolated. */
const BOUNDS = { START_TIME: 1, USEABLE_START_TIME: 1, USEABLE_STOP_TIME: -1, STOP_TIME: -1 };

function isRound({ relative, femtosecond, rest }: Instant, decimals: number): boolean {
  return relative || (rest === '' && femtosecond % 10 ** (FEMTO_DIGITS - decimals) === 0);
}

function* hasOnlyRoundTimes({ batches }: History, decimals: number): Task<boolean> {
  const into = emptyInstant();
  for (const batch of batches) {
    for (let record = 0; record < batch.count; record++)
      if (!isRound(batch.time(record, into) ?? emptyInstant(), decimals)) return false;
    yield batch.end;
  }
  return true;
}

class Rounding {
  readonly span: TimeSpan;

  constructor(
    private readonly segment: TrajectorySegment,
    private readonly coverage: Coverage,
    private readonly decimals: number,
  ) {
    this.span = {
      start: this.towards(coverage.records.start, 1),
      stop: this.towards(coverage.records.stop, -1),
    };
  }

  towards(time: Instant, direction: number): Instant {
    const { decimals } = this;
    const { timeSystem } = this.segment;
    const near = roundTime(time, decimals, timeSystem);
    if (compareInstants(near, time) * direction >= 0) return near;
    return roundTime(addSeconds(near, direction * 10 ** -decimals, timeSystem), decimals, timeSystem);
  }

  /** A time among the states stays among them. */
  nearest(time: Instant): Instant {
    const near = roundTime(time, this.decimals, this.segment.timeSystem);
    return isWithin(time, this.coverage.records)
      ? earlierOf(laterOf(near, this.span.start), this.span.stop)
      : near;
  }

  text(time: Instant): string {
    return writeTime(time, this.decimals, this.segment.timeSystem);
  }

  states({ earth }: DeliveryContext): Iterable<RecordBatch> {
    const { segment, coverage, decimals } = this;
    return mapBatches(segment.batches, () => {
      const sampler = new InterpolatingSampler(segment, coverage, undefined, earth);
      const builder = new ComputedBatchBuilder(segment.timeSystem);
      return (batch) => {
        for (let record = 0; record < batch.count; record++) {
          const exact = segment.dateAt(batch, record);
          if (isRound(exact, decimals)) builder.copyRecord(batch, record);
          else {
            const time = this.nearest(exact);
            builder.beginAt(batch.layout(record), batch.place(record), time, decimals);
            builder.addState(
              sampler.moveTo(time).values,
              Math.min(batch.width(record) - 1, coverage.columns),
            );
          }
        }
        return builder.take(batch);
      };
    });
  }
}

function* rounded(
  block: ScopedBlock,
  decimals: number,
  table: Table,
  context: DeliveryContext,
): Task<BlockNode[]> {
  const segment = new TrajectorySegment(block);
  const coverage = (yield* hasOnlyRoundTimes(segment, decimals)) ? undefined : yield* segment.coverage();
  if (!coverage) return [block.node];
  segment.requireCartesian();
  const rounding = new Rounding(segment, coverage, decimals);
  const places = counted(decimals, 'decimal');
  if (compareInstants(rounding.span.start, rounding.span.stop) > 0)
    throw new AstroError(`This segment spans no time with ${places}, and a state is never extrapolated.`);
  context.say(`Rounded the times to ${places}, and interpolated the states to the rounded times.`);
  const bounds = Object.entries(BOUNDS).flatMap(([name, direction]) => {
    const time = table.type === 'OEM' || name.startsWith('USEABLE') ? segment.dateNamed(name) : undefined;
    return time ? [[name, rounding.text(rounding.towards(time, direction))] as const] : [];
  });
  const moved = withHead(withRecords(block, rounding.states(context)), (node) =>
    announce(withValues(node, Object.fromEntries(bounds)), table, [
      `Times rounded to ${places} by ccsds-nav, and the states interpolated to them.`,
    ]),
  );
  return [
    withChanged(new ScopedBlock(moved.node), 'covarianceMatrix', (matrix) => {
      const time = new History(matrix).dateNamed('EPOCH');
      return [time ? withValues(matrix.node, { EPOCH: rounding.text(rounding.nearest(time)) }) : matrix.node];
    }),
  ];
}

export const onRoundTimes: Step = function* (message, context, remarks) {
  const { table } = message;
  const decimals = context.profile.timeDecimals?.max ?? Infinity;
  if (decimals >= FEMTO_DIGITS || (table.type !== 'OEM' && table.type !== 'OCM')) return message;
  return yield* changeEach(message, segmentGroupOf(table), remarks, (block) =>
    rounded(block, decimals, table, context),
  );
};
