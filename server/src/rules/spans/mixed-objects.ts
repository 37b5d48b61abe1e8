import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { changedFrom } from './changes';

const SECOND_SEGMENT =
  'CENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\nSTART_TIME = 2026-03-14T12:24:00.000';

export const mixedObjects: Rule = {
  id: 'mixed-objects',
  severity: 'error',
  types: ['OEM', 'AEM'],
  docs: {
    summary: 'The segments of an ephemeris are about different objects.',
    detail:
      'A receiver joins all segments into the history of one object. Write a message for each. ' +
      'Objects are told apart by `OBJECT_ID`, or by `OBJECT_NAME` where that is `UNKNOWN`, whatever the case of the letters.',
    reference: 'CCSDS 502.0-B-3, 5.1.3; CCSDS 504.0-B-1, 4.1.2',
    example: {
      file: 'ephemeris.oem',
      good: `OBJECT_ID = 2024-123A\n${SECOND_SEGMENT}`,
      bad: `OBJECT_ID = 2024-123B\n${SECOND_SEGMENT}`,
    },
  },
  blocks: {
    metadata(block, context) {
      const identity = block.field(block.value('OBJECT_ID') === 'UNKNOWN' ? 'OBJECT_NAME' : 'OBJECT_ID');
      const first = changedFrom(identity, context);
      if (!identity || first === undefined) return;
      context.report(
        identity.valueSpan,
        `An ${context.table.type} is about one object, so ${identity.name} must stay ${first}, not change to ${identity.text}.`,
        changeValue(identity, first, false),
      );
    },
  },
};
