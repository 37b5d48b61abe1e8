import { isFirstTime } from '../../memory';
import { recordCheck, type Rule } from '../../rule';
import { MICROSECOND, secondsAt, recordSeconds, timelineOf, type Timeline } from '../../spans/timeline';
import { EXAMPLE, SPECIFICATION, TITLE } from './specification';

export const MARGIN = 5;

/** The counts stop at `MARGIN`. A bound that is unknown is NaN. */
interface State {
  timeline: Timeline;
  start: number;
  stop: number;
  before: number;
  after: number;
}

function shortOf(count: number, where: string): string {
  return `${TITLE} requires at least ${MARGIN} states ${where}, not ${count}.`;
}

export const tracssMargin: Rule = {
  id: 'tracss-margin',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary:
      'A trajectory has fewer than five states before or after its usable span, which TraCSS requires.',
    detail:
      'TraCSS interpolates up to both ends of the usable span. A trajectory that follows another needs no states ' +
      "before its span, since the specification's own example of a manoeuvre has none.",
    reference: `${SPECIFICATION}, section 5 and appendix B`,
    example: {
      ...EXAMPLE,
      good: 'USEABLE_START_TIME = 2026-03-14T12:05:00',
      bad: 'USEABLE_START_TIME = 2026-03-14T12:02:00',
    },
  },
  records: recordCheck<State>({
    start(block, _layouts, _records, context) {
      if (block.group.id !== 'traj') return undefined;
      const isFirst = isFirstTime('traj', context);
      const [start, stop] = [secondsAt('USEABLE_START_TIME', block), secondsAt('USEABLE_STOP_TIME', block)];
      if (start > stop) return undefined;
      const before = isFirst && !Number.isNaN(start) ? 0 : MARGIN;
      return { timeline: timelineOf(block), start, stop, before, after: 0 };
    },
    check(batch, state, context): void {
      for (let at = 0; at < batch.count; at++) {
        // A time that cannot be read counts wherever it stands.
        const seconds = recordSeconds(batch, at, state.timeline);
        if (state.before < MARGIN && seconds >= state.start - MICROSECOND) {
          const on = context.on(at);
          on.report(on.record.span(0), shortOf(state.before, 'before USEABLE_START_TIME'));
          state.before = MARGIN;
        }
        state.before = Math.min(state.before + 1, MARGIN);
        state.after = seconds <= state.stop + MICROSECOND ? 0 : Math.min(state.after + 1, MARGIN);
      }
    },
    end({ stop, after }, context): void {
      if (Number.isNaN(stop) || after === MARGIN) return;
      context.report(context.previousRecord(), shortOf(after, 'after USEABLE_STOP_TIME'));
    },
  }),
};
