/** An OEM from the SGP4 elements of an OMM or a TLE. */
import { AstroError } from '../../astro/errors';
import type { Remarks } from '../../formats/notes';
import { recordsOf, partOf } from '../../model/build';
import { ComputedBatchBuilder } from '../../model/computed-cells';
import { sequence, type Message } from '../../model/message';
import { timeText } from '../../model/views/given-time';
import { meanElementsOf } from '../../model/views/mean-elements';
import { ageCaveat } from '../../model/views/methods';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { sgp4Sampler } from '../../model/views/sampler';
import type { Records } from '../../standards/table';
import type { Instant } from '../../values/instant';
import { limitsOf, type GivenSpan } from './limits';
import { NewMessage } from './new-message';
import { requireFewEnough, TimeGrid } from './time-grid';

const DEGREE = 7;
const LEAST_DECIMALS = 3;

/** The COMMENT for states at these times. What the user should know besides goes to the notices. */
export function sgp4Method(
  { block }: TrajectorySegment,
  times: readonly Instant[],
  { notices }: Remarks,
): string {
  const { epoch } = meanElementsOf(block);
  const caveat = ageCaveat(epoch, times);
  if (caveat) notices.add('age', block.find('EPOCH')!, caveat);
  for (const group of ['spacecraftParameters', 'covarianceMatrix', 'userDefinedParameters'])
    for (const each of block.each(group))
      notices.addOnce(
        group,
        each.fields[0] ?? each,
        `The result has states alone, without the ${each.group.title}.`,
      );
  return `Propagated by ccsds-nav with SGP4, from the elements of ${timeText(epoch, 'UTC')} UTC.`;
}

/** `index` is the message's place in its file, all of whose messages have the same times. */
export function propagate(
  message: Message,
  given: GivenSpan & { step?: number },
  remarks: Remarks,
  index: number,
): Message {
  const sampler = sgp4Sampler(message);
  const [{ start, stop }, { step }] = [limitsOf(given, 'UTC'), given];
  if (!start || !stop || step === undefined)
    throw new AstroError('An ephemeris from mean elements needs a start, a stop and a step.');
  const grid = new TimeGrid(start, step, 'UTC');
  const count = grid.countIn({ start, stop });
  requireFewEnough(count * (index + 1), step);
  const last = grid.timeAt(count - 1);
  // An orbit that decays within the span is refused now, with its place.
  sampler.stateAt(last);
  const { segment } = sampler.stateAt(start)!;

  const oem = new NewMessage('OEM', message);
  const lines = partOf(oem.plan, 'data').group.children.find(
    (row): row is Records => row.kind === 'records',
  )!;
  const [layout] = lines.layouts(segment.block);
  const decimals = Math.max(LEAST_DECIMALS, grid.decimals);
  const { start: from, end: until } = message.root;
  const batches = sequence(function* () {
    const builder = new ComputedBatchBuilder('UTC');
    for (let at = 0; at < count; at++) {
      // The states' places run through the elements' text, so that progress can be told by them.
      const [time, offset] = [grid.timeAt(at), from + Math.floor(((until - from) * at) / count)];
      builder.beginAt(layout, { start: offset, end: offset }, time, decimals);
      builder.addState(sampler.stateAt(time)!.values, 6);
      if (builder.isFull || at === count - 1) yield builder.take();
    }
  });
  const values = {
    REF_FRAME_EPOCH: undefined,
    START_TIME: timeText(start, 'UTC', decimals),
    STOP_TIME: timeText(last, 'UTC', decimals),
    ...(count > DEGREE && { INTERPOLATION: 'LAGRANGE', INTERPOLATION_DEGREE: String(DEGREE) }),
  };
  return oem.message(segment, values, [sgp4Method(segment, [start, last], remarks)], [recordsOf(batches)]);
}
