/** An OCM as an OEM, with a segment for each trajectory. */
import { AstroError } from '../../astro/errors';
import type { Notes, Remarks } from '../../formats/notes';
import { blockOf, blocksOf, fieldsOf, messageOf, partOf, recordsOf, type Values } from '../../model/build';
import { sequence, type BlockNode, type Message } from '../../model/message';
import { rootOf, ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { planFor, type Plan } from '../../reading/plan';
import { timeOf } from '../../reading/values';
import { counted, listed } from '../../rules/wording';
import { nearestTable } from '../../standards/catalog';
import type { Table } from '../../standards/table';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { published } from '../as-published';
import { givenIn } from '../as-ocm/oem-parts';
import { attempt, eachMessage } from '../ephemeris/changes';
import type { Operation } from '../operation';
import { commentsFor, fieldsBeyond } from './comments';
import { isCartesian, matricesOf, type Trajectory } from './covariances';
import { dateText, dateTextAt, elementSetOf, statesOf } from './states';

const HELD_OF_TRAJECTORY = [
  'CENTER_NAME',
  'TRAJ_REF_FRAME',
  'TRAJ_FRAME_EPOCH',
  'USEABLE_START_TIME',
  'USEABLE_STOP_TIME',
  'INTERPOLATION',
  'INTERPOLATION_DEGREE',
  'ORB_AVERAGING',
  'TRAJ_TYPE',
  'TRAJ_UNITS',
];

/** The groups of an OCM that stand once, and have keywords alone. */
const KEYWORD_GROUPS = ['metadata', 'phys', 'pert', 'od', 'user'];

interface Surveyed extends Trajectory {
  /** The texts of its first and last times. */
  ends: string[];
}

/** The keyword that gives OBJECT_ID. */
function identifierIn(block: ScopedBlock): string {
  const isKnown = (block.value('INTERNATIONAL_DESIGNATOR') ?? 'UNKNOWN') !== 'UNKNOWN';
  return !isKnown && block.value('OBJECT_DESIGNATOR') ? 'OBJECT_DESIGNATOR' : 'INTERNATIONAL_DESIGNATOR';
}

function noteComments(block: ScopedBlock, held: readonly string[], notices: Notes): void {
  const fields = fieldsBeyond(block.node, held);
  if (fields.length === 0) return;
  const names = listed(fields.map(({ name }) => name));
  notices.add(`comments ${block.group.id}`, fields[0], `An OEM has no place for ${names}; see its comments.`);
}

function* survey(block: ScopedBlock, plan: Plan, notices: Notes): Task<Surveyed> {
  const [history, set] = [new History(block), elementSetOf(block)];
  const ends: string[] = [];
  const dates: Instant[] = [];
  for (const batch of statesOf(history, set, plan.records[0].node.layouts(block)[0])) {
    if (batch.count > 0) {
      ends[0] ??= dateTextAt(history, batch, 0);
      dates[0] ??= history.dateAt(batch, 0);
      [ends[1], dates[1]] = [
        dateTextAt(history, batch, batch.count - 1),
        history.dateAt(batch, batch.count - 1),
      ];
    }
    yield batch.end;
  }
  if (dates.length === 0) throw new AstroError('A trajectory without lines has no place in an OEM.');
  noteComments(block, HELD_OF_TRAJECTORY, notices);
  if (set) notices.addOnce(set.type, block.first, methodOf(set));
  return { history, set, span: { start: dates[0], stop: dates[1] }, ends };
}

function methodOf({ type, gm }: NonNullable<Trajectory['set']>): string {
  return `States computed from ${type} elements by ccsds-nav${type === 'ADBARV' ? '' : `, with GM = ${gm} km**3/s**2`}.`;
}

function metadataFrom({ history, ends }: Surveyed): Values {
  const { block } = history;
  const given = (name: string): Values[string] => {
    const field = block.find(name);
    const time = timeOf(field, block);
    if (!field?.text) return block.value(name);
    return {
      start: field.start,
      end: field.end,
      text: time ? dateText(history, field.text, time) : field.text,
    };
  };
  // An OEM has no default degree, and no name for an OCM's PROPAGATE.
  const isInterpolated = (block.value('INTERPOLATION') ?? 'PROPAGATE') !== 'PROPAGATE';
  return {
    ...Object.fromEntries(
      ['OBJECT_NAME', 'CENTER_NAME', 'TIME_SYSTEM', 'USEABLE_START_TIME', 'USEABLE_STOP_TIME'].map((name) => [
        name,
        given(name),
      ]),
    ),
    ...(isInterpolated && {
      INTERPOLATION: given('INTERPOLATION'),
      INTERPOLATION_DEGREE: given('INTERPOLATION_DEGREE'),
    }),
    OBJECT_ID: given(identifierIn(block)),
    REF_FRAME: given('TRAJ_REF_FRAME'),
    REF_FRAME_EPOCH: given('TRAJ_FRAME_EPOCH'),
    START_TIME: ends[0],
    STOP_TIME: ends[1],
  };
}

function segmentFrom(trajectory: Surveyed, matrices: Iterable<BlockNode> | undefined, plan: Plan): BlockNode {
  const { history, set } = trajectory;
  const { block } = history;
  const place = { start: block.start, end: block.start };
  const node = (id: string, ...contents: BlockNode['contents']): BlockNode =>
    blockOf(partOf(plan, id), block, contents);
  const held = HELD_OF_TRAJECTORY.filter(
    (name) => name !== 'INTERPOLATION' || block.value(name) !== 'PROPAGATE',
  );
  const metadata = node(
    'metadata',
    ...commentsFor(block.node, held, set ? [methodOf(set)] : []),
    ...fieldsOf(partOf(plan, 'metadata'), metadataFrom(trajectory), place),
  );
  const [layout] = plan.records[0].node.layouts(new ScopedBlock(metadata));
  const section = matrices
    ? [node('covarianceSection', blocksOf(partOf(plan, 'covarianceMatrix'), matrices))]
    : [];
  return node('segment', metadata, node('data', recordsOf(statesOf(history, set, layout)), ...section));
}

function* segmentsFrom(root: ScopedBlock, plan: Plan, remarks: Remarks): Task<BlockNode[]> {
  const trajectories: Surveyed[] = [];
  for (const block of root.each('traj')) {
    const trajectory = yield* attempt(survey(block, plan, remarks.notices), block.first, remarks);
    if (!trajectory) return [];
    trajectories.push(trajectory);
  }
  if (trajectories.length === 0) throw new AstroError('This OCM has no trajectory, so it gives no OEM.');
  const covariances = [...root.each('cov')];
  const taken = new Map(covariances.map((block) => [block, 0]));
  // Only their order can tell which of two trajectories that overlap a covariance belongs to.
  const isPaired = covariances.length === trajectories.length;
  const segments: BlockNode[] = [];
  for (const [at, trajectory] of trajectories.entries()) {
    const part = partOf(plan, 'covarianceMatrix');
    const pairs = (): Generator<[BlockNode, ScopedBlock]> =>
      isPaired
        ? matricesOf(trajectory, [covariances[at]], part)
        : matricesOf(trajectory, covariances, part, trajectories[at - 1]?.span.stop);
    let count = 0;
    for (const [matrix, block] of pairs()) {
      taken.set(block, taken.get(block)! + 1);
      if (++count % 256 === 0) yield matrix.end;
    }
    const matrices = sequence(function* () {
      for (const [matrix] of pairs()) yield matrix;
    });
    segments.push(segmentFrom(trajectory, count > 0 ? matrices : undefined, plan));
  }
  for (const [block, count] of taken) noteCovariance(block, count, remarks.notices);
  return segments;
}

function noteCovariance(block: ScopedBlock, taken: number, notices: Notes): void {
  let lines = 0;
  for (const { count } of block.batches) lines += count;
  if (lines > taken) {
    const type = block.value('COV_TYPE');
    const reason = isCartesian(block)
      ? "An OEM's covariances rise in time, lie among its states, and have no frame epoch of their own"
      : `An OEM's covariance is of position and velocity, which this ${type} does not give at every line`;
    notices.add(
      'covariance',
      block.first,
      `${reason}. Left out: ${counted(lines - taken, 'line')} of this block's ${lines}.`,
    );
  }
  if (taken > 0 && block.value('COV_TYPE') === 'CARTPVA')
    notices.add(
      'acceleration',
      block.first,
      "An OEM's covariance has no rows for the acceleration, so they are left out.",
    );
}

function* oemFrom(ocm: Message, remarks: Remarks): Task<Message> {
  const root = rootOf(ocm);
  const plan = planFor(nearestTable('OEM', '3.0'), 'kvn');
  const segments = yield* segmentsFrom(root, plan, remarks);
  for (const block of root.each('man'))
    remarks.notices.add(
      'maneuver',
      block.first,
      'An OEM has no place for a manoeuvre, so this one is left out.',
    );
  const [header] = root.each('header');
  const comments = KEYWORD_GROUPS.flatMap((id) => [...root.each(id)]).flatMap((block) => {
    const held = ['OBJECT_NAME', identifierIn(block), 'TIME_SYSTEM'];
    noteComments(block, held, remarks.notices);
    return commentsFor(block.node, held);
  });
  const part = partOf(plan, 'header');
  const own = header ? commentsFor(header.node, [...part.keywords.keys()]) : [];
  return messageOf(plan, { start: ocm.version.start, end: ocm.version.end }, [
    blockOf(part, header ?? root, [...own, ...comments, ...fieldsOf(part, givenIn(header), root)]),
    blockOf(partOf(plan, 'body'), root, [blocksOf(partOf(plan, 'segment'), segments)]),
  ]);
}

/** An OMM passes, for the propagator that follows. */
function whyNot({ type }: Table): string | undefined {
  return ['OCM', 'OEM', 'OMM'].includes(type)
    ? undefined
    : `Only an OCM, an OMM or a TLE can become an OEM, not this ${type}.`;
}

export const asOem: Operation = eachMessage('As an OEM', whyNot, function* (message, remarks) {
  if (message.table.type !== 'OCM') return message;
  return yield* oemFrom(message.table.draft ? yield* published(message, 'kvn', remarks) : message, remarks);
});
