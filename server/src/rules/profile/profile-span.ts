import type { Span } from '../../reading/events';
import { recordCheck, type RuleContext } from '../rule';
import {
  holdsMainRecords,
  MICROSECOND,
  secondsOf,
  shownSeconds,
  timelineOf,
  type Timeline,
} from '../spans/timeline';
import { labelOf } from '../wording';
import { describeLimits, inForce, titleOf, type Profile, type ProfileRule } from './profile';

interface Covered {
  timeline: Timeline;
  from: number;
  to: number;
}

function coveredSoFar(context: RuleContext): [number, number] {
  return [Number(context.recall('from') ?? Infinity), Number(context.recall('to') ?? -Infinity)];
}

function report(profile: Profile, length: number, at: Span, context: RuleContext): void {
  const limits = `${describeLimits(profile.spanSeconds ?? {})} s`;
  context.report(at, `${titleOf(profile)} requires the data to span ${limits}, not ${shownSeconds(length)}.`);
}

/** Reports the block that takes the message beyond a limit. */
function cover(profiles: readonly Profile[], from: number, to: number, at: Span, context: RuleContext): void {
  if (!(from <= to)) return context.remember('unknown', 'yes');
  const [oldFrom, oldTo] = coveredSoFar(context);
  const [newFrom, newTo] = [Math.min(from, oldFrom), Math.max(to, oldTo)];
  context.remember('from', String(newFrom));
  context.remember('to', String(newTo));
  for (const profile of inForce(profiles, context.table)) {
    const limit = (profile.spanSeconds?.max ?? Infinity) + MICROSECOND;
    if (newTo - newFrom > limit && oldTo - oldFrom <= limit) report(profile, newTo - newFrom, at, context);
  }
}

export const profileSpan: ProfileRule = {
  id: 'profile-span',
  severity: 'error',
  docs: {
    summary: 'A message covers less or more time than a profile allows.',
    detail:
      'The span runs from the earliest record of any segment to the latest, whatever `START_TIME` and `STOP_TIME` say. ' +
      'Covariance and manoeuvre lines do not count. Every day counts as 86400 s.',
    example: {
      profile: { spanSeconds: { max: 420 } },
      file: 'comprehensive.ocm',
      good: '420.0 -2677.745966',
      bad: '480.0 -2677.745966',
    },
  },
  isAskedBy: ({ spanSeconds }) => spanSeconds !== undefined,
  hooks: (profiles) => ({
    records: recordCheck<Covered>({
      start(block, _layouts, _records, context) {
        if (!holdsMainRecords(block) || inForce(profiles, context.table).length === 0) return undefined;
        return { timeline: { ...timelineOf(block), timeSystem: undefined }, from: Infinity, to: -Infinity };
      },
      check({ count, hasTimes, times }, covered): void {
        for (let at = 0; hasTimes && at < count; at++) {
          const seconds = secondsOf(times[at], covered.timeline);
          covered.from = Math.min(covered.from, seconds);
          covered.to = Math.max(covered.to, seconds);
        }
      },
      end: ({ from, to }, context) => cover(profiles, from, to, context.previousRecord(), context),
    }),
    closedBlocks: {
      message(block, context): void {
        const [from, to] = coveredSoFar(context);
        if (from > to || context.recall('unknown')) return;
        for (const profile of inForce(profiles, context.table)) {
          if (to - from < (profile.spanSeconds?.min ?? 0) - MICROSECOND)
            report(profile, to - from, labelOf(block.last), context);
        }
      },
    },
  }),
};
