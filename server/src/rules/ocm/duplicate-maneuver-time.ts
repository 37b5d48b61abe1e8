import { compareInstants, copyInstant, type Instant } from '../../values/instant';
import { recordCheck, type Rule } from '../rule';

export const duplicateManeuverTime: Rule = {
  id: 'duplicate-maneuver-time',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'A manoeuvre line has the same time as the one before it.',
    detail:
      'A receiver may keep either line, or apply both. Burns or deployments at one instant need a block each. ' +
      'Manoeuvre lines need not be in order of time, and only neighbours are compared.',
    reference: 'CCSDS 502.0-B-3, 6.2.2.4',
    example: {
      file: 'comprehensive.ocm',
      good: '750.0 100.0 -0.0742 4.0 0.0 0.0 220.0',
      bad: '750.0 100.0 -0.0742 4.0 0.0 0.0 220.0\n750.0 100.0 -0.0742 0.0 4.0 0.0 220.0',
    },
  },
  records: recordCheck<{ last: Instant | undefined }>({
    // Without a time in the composition, the first column is some other value.
    start: (block, [{ columns }]) =>
      block.group.id === 'man' && columns[0].name.startsWith('TIME_') ? { last: undefined } : undefined,
    check({ count, hasTimes, times }, state, context) {
      if (!hasTimes) return;
      for (let at = 0; at < count; at++) {
        const last = at > 0 ? times[at - 1] : state.last;
        if (last?.relative !== times[at].relative || compareInstants(times[at], last) !== 0) continue;
        const on = context.on(at);
        on.report(
          on.record.span(0),
          'This manoeuvre line has the same time as the one before it; merge them, or give it a block of its own.',
        );
      }
      state.last = copyInstant(times[count - 1], state.last);
    },
  }),
};
