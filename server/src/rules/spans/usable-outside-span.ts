import type { Field } from '../../reading/events';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { isAfter } from './times';

function report(usable: Field, side: 'before' | 'after', bound: Field, context: RuleContext): void {
  context.report(
    usable.valueSpan,
    `${usable.name} must not be ${side} ${bound.name}, which is ${bound.text}.`,
    changeValue(usable, bound.text, false),
  );
}

export const usableOutsideSpan: Rule = {
  id: 'usable-outside-span',
  severity: 'error',
  types: ['OEM', 'AEM'],
  docs: {
    summary: 'The usable span reaches beyond the span that the data cover.',
    detail:
      'A receiver trusts any time in the usable span. Outside `START_TIME` to `STOP_TIME` there is nothing to ' +
      'interpolate, so it would extrapolate or fail.',
    reference: 'CCSDS 502.0-B-2, table 5-3; CCSDS 504.0-B-2, table 4-3',
    example: {
      file: 'ephemeris.oem',
      good: 'USEABLE_STOP_TIME = 2026-03-14T12:46:00.000',
      bad: 'USEABLE_STOP_TIME = 2026-03-14T12:56:00.000',
    },
  },
  field: {
    applies: ({ name }) => name === 'USEABLE_START_TIME' || name === 'USEABLE_STOP_TIME',
    check(usable, keyword, block, context) {
      const start = block.find('START_TIME');
      const stop = block.find('STOP_TIME');
      const reversed =
        isAfter(start, stop, block) ||
        isAfter(block.field('USEABLE_START_TIME'), block.field('USEABLE_STOP_TIME'), block);
      if (reversed || block.field(keyword.name) !== usable) return;
      if (start && isAfter(start, usable, block)) report(usable, 'before', start, context);
      else if (stop && isAfter(usable, stop, block)) report(usable, 'after', stop, context);
    },
  },
};
