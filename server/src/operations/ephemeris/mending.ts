/** The keywords that describe a run of records, made true again after the records have changed. */
import { AstroError } from '../../astro/errors';
import { feasible, samplesFor } from '../../astro/interpolation/method';
import type { Remarks } from '../../formats/notes';
import { decimalsOfTime, fixedText } from '../../model/computed-cells';
import { changeBlocks, withChanged, withValues } from '../../model/edit';
import type { Message } from '../../model/message';
import { rootOf, ScopedBlock } from '../../model/scoped-block';
import { TrajectorySegment } from '../../model/views/ephemeris';
import { History, isWithin } from '../../model/views/history';
import { interpolationText } from '../../model/views/methods';
import { numberOf, timeOf } from '../../reading/values';
import { DATA_ELEMENTS } from '../../standards/ocm/data-elements';
import { compareInstants, SECONDS_PER_DAY, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { offsetOf, secondsBetween, writeTime } from '../../values/time-arithmetic';
import { withHead } from './changes';
import { extentOf } from './extent';
import type { Limits } from './limits';
import { styleOf } from './time-style';

const SPAN_DECIMALS = 9;

/** New texts for those of the keywords that the block has, and that do not already give that time. Each keeps its form. */
export function timeValues(
  history: History,
  times: Readonly<Record<string, Instant | undefined>>,
): Record<string, string> {
  const { block, epoch, timeSystem } = history;
  const values: Record<string, string> = {};
  for (const [name, time] of Object.entries(times)) {
    const field = block.find(name);
    const old = timeOf(field, block);
    if (!time || !field || !old || compareInstants(history.dateOf(old), time) === 0) continue;
    const written = old.relative ? offsetOf(time, epoch!, timeSystem) : time;
    const { decimals, form } = styleOf(field.text);
    values[name] = writeTime(written, Math.max(decimals, decimalsOfTime(written)), timeSystem, form);
  }
  return values;
}

/**
 * A block with too few records for its interpolation names one that they allow (CCSDS 502.0-B-3, 5.2.4.7): Hermite,
 * where there are rates, since that does the most with few.
 */
export function withFeasibleMethod(
  block: ScopedBlock,
  count: number,
  hasRates: boolean,
  remarks: Remarks,
): ScopedBlock {
  const name = block.part.keywords.has('INTERPOLATION_METHOD') ? 'INTERPOLATION_METHOD' : 'INTERPOLATION';
  const [field, method] = [block.find(name), block.value(name)];
  if (!field || (method !== 'HERMITE' && method !== 'LAGRANGE' && method !== 'LINEAR')) return block;
  const degree = method === 'LINEAR' ? 1 : Number(block.value('INTERPOLATION_DEGREE'));
  if (!(count < samplesFor({ method, degree }))) return block;
  const fit = feasible({ method: 'HERMITE', degree }, hasRates || method === 'HERMITE', count);
  const values = {
    [name]: count > 1 ? fit.method : undefined,
    INTERPOLATION_DEGREE: count > 1 ? String(fit.degree) : undefined,
  };
  const change = count > 1 ? `it names ${interpolationText(fit)}` : 'it names no interpolation';
  remarks.notices.add('method', field, `A segment is left with too few records for this, so ${change}.`);
  return withHead(block, (node) => withValues(node, values));
}

/** An OEM's segment with only some of its matrices, and without a section that has none. */
export function withMatricesWithin(block: ScopedBlock, isKept: (time: Instant) => boolean): ScopedBlock {
  const keeps = (matrix: ScopedBlock): boolean => {
    const time = new History(matrix).dateNamed('EPOCH');
    return !time || isKept(time);
  };
  const node = withChanged(block, 'covarianceSection', (section) => {
    for (const matrix of section.each('covarianceMatrix'))
      if (keeps(matrix))
        return [withChanged(section, 'covarianceMatrix', (each) => (keeps(each) ? [each.node] : []))];
    return [];
  });
  return new ScopedBlock(node, block.parent as ScopedBlock);
}

/** ORB_REVNUM for a trajectory that is to begin at a later time. A revolution begins at the ascending node. */
export function* revolutionAt(block: ScopedBlock, start: Instant, z: number): Task<Record<string, string>> {
  const number = numberOf(block.field('ORB_REVNUM'));
  if (number === undefined) return {};
  const segment = new TrajectorySegment(block);
  if (segment.whyNotCartesian)
    throw new AstroError('ORB_REVNUM cannot follow the start of a trajectory that is not Cartesian.');
  let [crossings, height] = [0, NaN];
  const climb = (next: number): void => {
    if (height < 0 && next >= 0) crossings++;
    height = next;
  };
  for (const batch of block.batches) {
    let record = 0;
    for (; record < batch.count && compareInstants(segment.dateAt(batch, record), start) < 0; record++)
      climb(batch.number(record, 3));
    if (record < batch.count) break;
    yield batch.end;
  }
  climb(z);
  return crossings > 0 ? { ORB_REVNUM: String(number + crossings) } : {};
}

/** An OCM whose metadata tell of the data that it now has. */
export function* withMendedSummary(message: Message): Task<Message> {
  const [segment] = rootOf(message).each('segment');
  const history = new History(segment);
  const span = ['START_TIME', 'STOP_TIME', 'TIME_SPAN'].some((name) => segment.has(name))
    ? yield* extentOf(segment)
    : undefined;
  const values = timeValues(history, { START_TIME: span?.start, STOP_TIME: span?.stop });
  const days = span && secondsBetween(span.start, span.stop, history.timeSystem) / SECONDS_PER_DAY;
  if (days !== undefined && segment.has('TIME_SPAN')) values.TIME_SPAN = fixedText(days, SPAN_DECIMALS);
  const listed = segment.value('OCM_DATA_ELEMENTS');
  if (listed !== undefined) {
    const entries = Object.entries(DATA_ELEMENTS).flatMap(([group, entry]) =>
      Array.from(segment.each(group), () => entry),
    );
    if (entries.join(',') !== listed.replace(/\s/g, '')) values.OCM_DATA_ELEMENTS = entries.join(', ');
  }
  return changeBlocks(message, 'metadata', ({ node }) => [withValues(node, values)]);
}

/** Tells of each matrix that the user's limits take in, but that is left out with the states about it. */
export function* noteMatricesLeftOut(
  block: ScopedBlock,
  limits: Limits,
  kept: Limits,
  { notices }: Remarks,
): Task<void> {
  for (const matrix of block.each('covarianceMatrix')) {
    const time = new History(matrix).dateNamed('EPOCH');
    if (time && isWithin(time, limits) && !isWithin(time, kept))
      notices.add(
        'matrix',
        matrix.fields[0],
        'This covariance lies beyond the states that remain, and is left out.',
      );
    yield matrix.end;
  }
}
