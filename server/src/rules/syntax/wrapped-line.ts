import { joinLines } from '../../reading/edits';
import type { Rule } from '../rule';

export const wrappedLine: Rule = {
  id: 'wrapped-line',
  severity: 'error',
  docs: {
    summary: 'A line has been broken in two.',
    detail: 'Mail programs and PDF readers do this to long lines. KVN has no way to continue a line.',
    reference: 'CCSDS 502.0-B-3, 7.3.1',
    example: { file: 'ephemeris.oem', good: '-5.937539279 -4.067141813', bad: '-5.937539279\n-4.067141813' },
  },
  misfits: {
    wrappedRecord({ first, second }, _block, context): void {
      const edits = [joinLines(first, second)];
      context.report(second, 'These values belong at the end of the line above.', {
        title: 'Join the lines',
        safe: true,
        edits,
      });
    },
  },
};
