import { layoutByTypes, RATE_TYPES } from '../../standards/adm/acm-layouts';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { statedCount } from './counts';

export const stateCount: Rule = {
  id: 'state-count',
  severity: 'error',
  types: ['ACM'],
  docs: {
    summary: 'NUMBER_STATES disagrees with the attitude and rate types of its block.',
    detail:
      'In an attitude history it counts the values after the time on each line, and a receiver may split the ' +
      'lines by it. An estimator may carry further states, so there it need only be 6 or more when rates are estimated.',
    reference: 'CCSDS 504.0-B-2, tables 5-4 and 5-8',
    example: {
      file: 'attitude.acm',
      good: 'NUMBER_STATES = 7\nATT_TYPE = QUATERNION',
      bad: 'NUMBER_STATES = 4\nATT_TYPE = QUATERNION',
    },
  },
  blocks: {
    att(block, context) {
      const field = block.field('NUMBER_STATES');
      const stated = statedCount(field);
      const { columns, rest, reason } = layoutByTypes(block);
      const expected = columns.length - 1;
      if (!field || stated === undefined || rest || stated === expected) return;
      const hint = stated > expected && !block.has('RATE_TYPE') ? '; rates need a RATE_TYPE' : '';
      context.report(
        field.valueSpan,
        `NUMBER_STATES must be ${expected} for ${reason}, not ${stated}${hint}.`,
        changeValue(field, String(expected), false),
      );
    },
  },
  closedBlocks: {
    ad(block, context) {
      const field = block.field('NUMBER_STATES');
      const stated = statedCount(field);
      if (!field || stated === undefined || stated >= 6) return;
      if (!RATE_TYPES.includes(block.value('RATE_STATES') ?? '')) return;
      context.report(
        field.valueSpan,
        `NUMBER_STATES must be at least 6 when RATE_STATES is given, not ${stated}.`,
      );
    },
  },
};
