import { relabel } from '../fixes';
import type { Rule } from '../rule';
import { changedFrom } from './changes';

export const mixedTimeSystems: Rule = {
  id: 'mixed-time-systems',
  severity: 'error',
  types: ['OEM', 'AEM'],
  docs: {
    summary: 'The segments of an ephemeris use different time systems.',
    detail:
      "A receiver may read every segment in the first one's system, which shifts the others by seconds or more. " +
      'The fix only changes the name; it does not convert the times. An AEM 2.0 may change system between segments.',
    reference: 'CCSDS 502.0-B-3, 5.2.4.5; CCSDS 504.0-B-1, 4.2.5.4.2',
    example: {
      file: 'ephemeris.oem',
      good: 'TIME_SYSTEM = UTC\nSTART_TIME = 2026-03-14T12:24:00.000',
      bad: 'TIME_SYSTEM = TAI\nSTART_TIME = 2026-03-14T12:24:00.000',
    },
  },
  blocks: {
    metadata(block, context) {
      // CCSDS 504.0-B-2, 4.2.4.8.2 fixes the system only within a segment.
      if (context.table.type === 'AEM' && context.table.version !== '1.0') return;
      const system = block.field('TIME_SYSTEM');
      const first = changedFrom(system, context);
      if (!system || first === undefined) return;
      context.report(
        system.valueSpan,
        `TIME_SYSTEM must stay ${first}, as in the first segment, not change to ${system.text}.`,
        relabel(system, first),
      );
    },
  },
};
