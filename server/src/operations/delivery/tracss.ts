/** What TraCSS asks of an OCM that follows from the message itself. Tables are those of its specification. */
import { AstroError } from '../../astro/errors';
import type { Values } from '../../model/build';
import { changeBlocks, withValues } from '../../model/edit';
import { changeEachBlock } from '../../model/edit-each';
import type { BlockNode, Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { MARGIN } from '../../rules/profile/tracss/tracss-margin';
import { DATA_ELEMENTS } from '../../standards/ocm/data-elements';
import { elementSets } from '../../standards/registries/element-sets';
import { compareInstants, type Instant } from '../../values/instant';
import { formatTime } from '../../values/time';
import { withHead } from '../ephemeris/changes';
import type { DeliveryContext, OwnSteps, Step } from './context';
import { countMatrices, timesOf, withoutMatrices } from './covariance-times';
import { firstValue } from './file-name';

/** Section 7: a covariance at every state, or none at all. */
const withAllCovariancesOrNone: Step = function* (message, { say }) {
  let [states, all, atStates] = [0, 0, 0];
  for (const segment of message.table.type === 'OEM' ? rootOf(message).each('segment') : []) {
    const matrices = yield* countMatrices(segment);
    states += (yield* new History(segment).coverage())?.count ?? 0;
    [all, atStates] = [all + matrices.all, atStates + matrices.atStates];
  }
  if (all === 0 || (all === states && atStates === states)) return message;
  say(
    `Left out the covariances: TraCSS takes one at every state or none, and ${atStates} of ${states} states have one.`,
  );
  return changeBlocks(message, 'segment', (segment) => [withoutMatrices(segment)]);
};

/** The times of the first and the last states, as many as a margin and one more. */
function endsOf(history: History): [first: Instant[], last: Instant[]] {
  const [first, last]: Instant[][] = [[], []];
  for (const time of timesOf(history)) {
    if (first.length <= MARGIN) first.push(time);
    if (last.push(time) > MARGIN + 1) last.shift();
  }
  return [first, last];
}

/** Section 5. Only the ends of the whole span can move, since each usable span starts where the one before stops. */
function withMargins(
  block: ScopedBlock,
  isFirst: boolean,
  isLast: boolean,
  { say }: DeliveryContext,
): BlockNode {
  const history = new History(block);
  const [first, last] = endsOf(history);
  const { start, stop } = history.usable;
  const [earliest, latest] = [first[isFirst ? MARGIN : 0], last[0]];
  if (first.length <= MARGIN || compareInstants(earliest, latest) > 0)
    throw new AstroError(
      `A segment has too few states: TraCSS needs ${MARGIN} on each side of its usable span.`,
    );
  const values: Record<string, string> = {};
  if (!start || (isFirst && compareInstants(start, earliest) < 0))
    values.USEABLE_START_TIME = formatTime(earliest);
  if (!stop || compareInstants(stop, latest) > 0) {
    if (!isLast)
      throw new AstroError(
        `TraCSS needs ${MARGIN} states after each segment's USEABLE_STOP_TIME, as if no manoeuvre followed. They are never extrapolated, so the source must have them.`,
      );
    values.USEABLE_STOP_TIME = formatTime(latest);
  }
  for (const [name, text] of Object.entries(values))
    say(`Set ${name} = ${text}, to leave the states that TraCSS needs around it.`);
  return withHead(block, (node) => withValues(node, values)).node;
}

/** Gives only what the block lacks. */
function supplied(block: ScopedBlock, node: BlockNode, values: Values, { say }: DeliveryContext): BlockNode {
  const lacking = Object.entries(values).filter(
    ([name, value]) => value !== undefined && !block.field(name)?.text,
  );
  for (const [name] of lacking) say(`Supplied ${name}, as TraCSS defines it.`);
  return withValues(node, Object.fromEntries(lacking));
}

function unitsOf(type = ''): string | undefined {
  const columns = type.startsWith('CARTP') ? elementSets()[type]?.columns : undefined;
  return columns && `[${columns.map(({ unit }) => unit).join(', ')}]`;
}

/** An OCM has few blocks, so they can be held while they are counted. */
function withBlocksChanged(
  message: Message,
  id: string,
  change: (block: ScopedBlock, at: number, count: number) => BlockNode,
): Message {
  const blocks = [...rootOf(message).each(id)];
  const changed = blocks.map((block, at) => change(block, at, blocks.length));
  return changeBlocks(message, 'data', ({ node }) => {
    const first = node.contents.findIndex((each) => each.kind === 'blocks' && each.part.group.id === id);
    const contents = node.contents.flatMap((each, at) =>
      each.kind !== 'blocks' || each.part.group.id !== id
        ? [each]
        : at === first
          ? [{ ...each, blocks: changed }]
          : [],
    );
    return [{ ...node, contents }];
  });
}

function complete(given: Message, context: DeliveryContext): Message {
  if (given.table.type !== 'OCM') return given;
  let message = withBlocksChanged(given, 'traj', (block, at, count) => {
    const values = { TRAJ_ID: String(at + 1), TRAJ_UNITS: unitsOf(block.value('TRAJ_TYPE')) };
    return supplied(block, withMargins(block, at === 0, at === count - 1, context), values, context);
  });
  message = withBlocksChanged(message, 'cov', (block, at) =>
    supplied(
      block,
      block.node,
      { COV_ID: String(at + 1), COV_UNITS: unitsOf(block.value('COV_TYPE')) },
      context,
    ),
  );
  const root = rootOf(message);
  const trajectories = [...root.each('traj')];
  if (trajectories.length === 0) return message;
  const span = {
    START_TIME: trajectories[0].field('USEABLE_START_TIME')?.text,
    STOP_TIME: trajectories.at(-1)?.field('USEABLE_STOP_TIME')?.text,
  };
  const isMade = context.source.table.type !== 'OCM';
  const [firstTime] = timesOf(new History(trajectories[0]));
  const designator = firstValue(message, 'OBJECT_DESIGNATOR') ?? firstValue(context.source, 'NORAD_CAT_ID');
  const created = firstValue(message, 'CREATION_DATE');
  const elements = Object.entries(DATA_ELEMENTS).flatMap(([id, name]) => [...root.each(id)].map(() => name));
  return changeEachBlock(message, (block, node) => {
    // Table 2. Without a designator, that is asked for, and the message is not written.
    if (block.group.id === 'header')
      return supplied(block, node, { MESSAGE_ID: `${designator}_${created}` }, context);
    if (block.group.id !== 'metadata') return node;
    // Table 3
    const values = { ...span, OBJECT_DESIGNATOR: designator, OCM_DATA_ELEMENTS: elements.join(', ') };
    return supplied(
      block,
      isMade ? withValues(node, { ...span, EPOCH_TZERO: formatTime(firstTime) }) : node,
      values,
      context,
    );
  });
}

export const tracssSteps: OwnSteps = { beforeFrames: withAllCovariancesOrNone, complete };
