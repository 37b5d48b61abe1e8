import { recordCheck } from '../rule';
import { MICROSECOND, recordSeconds, secondsAt, timelineOf, type Timeline } from '../spans/timeline';
import { inForce, titleOf, type ProfileRule } from './profile';

/** Keeping every time would take memory without limit. */
const MAX_STRETCHES = 256;

/** Evenly spaced times, in whole microseconds. */
type Stretch = [first: number, last: number, step: number];

interface Times {
  timeline: Timeline;
  stretches: Stretch[];
}

function microseconds(seconds: number): number {
  return Math.round(seconds / MICROSECOND);
}

function add(stretches: Stretch[], time: number): void {
  const open = stretches.at(-1);
  if (open && stretches.length > MAX_STRETCHES) open[1] = time;
  else if (open && (open[0] === open[1] || time - open[1] === open[2]))
    [open[1], open[2]] = [time, time - open[1]];
  // One stretch too many stands for any time up to the last.
  else stretches.push([time, time, 1]);
}

export const profileCovarianceTime: ProfileRule = {
  id: 'profile-covariance-time',
  severity: 'error',
  frequent: true,
  docs: {
    summary: "An OEM's covariance is not at the time of a state of its segment, as a profile requires.",
    detail:
      'Times are compared to the microsecond. Once the step has changed 256 times in a segment, any time up to its ' +
      'last state passes.',
    example: {
      profile: { covarianceAtStates: true },
      file: 'ephemeris.oem',
      good: 'EPOCH = 2026-03-14T12:24:00.000',
      bad: 'EPOCH = 2026-03-14T12:24:30.000',
    },
  },
  isAskedBy: ({ covarianceAtStates }) => covarianceAtStates === true,
  hooks: (profiles) => ({
    types: ['OEM'],
    records: recordCheck<Times>({
      start: (block) => ({ timeline: timelineOf(block), stretches: [] }),
      check(batch, { timeline, stretches }): void {
        for (let at = 0; batch.hasTimes && at < batch.count; at++)
          add(stretches, microseconds(recordSeconds(batch, at, timeline)));
      },
      end: ({ stretches }, context) => context.remember('times', JSON.stringify(stretches)),
    }),
    blocks: {
      segment: (_block, context) => context.remember('times', '[]'),
      covarianceMatrix(block, context): void {
        const profile = inForce(profiles, context.table).at(0);
        const [epoch, time] = [block.field('EPOCH'), microseconds(secondsAt('EPOCH', block))];
        const stretches = JSON.parse(context.recall('times') ?? '[]') as Stretch[];
        if (!profile || !epoch || Number.isNaN(time) || stretches.length === 0) return;
        if (
          stretches.some(
            ([first, last, step]) => first <= time && time <= last && (time - first) % step === 0,
          )
        )
          return;
        context.report(
          epoch.valueSpan,
          `${titleOf(profile)} requires a covariance to be at the time of a state.`,
        );
      },
    },
  }),
};
