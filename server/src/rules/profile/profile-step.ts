import { compareInstants, type Instant } from '../../values/instant';
import { clockSecondsBetween, secondsBetween } from '../../values/time-arithmetic';
import { newSequence, note, recentOf, sideOf, type Recent, type Sequence } from '../records/times';
import { recordCheck, type BatchContext } from '../rule';
import { holdsMainRecords, MICROSECOND, shownSeconds } from '../spans/timeline';
import { describeLimits, inForce, isWithin, titleOf, type Limits, type ProfileRule } from './profile';

interface State extends Sequence {
  demands: (Limits & { name: string })[];
  timeSystem: string | undefined;
}

/** Times that are out of order or repeated have their own finding, and give no step. */
function followsInOrder(time: Instant, { count, last, before }: Recent): boolean {
  if (count === 0 || time.relative !== last.relative || compareInstants(time, last) <= 0) return false;
  return count < 2 || compareInstants(last, before) >= 0;
}

function checkStep(from: Instant, to: Instant, state: State, at: number, context: BatchContext): void {
  const step = secondsBetween(from, to, state.timeSystem);
  const byClock = clockSecondsBetween(from, to);
  for (const demand of state.demands) {
    if (isWithin(step, demand, MICROSECOND) || isWithin(byClock, demand, MICROSECOND)) continue;
    const limits = `${describeLimits(demand)} s`;
    const on = context.on(at);
    on.report(
      on.record.span(0),
      `${titleOf(demand)} requires a step of ${limits}, not ${shownSeconds(step)}.`,
    );
  }
}

export const profileStep: ProfileRule = {
  id: 'profile-step',
  severity: 'error',
  docs: {
    summary: 'Two neighbouring records are closer together or further apart than a profile allows.',
    detail:
      'Steps are taken within a block; in a TDM or NHM, between records of the same keyword. The covariance and ' +
      'manoeuvre lines of an OCM or ACM are not held to it. A microsecond is allowed for rounding, and a step ' +
      'across a leap second may count it or not.',
    example: {
      profile: { stepSeconds: { max: 60 } },
      file: 'comprehensive.ocm',
      good: '420.0 -2677.745966',
      bad: '480.0 -2677.745966',
    },
  },
  isAskedBy: ({ stepSeconds }) => stepSeconds !== undefined,
  hooks: (profiles) => ({
    records: recordCheck<State>({
      start(block, layouts, records, { table }) {
        const demands = inForce(profiles, table).map(({ name, stepSeconds }) => ({ name, ...stepSeconds }));
        if (demands.length === 0 || !holdsMainRecords(block)) return undefined;
        return {
          ...newSequence(block, layouts, records),
          demands,
          timeSystem: block.value('TIME_SYSTEM'),
        };
      },
      check({ count, hasTimes, times, layoutIndexes }, state, context): void {
        for (let at = 0; at < count; at++) {
          const time = times[at];
          const recent = recentOf(state, layoutIndexes[at]);
          if (!hasTimes || sideOf(time, state.bounds) !== 0) {
            recent.count = 0;
            continue;
          }
          if (followsInOrder(time, recent)) checkStep(recent.last, time, state, at, context);
          note(recent, time);
        }
      },
    }),
  }),
};
