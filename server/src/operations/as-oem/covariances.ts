/** An OCM's covariance lines as the matrices of an OEM's segments. */
import { stateCovariance } from '../../astro/element-sets';
import { blockOf, fieldsOf } from '../../model/build';
import { scientificText } from '../../model/computed-cells';
import type { BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import { CovarianceLines } from '../../model/views/covariances';
import { isWithin, type History, type TimeSpan } from '../../model/views/history';
import type { Part } from '../../reading/plan';
import { compareInstants, type Instant } from '../../values/instant';
import { commentsFor } from './comments';
import { dateTextAt, elementsAt, hasOwnUnits, type ElementSet } from './states';

const ENTRIES = 21;
const HELD = ['COV_REF_FRAME', 'COV_FRAME_EPOCH', 'COV_TYPE', 'COV_ORDERING', 'COV_UNITS'];

export interface Trajectory {
  history: History;
  set: ElementSet | undefined;
  span: TimeSpan;
}

export function isCartesian(covariance: ScopedBlock): boolean {
  return /^CARTPVA?$/.test(covariance.value('COV_TYPE') ?? '');
}

/** An OEM has one frame epoch, that of its states; and elements are mapped at the trajectory's own. */
function suits(covariance: ScopedBlock, { history: { block }, set }: Trajectory): boolean {
  const [type = '', epoch] = [covariance.value('COV_TYPE'), covariance.value('COV_FRAME_EPOCH')];
  const isInFrame = covariance.value('COV_REF_FRAME') === block.value('TRAJ_REF_FRAME');
  if (isInFrame ? epoch !== block.value('TRAJ_FRAME_EPOCH') : epoch !== undefined) return false;
  return (
    hasOwnUnits(type, covariance.value('COV_UNITS')) &&
    (isCartesian(covariance) || (isInFrame && type === set?.type))
  );
}

function* elementLines(history: History): Generator<[Instant, number[]], undefined> {
  for (const batch of history.batches)
    for (let record = 0; record < batch.count; record++)
      yield [history.dateAt(batch, record), elementsAt(batch, record)];
}

/** Gives a covariance of elements as that of the state, if the trajectory has a line at its time. Times must rise. */
function mapperFor({
  history,
  set,
}: Trajectory): (time: Instant, triangle: number[]) => string[] | undefined {
  const lines = elementLines(history);
  let line = lines.next().value;
  return (time, triangle) => {
    while (line && compareInstants(line[0], time) < 0) line = lines.next().value;
    if (!line || !set || compareInstants(line[0], time) > 0) return undefined;
    const entries = [...stateCovariance(set.toState, line[1], set.gm, triangle)];
    return entries.every(Number.isFinite) ? entries.map(scientificText) : undefined;
  };
}

/**
 * Each matrix with the block that it comes from. An OEM's must rise in time, so one that does not is passed over; so
 * is one that is not `later` than the trajectory before, which has it already.
 */
export function* matricesOf(
  trajectory: Trajectory,
  covariances: readonly ScopedBlock[],
  part: Part,
  laterThan?: Instant,
): Generator<[BlockNode, ScopedBlock]> {
  const names = part.group.children.flatMap((row) => (row.kind === 'keyword' && row.row ? row.name : []));
  let last = laterThan;
  for (const block of covariances.filter((each) => suits(each, trajectory))) {
    const lines = new CovarianceLines(block, 6);
    const mapped = isCartesian(block) ? undefined : mapperFor(trajectory);
    const method = `Mapped from ${block.value('COV_TYPE')} by ccsds-nav, to first order.`;
    let comments = commentsFor(block.node, HELD, mapped ? [method] : []);
    for (const batch of block.batches) {
      for (let record = 0; record < batch.count; record++) {
        const { time, triangle, texts, place } = lines.covarianceAt(batch, record);
        if (!isWithin(time, trajectory.span) || (last && compareInstants(time, last) <= 0)) continue;
        const entries = mapped ? mapped(time, Array.from(triangle).slice(0, ENTRIES)) : texts();
        if (!entries) continue;
        const values = {
          EPOCH: dateTextAt(lines, batch, record),
          COV_REF_FRAME: lines.frame,
          ...Object.fromEntries(names.map((name, at) => [name, entries[at]])),
        };
        yield [blockOf(part, place, [...comments, ...fieldsOf(part, values, place)]), block];
        [comments, last] = [[], time];
      }
    }
  }
}
