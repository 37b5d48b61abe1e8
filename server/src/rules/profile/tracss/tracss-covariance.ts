import { MAX_RECORD_COUNT, type Block } from '../../../reading/events';
import { countOf, countUp } from '../../memory';
import { recordCheck, type Rule, type RuleContext } from '../../rule';
import { MICROSECOND, recordSeconds, shownSeconds, timelineOf, type Timeline } from '../../spans/timeline';
import { counted, labelOf } from '../../wording';
import { EXAMPLE, SPECIFICATION, TITLE } from './specification';

/**
 * What is compared of a block's times: with an even step, this fixes every one of them. Keeping them all would make
 * each edit read the rest of the file again. A time that cannot be read, or is out of order, gives NaN.
 */
interface Times {
  id: string;
  timeline: Timeline;
  first: number | undefined;
  last: number;
  shortestStep: number;
  longestStep: number;
}

const COMPARED = ['first', 'last', 'shortestStep', 'longestStep'] as const;

function count({ group }: Block, context: RuleContext): void {
  countUp(group.id, context);
}

function lines(recordCount: number): string {
  return `${counted(recordCount, 'line')}${recordCount === MAX_RECORD_COUNT ? ' or more' : ''}`;
}

function compare(block: Block, context: RuleContext): void {
  const place = countOf('cov', context);
  const recalled = (key: string): number => Number(context.recall(`${key} ${place}`));
  const differs = (key: (typeof COMPARED)[number]): boolean =>
    Math.abs(recalled(`traj ${key}`) - recalled(`cov ${key}`)) > MICROSECOND;
  const states = recalled('traj lines');
  if (!(states > 0) || block.recordCount === 0) return;
  let fault: string | undefined;
  if (states !== block.recordCount) fault = `has ${lines(block.recordCount)} where that has ${lines(states)}`;
  else if (differs('first') || differs('last')) {
    const [key, verb] = differs('first') ? ['first', 'starts'] : ['last', 'ends'];
    const offset = recalled(`cov ${key}`) - recalled(`traj ${key}`);
    fault = `${verb} ${shownSeconds(Math.abs(offset))} ${offset > 0 ? 'later' : 'earlier'}`;
  } else if (differs('shortestStep') || differs('longestStep')) fault = 'has other steps between its times';
  if (!fault) return;
  const text = `${TITLE} requires a covariance at each time of trajectory ${place}, but this block ${fault}.`;
  context.report(labelOf(block.last), text);
}

export const tracssCovariance: Rule = {
  id: 'tracss-covariance',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'The covariances do not pair up with the trajectories, as TraCSS requires.',
    detail:
      'A message has either no covariance, or one block for each trajectory with a line for each state. The first and ' +
      'last times of each pair are compared, their shortest and longest steps, and their numbers of lines up to 1,024. ' +
      'That finds every difference where the states are evenly spaced, and may miss one where they are not.',
    reference: `${SPECIFICATION}, table 1 and section 7`,
    example: { ...EXAMPLE, good: '2026-03-14T12:00:00 1.440e-04', bad: '2026-03-14T12:00:30 1.440e-04' },
  },
  blocks: { traj: count, cov: count },
  records: recordCheck<Times>({
    start: (block) =>
      block.group.id === 'man'
        ? undefined
        : {
            id: block.group.id,
            timeline: timelineOf(block),
            first: undefined,
            last: NaN,
            shortestStep: Infinity,
            longestStep: 0,
          },
    check(batch, times): void {
      for (let at = 0; at < batch.count; at++) {
        const seconds = recordSeconds(batch, at, times.timeline);
        if (times.first === undefined) times.first = seconds;
        else {
          const step = seconds > times.last ? seconds - times.last : NaN;
          times.shortestStep = Math.min(times.shortestStep, step);
          times.longestStep = Math.max(times.longestStep, step);
        }
        times.last = seconds;
      }
    },
    end(times, context): void {
      for (const key of COMPARED)
        context.remember(`${times.id} ${key} ${countOf(times.id, context)}`, String(times[key]));
    },
  }),
  closedBlocks: {
    traj: (block, context) =>
      context.remember(`traj lines ${countOf('traj', context)}`, String(block.recordCount)),
    cov: compare,
    data(block, context): void {
      const [trajectories, covariances] = [countOf('traj', context), countOf('cov', context)];
      if (trajectories === 0 || covariances === 0 || covariances === trajectories) return;
      context.report(
        labelOf(block.last),
        `${TITLE} requires one covariance block for each trajectory, or none: ${trajectories}, not ${covariances}.`,
      );
    },
  },
};
