import { changeValue } from '../../fixes';
import type { Rule } from '../../rule';
import { MICROSECOND, secondsAt } from '../../spans/timeline';
import { shown } from '../../wording';
import { EXAMPLE, SPECIFICATION, TITLE } from './specification';

export const tracssContinuity: Rule = {
  id: 'tracss-continuity',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: "A trajectory's usable span does not start where the previous one stops, as TraCSS requires.",
    detail:
      'Several trajectories stand for one orbit before and after impulsive manoeuvres, with no gap and no overlap.',
    reference: `${SPECIFICATION}, section 5`,
    example: {
      ...EXAMPLE,
      good: 'USEABLE_START_TIME = 2026-03-14T12:06:00',
      bad: 'USEABLE_START_TIME = 2026-03-14T12:06:30',
    },
  },
  blocks: {
    traj(block, context): void {
      const start = block.field('USEABLE_START_TIME');
      const gap = secondsAt('USEABLE_START_TIME', block) - Number(context.recall('stop'));
      const previous = context.recall('text') ?? '';
      context.remember('stop', String(secondsAt('USEABLE_STOP_TIME', block)));
      context.remember('text', block.field('USEABLE_STOP_TIME')?.text ?? '');
      if (!start || !(Math.abs(gap) > MICROSECOND)) return;
      context.report(
        start.valueSpan,
        `${TITLE} requires USEABLE_START_TIME to be the previous trajectory's USEABLE_STOP_TIME, ${shown(previous)}.`,
        changeValue(start, previous, false),
      );
    },
  },
};
